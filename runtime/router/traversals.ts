import type { View } from '../core/geometry.ts';
import { listen, onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { page } from '../core/page.ts';
import { elementOf, isNearTop } from '../spy/links.ts';

/** Milliseconds within which a router's jump to the hash follows Back or Forward. */
const ROUTER_DELAY = 250;

/**
 * Corrects Back and Forward within the page: no browser restores a pane, and Chromium and some
 * routers jump to the entry's hash in place of its position. It needs the Navigation API.
 */
export function correctTraversals(getView: () => View | undefined): Stop | undefined {
  const positions = new Map<string | undefined, number | undefined>();
  let top: number | undefined;
  let deadline = 0;
  if (!window.navigation) return;
  return stopAll(
    listen<NavigateEvent>(navigation, 'navigate', ({ navigationType, destination, hashChange }) => {
      // A router may write its own state into the entry that it has just returned to.
      if (navigationType === 'replace' && !hashChange) return;
      positions.set(navigation.currentEntry?.key, getView()?.scroller.scrollTop);
      top = navigationType === 'traverse' ? positions.get(destination.key) : undefined;
      deadline = performance.now() + ROUTER_DELAY;
    }),
    onReaderInput(() => (top = undefined)),
    // The browser's own scroll comes between the first two, and only a new hash fires the second.
    listen(window, 'popstate hashchange scroll', ({ type }) => {
      const view = getView();
      if (top === undefined || !view || page.held.has(view.scroller)) return;
      if (
        type === 'scroll' &&
        (performance.now() > deadline || !isNearTop(elementOf(location.hash)))
      )
        return;
      if (view.isWindow && history.scrollRestoration === 'manual') return;
      view.scroller.scroll({ top, behavior: 'instant' });
    }),
  );
}
