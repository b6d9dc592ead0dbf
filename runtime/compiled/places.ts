// Keeps the positions of the window and of keyed elements, as `restoration/restoreScroll.ts` does.
import { SCROLL_KEY } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { onReaderInput } from '../core/listen.ts';
import { pageLinkIn, placeOnArrival } from '../navigation/restoration/sidebars.ts';
import { currentStamp, stampCurrent } from '../navigation/restoration/stamp.ts';
import { createStore, SESSION_KEY, WINDOW } from '../navigation/restoration/store.ts';
import { isNear } from '../navigation/step.ts';
import { startTimeout } from '../navigation/timeout.ts';
import { isReturnLoad } from '../navigation/visit.ts';
import { features, handOver, note } from './frames.ts';
import { on, root } from './page.ts';
import { endOfPage } from './spy/view.ts';

function entryKey(): string {
  const entry = window.navigation?.currentEntry;
  if (entry) return entry.key;
  stampCurrent();
  return currentStamp() ?? location.pathname + location.search;
}

const scrollers = () =>
  new Map(
    findAll(`[${SCROLL_KEY}]`).map((element) => [
      element.getAttribute(SCROLL_KEY) as string,
      element,
    ]),
  ).set(WINDOW, root);

export function keepPlaces(): void {
  const store = createStore(SESSION_KEY);
  const { pathname } = location;
  let entry = entryKey();
  let places = store.open(entry, !isReturnLoad());
  /** The positions on the page before, if a link has led here. */
  let carried = !places.size && store.latest();
  /** The scrollers that are still being brought to their places. */
  let due = scrollers();
  let isLate = startTimeout();
  /** Where the window was in the last frame. It may have moved by the time that we hear of another entry. */
  let lastY = window.scrollY;

  function save(y = window.scrollY) {
    for (const [key, scroller] of scrollers()) {
      // A place that has yet to be reached is still the reader's.
      if (due.has(key) && places.has(key)) continue;
      places.set(key, [scroller.scrollLeft, key ? scroller.scrollTop : y]);
    }
    store.persist();
  }

  function followEntry() {
    if (entry === entryKey()) return;
    save(lastY);
    entry = entryKey();
    places = store.open(entry, false);
    carried = false;
    due = scrollers();
    isLate = startTimeout();
    note();
    // A router's. Its first page starts at the top, as the full runtime has the later ones do.
    if (pathname !== location.pathname) {
      handOver();
      if (!places.size && !location.hash) root.scroll({ top: 0, behavior: 'instant' });
    }
  }

  function draw(y: number) {
    followEntry();
    // The browser or a script has seen to the window. Without the Navigation API, the browser may
    // have gone to the hash, and nothing else would correct that.
    // At the end of a page that is still growing, it has only got as far as it could.
    if (y !== lastY && !currentStamp() && !isNear(y, endOfPage())) due.delete(WINDOW);
    if (isLate()) due.clear();
    for (const [key, scroller] of due) {
      const place = carried
        ? placeOnArrival(scroller, pageLinkIn(scroller), carried.get(key))
        : places.get(key);
      if (place) scroller.scroll({ left: place[0], top: place[1], behavior: 'instant' });
      const isThere = carried || !place || isNear(scroller.scrollTop, place[1]);
      // Until the page has loaded, a stylesheet may change where that is.
      if (isThere && document.readyState === 'complete') due.delete(key);
    }
    lastY = due.has(WINDOW) ? window.scrollY : y;
  }

  // After the spy's, since a nav's saved place wins over showing its current link.
  features.push({ measure() {}, draw });
  on('popstate', followEntry);
  on('click pagehide visibilitychange', () => save());
  onReaderInput(() => due.clear());
}
