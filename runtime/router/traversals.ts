import { startSettling } from '../core/clocks.ts';
import type { View } from '../core/geometry.ts';
import { listen, onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { isReturnVisit } from '../core/loadTiming.ts';
import { loop, type Rest } from '../core/loop.ts';
import { page } from '../core/page.ts';
import { scrollFirmly } from '../core/scrollFirmly.ts';
import { isNearTop } from '../spy/isNearTop.ts';
import { elementOf } from '../spy/links.ts';

/** Holds `<y> <URL>` of the page last left, for a reload. */
const STORAGE_KEY = 'midday:left';

/**
 * Corrects Back, Forward and reload where restoration is off. No browser restores a pane, and some
 * browsers and routers jump to the URL's hash in place of the earlier position.
 */
export function correctTraversals(getView: () => View | undefined): Stop {
  /** By history entry. Only the Navigation API tells them apart. */
  const positions = new Map<string | undefined, number | undefined>();
  let top: number | undefined;
  let isSettling: (() => boolean) | undefined;
  /** Where Back or Forward will lead. It may yet be cancelled, or take frames to commit. */
  let announced: number | undefined;

  function returnTo(position: number) {
    top = position;
    isSettling = startSettling();
  }

  function ownView() {
    const view = getView();
    const isTaken = view?.isWindow ? history.scrollRestoration === 'manual' : page.isRestored;
    return isTaken ? undefined : view;
  }

  function correct() {
    const view = ownView();
    if (view && top !== undefined) scrollFirmly(view.scroller, { top, behavior: 'instant' });
  }

  /** A smooth scroll that is cut short still moves for a frame or two. */
  function correctFor(frames: number) {
    if (!frames || top === undefined) return;
    requestAnimationFrame(() => {
      correct();
      correctFor(frames - 1);
    });
  }

  function onCommit() {
    if (!window.navigation) top = undefined;
    if (announced === undefined) return;
    returnTo(announced);
    announced = undefined;
    loop.schedule();
    // The browser's own scroll comes after this event, and before the next frame.
    correctFor(3);
  }

  function read(rest: Rest) {
    if (top !== undefined && isSettling?.()) return isNearTop(elementOf(location.hash)) && correct;
    rest(Infinity, Infinity);
  }

  try {
    const [y, url] = sessionStorage.getItem(STORAGE_KEY)?.split(' ') ?? [];
    if (url === location.href && isReturnVisit()) returnTo(Number(y));
    sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // Storage is blocked, and the browser's own position stands.
  }

  return stopAll(
    window.navigation &&
      listen<NavigateEvent>(
        navigation,
        'navigate',
        ({ navigationType, destination, hashChange }) => {
          // A router may write its own state into the entry that it has just returned to.
          if (navigationType === 'replace' && !hashChange) return;
          positions.set(navigation.currentEntry?.key, getView()?.scroller.scrollTop);
          announced = navigationType === 'traverse' ? positions.get(destination.key) : undefined;
          top = undefined;
        },
      ),
    listen(window, 'popstate', onCommit),
    loop.watch({ attributes: [], read }),
    onReaderInput(() => (top = undefined)),
    listen(window, 'pagehide', () => {
      try {
        const view = ownView();
        if (view) sessionStorage.setItem(STORAGE_KEY, `${view.y} ${location.href}`);
      } catch {
        // As above.
      }
    }),
  );
}
