import { shared } from '../core/shared.ts';

interface Spied {
  navs: Set<Element>;
  /** Navs that are not to be scrolled to their current link for now. */
  stillNavs?: Set<Element>;
  /** What counts as current wherever the page is. */
  destination?: Element | false;
  /** The page's path, where the location no longer gives it. */
  path?: string;
}

/** What every spy on the page goes by. */
export const spied = /* @__PURE__ */ shared<Spied>('spied.2', () => ({ navs: new Set() }));
