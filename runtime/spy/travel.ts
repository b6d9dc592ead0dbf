import { startSettling } from '../core/clocks.ts';
import { clamp, placementOf, viewOf } from '../core/geometry.ts';
import { onReaderInput, stopAll } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { page, type Journey } from '../core/page.ts';
import { scrollFirmly } from '../core/scrollFirmly.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { isNearTop } from './isNearTop.ts';
import { isReachable } from './links.ts';
import { offsetOf, restingSpanOf } from './offset.ts';

export interface TravelOptions {
  offset?: number;
  /** `auto` is smooth too. Under reduced motion, all are instant. */
  behavior?: ScrollBehavior;
  /** The horizontal position to scroll to. */
  left?: number;
}

/** Closer than this, in pixels, counts as there. */
const NEAR = 2;
/** A smooth scroll that gets no closer for this many frames has been interrupted. */
const PATIENCE = 15;

/**
 * Scrolls an element to just under the header and keeps it there, and current, until the reader
 * scrolls. Unless it `steers`, it scrolls nothing and only holds while the page happens to be there.
 */
export function travel(element: Element, options: TravelOptions, steers = true): void {
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  let behavior: ScrollBehavior = isCalm || options.behavior === 'instant' ? 'instant' : 'smooth';
  const isSettling = startSettling();
  let closest = Infinity;
  let stalledFrames = 0;

  function read() {
    if (!isReachable(element)) return journey.end;
    const { view } = placementOf(element);
    const top = restingSpanOf(element, view).top - (options.offset ?? offsetOf(element, view));
    const landing = clamp(top, 0, view.maxY);
    const distance = Math.abs(Math.min(view.y, view.maxY) - landing);

    // The browser's own jump to the hash may come some frames after ours, as Firefox's does.
    const isUndone =
      journey.steers &&
      behavior === 'instant' &&
      distance >= NEAR &&
      isSettling() &&
      isNearTop(element);

    if (Math.abs(landing - journey.y) >= 1 || isUndone) {
      journey.y = landing;
      closest = Infinity;
      stalledFrames = 0;
      return () => {
        if (journey.steers) scrollFirmly(view.scroller, { top, left: options.left, behavior });
        loop.schedule();
      };
    }
    if (distance < NEAR) {
      closest = 0;
      behavior = 'instant';
      return;
    }
    if (distance > closest + NEAR || stalledFrames > PATIENCE) return journey.end;
    stalledFrames = distance < closest ? 0 : stalledFrames + 1;
    closest = Math.min(closest, distance);
    return loop.schedule;
  }

  page.journey?.end();
  const journey: Journey = {
    element,
    y: -Infinity,
    steers,
    end: stopAll(
      loop.watch({ attributes: ['id'], measure: () => placementOf(element), read }),
      onReaderInput(() => (journey.steers = false)),
      () => {
        page.journey = undefined;
        loop.schedule();
      },
    ),
  };
  page.journey = journey;
  loop.run();
  // Once more, to note that an instant scroll has arrived before anything else can scroll.
  loop.run();
}

/** Firefox does not do this for a hash, and no browser does for a section that has no id. */
function continueTabbingAt(element: HTMLElement) {
  if (element.matches(':focus,[tabindex]')) return;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.blur();
  element.removeAttribute('tabindex');
}

/**
 * Goes to an element as a link would. The browser's own jump adds the history entry and moves
 * `:target` and the focus; the jump itself is then undone, and made again our way.
 */
export function navigate(element: Element, hash: string, options: TravelOptions): void {
  const { view } = placementOf(element);
  const positions = [view, viewOf(windowScroller())].map(
    ({ scroller }) => [scroller, scroller.scrollLeft, scroller.scrollTop] as const,
  );
  const url = new URL(hash, location.href);
  if (page.isAt?.(hash)) location.replace(url);
  else location.assign(url);
  for (const [scroller, left, top] of positions)
    scroller.scroll({ left, top, behavior: 'instant' });
  continueTabbingAt(element as HTMLElement);
  if (!view.isWindow) view.scroller.scrollIntoView({ block: 'nearest' });
  travel(element, options);
}
