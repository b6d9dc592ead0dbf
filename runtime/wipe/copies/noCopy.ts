import { COPY } from '../../attributes.ts';

/** Keeps a step of a selector from matching a copy, and adds nothing to its specificity. */
export const NO_COPY = `:where(:not([${COPY}=""]))`;
