import { SCROLL_KEY } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { listen, stopAll, type Stop } from '../../core/listen.ts';
import { manage } from '../../core/manage.ts';
import { windowScroller } from '../../core/windowScroller.ts';
import { elementNamed } from '../../spy/links.ts';
import { findBars, offsetOf } from '../../spy/offset.ts';
import { spied } from '../../spy/spied.ts';
import { hashAddress } from '../address.ts';
import { hiddenId } from '../hideLoadedEcho.ts';
import { entriesOf, type HistoryLike, type Move } from './entries.ts';
import { isClamped, restorePlaces, type Cause, type Restoring } from './places.ts';
import { pageLinkIn, placeOnArrival } from './sidebars.ts';
import { createStore, SESSION_KEY, WINDOW, type Places } from './store.ts';
import type { Phase } from '../step.ts';
import { travel } from '../travel.ts';
import { usePanes } from '../../spy/usePanes.ts';
import { isReturnLoad, visit } from '../visit.ts';

export interface ScrollRestorationOptions {
  /** Your router's history object. Needed only if it does not use the browser's history. */
  history?: HistoryLike;
  /** The key in session storage. Default: `midday:scroll`. */
  sessionKey?: string;
  /** Milliseconds to wait for content to fill in. Default: 3000. */
  timeout?: number;
  /** Whether the window is restored too. Default: true. */
  window?: boolean;
}

/** Restores the window, the keyed elements and those `registered`, which may change while it runs. */
export function restoreScroll(
  options: ScrollRestorationOptions,
  registered: Map<string, Element>,
): Stop {
  return manage('restoration', document.documentElement, () => start(options, registered));
}

