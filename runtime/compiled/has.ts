import type { SpyHas } from './spy/has.ts';

/**
 * What a page has. The build puts each answer in the script, and leaves out the code that is then dead.
 * Each flag doubles the scripts that could be wrong, so it names a feature or saves 300 B.
 */
export interface Has extends SpyHas {
  wipe: boolean;
  progress: boolean;
  scrollKeys: boolean;
  theme: boolean;
  only: boolean;
  /** A section that a margin or a shift may pull over its neighbour, or under it. */
  overlaps: boolean;
}

declare global {
  const HAS: Has;
}
