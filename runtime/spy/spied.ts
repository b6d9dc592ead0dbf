import { shared } from '../core/shared.ts';

interface Spied {
  navs: Set<Element>;
  /** Navs that are not to be scrolled to their current link for now. */
  stillNavs: Set<Element>;
  /** What counts as current wherever the page is: an element, and the position at which it lands. */
  destination?: { element: Element; scroller: Element; y: number };
  /** The page's path, where the location no longer gives it. */
  path?: string;
}

/** What every spy on the page goes by. */
export const spied = /* @__PURE__ */ shared<Spied>('spied', () => ({
  navs: new Set(),
  stillNavs: new Set(),
}));
