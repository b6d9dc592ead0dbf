import type { SpyAttributeFlags } from '../../spy/attributeTable.ts';

/** What a page has that concerns its links. */
export interface SpyHas extends SpyAttributeFlags {
  spy: boolean;
  routing: boolean;
  /** Links in nested lists, or links to a part of another link's section. */
  nestedLinks: boolean;
  /** A nav that may scroll. */
  longNav: boolean;
  /** Contents with a heading that may be out of reach. */
  hiddenHeadings: boolean;
}
