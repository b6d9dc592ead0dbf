import type { Stop } from '../core/listen.ts';
import { shared } from '../core/shared.ts';

interface Visit {
  /** The landing that is under way, or holds. While it moves the page, `steers` gives its element. */
  landing?: { steers(): Element | null | false; stop: Stop };
  /** The element that has a margin of ours, and the offset that was asked for it. */
  aim?: { element: Element; offset: number | undefined };
  /** Whether the reader has come back to this history entry, so that its earlier place wins over its URL. */
  isReturn?: boolean;
  /** Whether restoration is running, and so keeps the window's place. */
  hasRestoration?: boolean;
  /** The last hash that we did not write, which is the last that the host's router knows of. */
  routerHash?: string;
  /** The running router's way to scroll to the section in the URL. */
  goToUrl?: () => void;
  /** In path mode, whether the URL already names the section with this hash. */
  isAt?: (hash: string) => boolean;
}

/** There is one history and one landing, however many navs, routers and copies of this code there are. */
export const visit = /* @__PURE__ */ shared<Visit>('visit', () => ({}));

/** Whether this document was loaded by a reload, Back or Forward. */
export function isReturnLoad(): boolean {
  const [load] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return /reload|back/.test(load?.type ?? '');
}
