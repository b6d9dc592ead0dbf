import { listen, onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { isReturnVisit } from '../core/loadTiming.ts';
import { loop } from '../core/loop.ts';
import { page } from '../core/page.ts';
import { isNearTop } from '../spy/isNearTop.ts';
import { travel } from '../spy/travel.ts';
import { whenRendered } from './whenRendered.ts';

export interface ArrivalOptions {
  /** The id that the URL names, or an empty string. */
  idInUrl(): string;
  elementOf(id: string): Element | null;
  offsetOf?(element: Element): number | undefined;
  timeout?: number;
}

export interface Arrivals {
  landOnUrl(): void;
  stop: Stop;
}

/** Lands on the section in the URL: now, and whenever a script or the address bar changes the hash. */
export function landOnArrivals({
  idInUrl,
  elementOf,
  offsetOf,
  timeout,
}: ArrivalOptions): Arrivals {
  const find = () => elementOf(idInUrl());
  let stopWaiting: Stop | undefined;
  let isFreshHash = false;
  let isStopped = false;

  /** Without `steers`, the section is only held current in case the page is restored to it. */
  function landOnUrl(steers = true) {
    stopWaiting?.();
    // A click on a link is on its way there already.
    if (isStopped || !idInUrl() || (page.journey?.steers && page.journey.element === find()))
      return;
    stopWaiting = whenRendered(
      find,
      (element) => travel(element, { offset: offsetOf?.(element), behavior: 'instant' }, steers),
      timeout,
    );
    loop.run();
  }

  /** What looks like the reader's doing may be the browser's smooth scroll to the hash, still under way. */
  function landWhenScrollEnds(): Stop {
    function onEnd() {
      stop();
      if (isNearTop(find())) landOnUrl();
    }
    const stop: Stop = stopAll(
      listen(document, 'scrollend', onEnd, { capture: false }),
      onReaderInput(() => stop()),
    );
    return stop;
  }

  // Restoration, started in the same task, gets to say first whether it has a saved place.
  queueMicrotask(() => {
    const box = find()?.getBoundingClientRect();
    // On a slow page, the reader may have moved on before this script ran.
    const hasLeft = box && scrollY > 0 && Math.abs(box.top) > innerHeight;
    // The browser restores the earlier place itself, but not in content that is yet to come.
    const isRestored = page.isRestored ?? (box && isReturnVisit());
    landOnUrl(!isRestored && !hasLeft);
    if (hasLeft && !isRestored && !isStopped)
      stopWaiting = stopAll(stopWaiting, landWhenScrollEnds());
  });

  const stop = stopAll(
    // Only the Navigation API tells a new hash from Back and Forward.
    window.navigation &&
      listen<NavigateEvent>(navigation, 'navigate', ({ hashChange, navigationType }) => {
        if (hashChange) isFreshHash = navigationType !== 'traverse';
      }),
    // A click on one of our links fires this too, before its journey has begun.
    listen(window, 'popstate', () => queueMicrotask(() => landOnUrl(false))),
    listen(window, 'hashchange', () => isFreshHash && landOnUrl()),
    () => {
      isStopped = true;
      stopWaiting?.();
      page.journey?.end();
    },
  );
  return { landOnUrl, stop };
}
