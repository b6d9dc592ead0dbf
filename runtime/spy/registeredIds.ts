import { shared } from '../core/shared.ts';

/** The ids that scripts have named as sections. Their elements may come at any time. */
export const registeredIds = /* @__PURE__ */ shared('spy.registeredIds', () => new Set<string>());
