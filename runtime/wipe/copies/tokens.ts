// How both kinds of page have a selector match in a copy.
import { STATE } from '../../attributes.ts';

/** What an inert twin cannot be. */
export const STATES = [':hover', ':active', ':focus', ':focus-within', ':focus-visible'];

/** A string, a pseudo-element with its states, or a name with the marks before it: `#id`, `[attribute`. */
export const TOKEN = /"[^"]*"|::[\w:-]+|[:#.[]?(\\[\da-f]+ |\\.|[\w-]|[^ -~])+/g;

/** What takes a token's place, to match twins that name it as a state too. The rule keeps its order and specificity. */
export const twinned = (token: string): string => `:is(${token},:where([${STATE}~="${token}"]))`;
