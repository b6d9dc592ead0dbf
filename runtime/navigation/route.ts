import { ROUTING } from '../attributes.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { part } from '../core/part.ts';
import type { Router } from '../parts/routers/index.ts';
import { inherited, linkedSectionsOf } from '../spy/links.ts';
import { spied } from '../spy/spied.ts';
import type { Section, Track } from '../spy/track.ts';
import type { Address } from './address.ts';
import { followLinks, type LinkOptions } from './followLinks.ts';
import { scrollFirmly } from './scrollFirmly.ts';
import { travel, type Trip } from './travel.ts';
import { isReturnLoad, visit } from './visit.ts';
import { writeUrls } from './writeUrls.ts';

const routers = /* @__PURE__ */ part('routers', () => import('../parts/routers/index.ts'));

/** Holds `<y> <URL>` of the page last left, for a reload, and then `locked` if it was. */
const STORAGE_KEY = 'midday:left';

/** The sections that the URL follows: those of every spied nav that has not opted out. */
export function routedSections(): Section[] {
  return [...spied.navs]
    .flatMap(linkedSectionsOf)
    .filter(({ link }) => inherited(link, ROUTING) !== 'off');
}

/** Keeps the URL and a track in step, and stops the track when it is stopped. */
export function route(
  track: Track,
  address: Address,
  elementOf: (id: string) => Element | null,
  options: LinkOptions & { timeout?: number },
): Stop {
  const { history, navigation } = window;
  /** Where each history entry was left, by its key. */
  const positions = new Map<string | undefined, number>();
  let host: Router | undefined;

  /** Whether the page has said that it restores the window itself. */
  const isManual = () =>
    history.scrollRestoration === 'manual' && track.view().box === document.documentElement;

  function go(plan: Partial<Trip>, id = address.read()) {
    visit.trip?.stop?.();
    if (!id && !plan.view) return;
    // Chromium does not stop a smooth scroll if it has nothing to restore.
    if (plan.phase === 'sent') scrollFirmly(track.view(), track.view().y);
    travel({
      phase: 'due',
      find: () => elementOf(id),
      offsetOf: (element, view) =>
        track.offsetOf(track.sections.find((each) => each.id === id) ?? { element }, view),
      timeout: options.timeout,
      ...plan,
    });
  }

  function onLoad() {
    const id = address.read();
    let left: string[] | undefined;
    try {
      left = sessionStorage.getItem(STORAGE_KEY)?.split(' ');
      sessionStorage.removeItem(STORAGE_KEY);
    } catch {
      // Storage is blocked, and the browser's own position stands.
    }
    if (!isReturnLoad()) return id && go({ isQuiet: () => true });
    // The hash comes back once the page's scripts have started.
    const isQuiet = () => document.readyState !== 'complete';
    const y = left?.[1] === location.href ? Number(left[0]) : NaN;
    if (isQuiet() && !isManual()) hideEcho();
    if (y >= 0) go({ y, view: track.view, isQuiet, wasLocked: left?.[2] }, id);
    // The browser restores the earlier place itself, but not in content that is yet to come.
    else if (id) go(elementOf(id) ? { phase: 'released', view: track.view, isQuiet } : {}, id);
  }

  /** Whether the history entry is that of the click whose trip is under way. */
  const isClicks = () => visit.trip?.behavior && visit.trip.find() === elementOf(address.read());

  function onEntry({ from, navigationType, target }: NavigationCurrentEntryChangeEvent) {
    const key = (target as Navigation).currentEntry?.key;
    if (key === from.key) return;
    const { trip } = visit;
    const { y } = track.view();
    positions.set(from.key, host?.lastY() ?? y);
    if (navigationType !== 'traverse') {
      if (isClicks()) return;
      routers(true);
      return go({ phase: 'taken', from: y });
    }
    // Before the next paint, but after routers have noted the position that was left.
    let isDue = false;
    requestAnimationFrame(() => {
      isDue = true;
      loop.run();
    });
    go({
      // A smooth scroll that is cut short moves on a little.
      phase: positions.has(key) ? (trip?.phase === 'sent' ? 'sent' : 'due') : 'released',
      y: positions.get(key),
      from: y,
      view: () => isDue && track.view(),
      ...host?.planReturn(positions.has(key)),
    });
  }

  function onPopState() {
    if (host?.hasApi || isClicks()) return;
    const { trip } = visit;
    // Back during a click's scroll returns to where that set off.
    const y = trip?.behavior && trip.phase === 'sent' ? trip.start?.y : undefined;
    go(y === undefined ? { phase: 'strayed' } : { phase: 'sent', y, view: track.view });
  }

  // The page may have taken the name `navigation` for a variable of its own.
  const hasApi = navigation?.currentEntry;
  const [hideEcho, stopWriting] = writeUrls(track, address, elementOf, () => {
    host ??= routers(history.state || (navigation && !hasApi))?.followRouter(track, onEntry);
    return host?.isLeftOver();
  });
  const router = (visit.router = { go, hideEcho });

  // After the track has found its sections.
  queueMicrotask(() => visit.router === router && onLoad());
  return stopAll(
    followLinks(null, track, options),
    stopWriting,
    // Only the Navigation API tells a new hash from Back and Forward.
    hasApi
      ? listen(navigation, 'currententrychange', onEntry)
      : listen(window, 'popstate', onPopState),
    listen(window, 'pageshow', loop.schedule),
    listen(window, 'pagehide', () => {
      const { y, isLocked } = track.view();
      try {
        if (isManual()) return;
        sessionStorage.setItem(STORAGE_KEY, `${y} ${location.href}${isLocked ? ' locked' : ''}`);
      } catch {
        // As above.
      }
    }),
    () => {
      host?.stop();
      visit.trip?.stop?.();
      if (visit.router === router) visit.router = undefined;
    },
    address.stop,
    track.stop,
  );
}
