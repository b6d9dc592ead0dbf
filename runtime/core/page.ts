import type { Stop } from './listen.ts';
import { shared } from './shared.ts';

/** A jump or scroll to an element. It lasts until the reader scrolls away. */
export interface Journey {
  element: Element;
  /** The scroll position at which the element has landed. */
  y: number;
  /** Whether we move the page to keep it landed. */
  steers: boolean;
  end: Stop;
}

/** What the spy, the router and restoration tell each other. */
export interface Page {
  journey?: Journey;
  /** The spied navs. */
  navs: Set<Element>;
  /** In path mode, the real page's path, which the location no longer gives. */
  path?: string;
  /** In path mode, whether the URL already names the section with this hash. */
  isAt?(hash: string): boolean;
  /** Each running router's way to land on the section in the URL. */
  routers: Set<{ landOnUrl(): void }>;
  /** Whether restoration has a saved place for this history entry, which then wins over the URL. */
  isRestored?: boolean;
  /** The scrollers that restoration is holding at their saved place. */
  held: Set<Element>;
}

export const page = /* @__PURE__ */ shared<Page>('page', () => ({
  navs: new Set(),
  routers: new Set(),
  held: new Set(),
}));
