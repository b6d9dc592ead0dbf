import { SCROLL_KEY } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { manage } from '../core/manage.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { elementNamed } from '../spy/links.ts';
import { hashAddress } from './address.ts';
import { landOnArrivals, landOnUrl, type Destination } from './arrivals.ts';
import { entriesOf, type HistoryLike, type Move } from './entries.ts';
import { isClamped, restorePlaces, type Restoring } from './places.ts';
import { createStore } from './store.ts';
import { isReturnLoad, visit } from './visit.ts';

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

export interface ScrollRestoration {
  /** Restores an element as if it had `data-midday-scroll-key`. The result undoes that. */
  register(key: string, element: Element): () => void;
  destroy(): void;
}

const WINDOW = '';

/** Returns the window and each keyed element to its place on Back, Forward and reload. */
export function createScrollRestoration(options: ScrollRestorationOptions = {}): ScrollRestoration {
  const registered = new Map<string, Element>();
  return {
    register(key, element) {
      registered.set(key, element);
      return () => void (registered.get(key) === element && registered.delete(key));
    },
    destroy: restoreScroll(options, registered),
  };
}

/** `registered` may be changed while it runs. */
export function restoreScroll(
  options: ScrollRestorationOptions,
  registered: Map<string, Element>,
): Stop {
  return manage('restoration', document.documentElement, () => start(options, registered));
}

function start(options: ScrollRestorationOptions, registered: Map<string, Element>) {
  const { sessionKey = 'midday:scroll', timeout } = options;
  const { history } = window;
  const store = createStore(sessionKey);
  const entries = entriesOf(options.history);
  const hasWindow = () => options.window !== false;
  let entry = entries.key();
  let url = entries.page();
  let places = store.open(entry, !isReturnLoad());
  let restoring: Restoring | undefined;
  // With nowhere to keep ours over a reload, the browser's own positions are better than none.
  const canStore = store.persist();
  const destination: Destination = {
    // A router knows the sections and their offsets better.
    idInUrl: () => (visit.goToUrl ? '' : hashAddress.read()),
    elementOf: elementNamed,
    timeout,
  };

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
    if (restoring?.holds(key) || (saved && isClamped(scroller, saved))) return;
    places.set(key, [scroller.scrollLeft, scroller.scrollTop]);
  }

  function saveAll() {
    for (const [key, scroller] of scrollers()) save(key, scroller);
  }

  function onScroll({ target }: Event) {
    if (!(target instanceof Element)) return hasWindow() && save(WINDOW, windowScroller());
    const key =
      [...registered].find(([, element]) => element === target)?.[0] ??
      target.getAttribute(SCROLL_KEY);
    if (key) save(key, target);
  }

  function startRestoring() {
    visit.isReturn = true;
    restoring = restorePlaces(places, scrollers, timeout);
  }

  function onMove(move: Move) {
    const isOtherPage = url !== entries.page();
    url = entries.page();
    if (move === 'replace' && entry === entries.key()) return;
    setMode('manual');
    restoring?.stop();
    entry = entries.key();
    places = store.open(entry, move !== 'traverse');
    if (move === 'traverse') {
      // In a history of the router's own, nothing else hears of this.
      if (visit.landing?.steers()) visit.landing.stop();
      // A router restores nothing for us, so an entry that was never scrolled is at the top.
      if (hasWindow() && !places.has(WINDOW)) places.set(WINDOW, [0, 0]);
      startRestoring();
      return;
    }
    visit.isReturn = false;
    if (move === 'push' && hasWindow()) {
      if (isOtherPage) windowScroller().scroll({ left: 0, top: 0, behavior: 'instant' });
      // After the router has had its turn, and a click on one of our links has set off.
      const pushed = entry;
      setTimeout(() => {
        if (entry !== pushed || !location.hash) return;
        if (visit.goToUrl) visit.goToUrl();
        else landOnUrl(destination, 'go');
      });
    }
    saveAll();
  }

  function setMode(mode: History['scrollRestoration']) {
    if (hasWindow() && canStore) history.scrollRestoration = mode;
  }

  visit.hasRestoration = true;
  const authoredMode = history.scrollRestoration;
  setMode('manual');
  if (places.size) startRestoring();
  else {
    // With no saved place the hash wins, unless the entry was left for the browser to restore.
    if (authoredMode === 'manual') visit.isReturn = false;
    saveAll();
  }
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
    landOnArrivals(destination),
    () => {
      restoring?.stop();
      store.persist();
      setMode(authoredMode);
      visit.isReturn = visit.hasRestoration = undefined;
    },
  );
}
