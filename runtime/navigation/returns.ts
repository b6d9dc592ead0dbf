import { listen, onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { elementOf } from '../spy/links.ts';
import type { Track } from '../spy/track.ts';
import { navigationApi } from './navigationApi.ts';
import { restore } from './restore.ts';
import { isReturnLoad, visit } from './visit.ts';

/** Holds `<y> <URL>` of the page last left, for a reload. */
const STORAGE_KEY = 'midday:left';

/**
 * Returns a track's view to its place on Back, Forward and reload. No browser does so for a pane.
 * For the window, once we have written a hash, Chromium jumps to that on Back, WebKit does on a
 * reload, and some routers do on both.
 */
export function restoreOnReturn(track: Track, timeout?: number): Stop {
  const api = navigationApi();
  const positions = new Map<string | undefined, number>();
  let stopRestoring: Stop | undefined;

  const isManual = () =>
    track.view.scroller === windowScroller() && window.history.scrollRestoration === 'manual';

  function returnTo(top: number | undefined, isOurs: () => unknown, isNative?: boolean) {
    stopRestoring?.();
    if (top === undefined) return;
    stopRestoring = restore(
      () => (isOurs() ? track.view.scroller : undefined),
      { top },
      // Once the place is within reach, the browser keeps the page steady as it grows.
      () => Math.min(top, track.view.maxY),
      { timeout, isNative },
    );
  }

  try {
    const [y, url] = sessionStorage.getItem(STORAGE_KEY)?.split(' ') ?? [];
    sessionStorage.removeItem(STORAGE_KEY);
    if (url === location.href && isReturnLoad()) {
      visit.isReturn ??= true;
      returnTo(Number(y), () => !isManual(), true);
    }
  } catch {
    // Storage is blocked, and the browser's own position stands.
  }

  return stopAll(
    api &&
      listen<NavigationCurrentEntryChangeEvent>(api, 'currententrychange', ({ from }) => {
        const key = api.currentEntry?.key;
        if (key === from.key) return;
        // Some routers have replaced the page by now, and with it the position.
        const { y } = track.sections[0]?.element.isConnected ? track.viewNow() : track.view;
        positions.set(from.key, y);
        const isSamePage = new URL(from.url ?? location.href).pathname === location.pathname;
        const oldTarget = elementOf(location.hash);
        // A router that restores by itself loses track of the entries that links to a hash make.
        // We stand in for it only where it has rendered the page.
        const isRendered = () =>
          isSamePage || (elementOf(location.hash) ?? oldTarget) !== oldTarget;
        const isOurs = () => !isManual() || (!visit.hasRestoration && isRendered());
        // Before the next paint, but after routers have noted the position that was left.
        const start = () => returnTo(positions.get(key), isOurs);
        const frame = requestAnimationFrame(start);
        stopRestoring?.();
        stopRestoring = stopAll(
          () => cancelAnimationFrame(frame),
          // A reader who is quicker than that frame scrolls on from the place.
          onReaderInput(() => {
            start();
            loop.run();
            stopRestoring?.();
          }),
        );
      }),
    listen(window, 'pagehide', () => {
      try {
        if (!isManual())
          sessionStorage.setItem(STORAGE_KEY, `${track.viewNow().y} ${location.href}`);
      } catch {
        // As above.
      }
    }),
    () => stopRestoring?.(),
  );
}
