import { SCROLL_KEY } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { isReturnVisit } from '../core/loadTiming.ts';
import { manage } from '../core/manage.ts';
import { page } from '../core/page.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { hashAddress } from '../router/address.ts';
import { landOnArrivals } from '../router/arrivals.ts';
import { DEFAULT_TIMEOUT } from '../router/whenRendered.ts';
import { entriesOf, type HistoryLike, type Move } from './entries.ts';
import { isClamped, positionOf, restore, type Restore } from './restore.ts';
import { createStore } from './store.ts';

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
  const { sessionKey = 'midday:scroll', timeout = DEFAULT_TIMEOUT } = options;
  const store = createStore(sessionKey);
  const entries = entriesOf(options.history);
  const hasWindow = () => options.window !== false;
  let entry = entries.key();
  let url = entries.page();
  let places = store.open(entry, !isReturnVisit());
  let restoring: Restore | undefined;
  // With nowhere to keep ours over a reload, the browser's own positions are better than none.
  const canStore = store.persist();
  const arrivals = landOnArrivals({
    // A router knows the sections and their offsets better.
    idInUrl: () => (page.routers.size ? '' : hashAddress.read()),
    elementOf: (id) => document.getElementById(id),
    timeout,
  });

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
    places.set(key, positionOf(scroller));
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
    page.isRestored = true;
    page.journey?.end();
    restoring = restore(places, scrollers, timeout);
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
      // A router restores nothing for us, so an entry that was never scrolled is at the top.
      if (hasWindow() && !places.has(WINDOW)) places.set(WINDOW, [0, 0]);
      startRestoring();
      return;
    }
    page.isRestored = false;
    if (move === 'push' && hasWindow()) {
      if (isOtherPage) scroll({ left: 0, top: 0, behavior: 'instant' });
      // After the router has had its turn, and a click on one of our links has set off.
      const pushed = entry;
      setTimeout(() => {
        if (entry !== pushed || !location.hash) return;
        for (const { landOnUrl } of [arrivals, ...page.routers]) landOnUrl();
      });
    }
    saveAll();
  }

  function setMode(mode: History['scrollRestoration']) {
    if (hasWindow() && canStore) history.scrollRestoration = mode;
  }

  const authoredMode = history.scrollRestoration;
  setMode('manual');
  if (places.size) startRestoring();
  else {
    // With no saved place the hash wins, unless the entry was left for the browser to restore.
    if (authoredMode === 'manual') page.isRestored = false;
    saveAll();
  }
  return stopAll(
    entries.listen(onMove),
    listen(window, 'scroll', onScroll),
    // A click may navigate before the scroll event for the last movement has come.
    listen(window, 'click', saveAll),
    listen(window, 'pagehide visibilitychange', () => {
      saveAll();
      if (!store.persist()) setMode('auto');
    }),
    listen(window, 'pageshow', () => setMode('manual')),
    arrivals.stop,
    () => {
      restoring?.stop();
      store.persist();
      setMode(authoredMode);
      page.isRestored = undefined;
    },
  );
}