function start(options: ScrollRestorationOptions, registered: Map<string, Element>) {
  const { sessionKey = SESSION_KEY, timeout } = options;
  const { history } = window;
  usePanes();
  const store = createStore(sessionKey);
  const entries = entriesOf(options.history);
  const hasWindow = () => options.window !== false;
  let entry = entries.key();
  let url = entries.page();
  let places = store.open(entry, !isReturnLoad());
  const lastPlaces = store.latest();
  let restoring: Restoring | undefined;
  /** The places that are being returned to. Until they are reached, they must not be saved over. */
  let goals: Places | undefined;
  // With nowhere to keep ours over a reload, the browser's own positions are better than none.
  const canStore = store.persist();
  let isStopped = false;

  function landOn(phase: Phase, id = hashAddress.read()) {
    const plan = { kind: 'landing', phase } as const;
    // A router knows the sections and their offsets better.
    if (visit.router) return visit.router.go(plan, id);
    travel({
      ...plan,
      find: () => elementNamed(id),
      offsetOf: (element, view) => offsetOf(element, view, findBars(element)),
      timeout,
    });
  }

  function scrollers() {
    const keyed = findAll(`[${SCROLL_KEY}]:not(html,[${SCROLL_KEY}=""])`);
    const all = new Map<string, Element>(
      keyed.map((element) => [element.getAttribute(SCROLL_KEY) ?? '', element]),
    );
    if (hasWindow()) all.set(WINDOW, windowScroller());
    return new Map([...all, ...registered]);
  }

  function save(key: string, scroller: Element) {
    const saved = places.get(key);
    const isHeld = goals?.has(key) && restoring?.holds(key);
    if (isHeld || (saved && isClamped(scroller, saved))) return;
    places.set(key, [scroller.scrollLeft, scroller.scrollTop]);
  }

  function saveAll() {
    for (const [key, scroller] of scrollers()) save(key, scroller);
  }

  function onScroll({ target }: Event) {
    if (!(target instanceof Element)) {
      if (hasWindow()) save(WINDOW, windowScroller());
      return;
    }
    const key =
      [...registered].find(([, element]) => element === target)?.[0] ??
      target.getAttribute(SCROLL_KEY);
    if (key) save(key, target);
  }

  function startRestoring(cause: Cause) {
    goals = new Map(places);
    restoring = restorePlaces(cause, (key) => goals?.get(key), scrollers, timeout);
  }

  /** Has the sidebars keep the places that they had on the page that a link has left. */
  function carry(cause: Cause, carried: Places, leftUrl?: string) {
    function placeOf(key: string, scroller: Element) {
      const link = pageLinkIn(scroller);
      // A router may be yet to render the next page.
      const isLeft = link && link.pathname + link.search === leftUrl;
      const place = placeOnArrival(scroller, isLeft ? null : link, carried.get(key));
      // At its start, a nav is free to show the link to its current section.
      return place?.some(Boolean) ? place : undefined;
    }
    goals = undefined;
    restoring = restorePlaces(cause, placeOf, scrollers, timeout);
  }

  function onMove(move: Move) {
    // In path mode, a click goes from a section's path to that of its page.
    const isOwnPath = spied.path === location.pathname && !!location.hash;
    const isOtherPage = url !== entries.page() && !isOwnPath;
    const left = { url, places };
    url = entries.page();
    if (move === 'replace' && entry === entries.key()) return;
    setMode('manual');
    restoring?.stop();
    entry = entries.key();
    places = store.open(entry, move !== 'traverse');
    if (move === 'traverse') {
      // A smooth scroll that is cut short moves on a little.
      const isMoving = visit.trip?.course.phase === 'sent';
      // In a history of the router's own, nothing else hears of this.
      if (visit.trip?.plan.kind !== 'return') visit.trip?.stop();
      // A router restores nothing for us, so an entry that was never scrolled is at the top.
      if (hasWindow() && !places.has(WINDOW)) places.set(WINDOW, [0, 0]);
      startRestoring(isMoving ? 'interruption' : 'entry');
      return;
    }
    if (move === 'push' && hasWindow()) {
      if (isOtherPage) windowScroller().scroll({ left: 0, top: 0, behavior: 'instant' });
      // After the router has had its turn, and a click on one of our links has set off.
      const pushed = entry;
      setTimeout(() => {
        const { trip } = visit;
        const isOnItsWay = trip?.plan.kind === 'click' && !trip.plan.event?.defaultPrevented;
        if (entry === pushed && location.hash && !isOnItsWay && !isStopped) landOn('holding');
      });
    }
    if (isOtherPage) carry('entry', left.places, left.url);
    saveAll();
  }

  function setMode(mode: History['scrollRestoration']) {
    if (hasWindow() && canStore) history.scrollRestoration = mode;
  }

  const authoredMode = history.scrollRestoration;
  setMode('manual');
  const hasPlaces = places.size > 0;
  const id = hashAddress.read() || hiddenId();
  if (hasPlaces) startRestoring('load');
  else {
    carry('load', lastPlaces);
    saveAll();
  }
  // After a router that is started in the same task has found its sections.
  queueMicrotask(() => {
    if (isStopped) return;
    if (hasPlaces) {
      if (document.readyState !== 'complete') visit.router?.hideEcho();
      return;
    }
    // With no saved place the hash wins, unless the entry was left for the browser to restore.
    if (id && (isReturnLoad() ? authoredMode === 'manual' : !visit.router)) {
      queueMicrotask(() => landOn('due', id));
    }
  });
  return stopAll(
    entries.listen(onMove),
    // A section's path is no other page.
    listen(window, 'midday:route', () => (url = entries.page())),
    listen(window, 'scroll', onScroll),
    // A click may navigate before the scroll event for the last movement has come.
    listen(window, 'click', saveAll),
    listen(window, 'pagehide visibilitychange', () => {
      saveAll();
      if (!store.persist()) setMode('auto');
    }),
    listen(window, 'pageshow', () => setMode('manual')),
    () => {
      restoring?.stop();
      store.persist();
      setMode(authoredMode);
      isStopped = true;
      if (!visit.router) visit.trip?.stop();
    },
  );
}
