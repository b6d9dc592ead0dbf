/** What a page has that concerns its links. */
export interface SpyHas {
  spy: boolean;
  routing: boolean;
  /** An offset that the author gives as an option or an attribute. */
  offset: boolean;
  /** Scroll padding or margins of the author's. */
  insets: boolean;
  stickyBars: boolean;
  /** A bar that wipes, under which a section may land at the very top. */
  flush: boolean;
  instantClicks: boolean;
  /** Something that may delay the browser's scroll to the hash as the page loads. */
  lateJumps: boolean;
  /** Ids that a URL spells otherwise. */
  encodedIds: boolean;
  /** Spied links that name the page, which may be open under another name. */
  pathLinks: boolean;
  /** The page has a form, or a script that may add one. */
  forms: boolean;

  activeClass: boolean;
  activeOn: boolean;
  /** A nav that is nested, may scroll, or asks for `data-active`. */
  moreMarks: boolean;
  markVisible: boolean;
  line: boolean;
  /** A section in a `<details>`, which has a box even while that is closed. */
  folded: boolean;
  /** Contents with a heading that may be out of reach. */
  hiddenHeadings: boolean;
}
