import { pageLoad } from '../core/pageLoad.ts';
import { shared } from '../core/shared.ts';
import type { Landing, Return, Trip } from './trip.ts';

interface Visit {
  trip?: Trip;
  /** The running router. */
  router?: {
    /** Sets out for the section in the URL. */
    go(plan: Landing | Return, id?: string): void;
    /** Takes a hash that we wrote off the URL, so that neither the browser nor a script goes to it. */
    hideEcho(): void;
  };
  /** Puts back the `scroll-behavior` that the last click has set. */
  undoBehavior?: () => void;
  /** A compiled page has handed over, and has seen to the hash that it was loaded with. */
  isLanded?: boolean;
  /** It was scrolled while it could not tell which section was current. */
  isUrlBehind?: boolean;
  /** The echo that this document was loaded with, and the URL that it was taken off before routing started. */
  hiddenEcho?: { url: string; id: string };
  /** In path mode, how to go to a hash. */
  open?: (hash: string) => void;
}

/** There is one history and one trip, however many navs, routers and copies of this code there are. */
export const visit = /* @__PURE__ */ shared<Visit>('visit.3', () => ({}));

/** Whether this document was loaded by a reload, Back or Forward. */
export function isReturnLoad(): boolean {
  const type = pageLoad()?.type;
  return type === 'reload' || type === 'back_forward';
}

/** Whether this document was opened at its top and has been scrolled since, under the same URL. */
export const hasLeftTop = (): boolean =>
  window.scrollY >= 1 && !location.hash && !isReturnLoad() && pageLoad()?.name === location.href;
