import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop, type Rest } from '../core/loop.ts';
import { page } from '../core/page.ts';
import { shared } from '../core/shared.ts';
import { emit } from '../events.ts';
import { isReachable } from '../spy/links.ts';
import { onLinkClick } from '../spy/onLinkClick.ts';
import type { Target, Track } from '../spy/track.ts';
import type { TravelOptions } from '../spy/travel.ts';
import type { Address } from './address.ts';
import { landOnArrivals } from './arrivals.ts';
import { createPace } from './pace.ts';
import { correctTraversals } from './traversals.ts';

export interface RouteOptions extends TravelOptions {
  timeout?: number;
  measureTrack(): Track;
  elementOf(id: string): Element | null;
  onCurrent?(id: string | null): void;
}

/** Keeps the URL on the current section, and takes clicks on links to this page outside the navs. */
export function route(address: Address, options: RouteOptions): Stop {
  const writes = shared('history', createPace);
  let track: Track | undefined;
  let current: Target | undefined;
  /** The id that the URL should name. Until the page moves it is unknown, and the URL left alone. */
  let wanted: string | undefined;
  let startY: number | undefined;
  let hasNavigated = false;
  /** The ids that we have wanted. They stay ours to replace even once their sections have gone. */
  const own = new Set(['']);

  function write(id: string) {
    own.add(id);
    const from = location.pathname;
    writes.run(() => {
      const named = address.read();
      const url = address.urlOf(id);
      const isOurs = own.has(named) || isReachable(options.elementOf(named));
      if (!isOurs || url === location.href || from !== location.pathname) return;
      try {
        // SvelteKit warns of every call that is not its own, for fear of losing the state that we keep.
        const { replaceState } = history.state?.['sveltekit:history'] ? History.prototype : history;
        replaceState.call(history, history.state, '', url);
      } catch {
        // Over the browser's limit, or in a sandbox. The next section tries again.
        return;
      }
      emit(document.documentElement, 'midday:route', { id: id || null, url });
    });
  }

  function read(rest: Rest) {
    if (!track) return;
    const { journey } = page;
    const { y } = track.view;
    const previous = current;
    const before = wanted;
    const next = (current = track.current(
      previous?.element,
      wanted === undefined ? undefined : rest,
    ));
    startY ??= y;
    if (journey) {
      // A deep link keeps its URL, and a footnote its hash, until the reader moves on.
      wanted = hasNavigated && journey.element === next?.element ? next.id : undefined;
    } else if (track.targets.length && (wanted !== undefined || y !== startY)) {
      wanted = next && y >= 1 ? next.id : '';
    }
    if (wanted === before && next?.id === previous?.id) return;
    return () => {
      if (wanted === undefined) writes.cancel();
      else if (wanted !== before) write(wanted);
      if (next?.id !== previous?.id) options.onCurrent?.(next?.id ?? null);
    };
  }

  const arrivals = landOnArrivals({
    idInUrl: address.read,
    elementOf: options.elementOf,
    offsetOf: (element) =>
      track?.targets.find((target) => target.element === element)?.offset ?? options.offset,
    timeout: options.timeout,
  });
  page.routers.add(arrivals);
  return stopAll(
    correctTraversals(() => track?.view),
    loop.watch({
      attributes: ['id', 'href'],
      measure: () => (track = options.measureTrack()),
      read,
    }),
    listen(window, 'popstate', () => {
      // What was wanted of the last entry does not hold for this one.
      writes.cancel();
      wanted = undefined;
      startY = track?.view.y;
      hasNavigated = true;
      // Some browsers fire this for our own click only after its journey has begun.
      if (page.journey?.element !== options.elementOf(address.read())) page.journey?.end();
    }),
    onLinkClick(null, options),
    arrivals.stop,
    () => page.routers.delete(arrivals),
    address.stop,
    writes.cancel,
  );
}
