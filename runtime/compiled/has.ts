/** What a page has. The build puts each answer in the script, and leaves out the code that is then dead. */
export interface Has {
  wipe: boolean;
  spy: boolean;
  routing: boolean;
  progress: boolean;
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

declare global {
  const HAS: Has;
}
