import type { SpyHas } from './spy/has.ts';

/**
 * What a page has. The build puts each answer in the script, and leaves out the code that is then dead.
 * Each flag doubles the scripts that could be wrong, so it names a feature or saves 300 B.
 */
export interface Has extends SpyHas {
  wipe: boolean;
  progress: boolean;
  scrollKeys: boolean;
  /** Scripts of its own. */
  scripts: boolean;

  /** An element with more than one variant. */
  copies: boolean;
  /** Such an element that its own insets do not fix, so that its copies are anchored to it. */
  anchoredCopies: boolean;
  /** Such an element that may be sticky. */
  stickyCopies: boolean;
  theme: boolean;
  only: boolean;
  targets: boolean;
  /** Something in an element that may open. */
  menus: boolean;
  /** Something in an element that may scroll. */
  scrollers: boolean;
}

declare global {
  const HAS: Has;
}
