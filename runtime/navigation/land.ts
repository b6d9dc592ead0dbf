import { clamp } from '../core/geometry.ts';
import { onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { isReachable, placementOf } from '../core/placement.ts';
import { shownTopOf, topOf, viewOf } from '../core/view.ts';
import { findBars, offsetOf } from '../spy/offset.ts';
import { spied } from '../spy/spied.ts';
import { isNearTop } from './isNearTop.ts';
import { aimAt } from './publishOffset.ts';
import { scrollFirmly } from './scrollFirmly.ts';
import { startTimeout } from './timeout.ts';
import { visit } from './visit.ts';

export interface LandingOptions {
  offset?: number;
  /** In place of `offset`, where the element is not known yet. */
  offsetOf?(element: Element | null): number | undefined;
  /** Default: instant. */
  behavior?: ScrollBehavior;
  /** The horizontal position to scroll to. */
  left?: number;
  /** How long to wait for the element. */
  timeout?: number;
  /** Called once the page has set off, or will not. */
  onStart?: Stop;
  /** Whether it has been called off. */
  isOff?(): boolean;
}

/**
 * Who brings the page to the element:
 * - `go`: we do.
 * - `follow`: the browser is about to.
 * - `load`: the browser has, unless the element came too late for it or the reader has moved on.
 * - `check`: the browser or a router may.
 * - `hold`: nobody. The page may be restored to it, and then it is current.
 */
export type Approach = 'go' | 'follow' | 'load' | 'check' | 'hold';

/** Closer than this, in pixels, counts as there. */
const NEAR = 2;
/** After this many still frames a scroll has ended, and after this many none is coming. */
const REST = 3;
const PATIENCE = 15;
/** How often a click's scroll is begun again, if the page is still or again where it started. */
const RESTARTS = 3;

/**
 * Sees an element land at its offset, and keeps it there and current until something else scrolls.
 * Another's scroll is left to finish, and put right only where CSS could not have told its end:
 * - The header or the content has changed since it set off.
 * - It never set off, since the element is pinned or a router cut our smooth scroll short.
 * - It was aimed before our offset was published, or by a router that reads no CSS.
 */
export function land(
  find: () => Element | null,
  approach: Approach,
  options: LandingOptions,
): void {
  const { left, timeout, onStart } = options;
  let { behavior = 'instant' } = options;
  const isLate = startTimeout(timeout);
  const startY = window.scrollY;
  let steers = approach === 'go' || approach === 'follow';
  let mayCorrect = approach !== 'hold';
  let bars: Element[] | undefined;
  /** Where the page was last sent. Infinity has it sent at once. */
  let aim = Infinity;
  let lastY: number | undefined;
  let stillFrames = 0;
  let corrections = 0;
  /** How far from its goal the page came to rest with the element in view, as under scroll snapping. */
  let miss = Infinity;
  let isFound = false;
  let hasArrived = false;

  const offsetFor = (element: Element | null) => options.offsetOf?.(element) ?? options.offset;

  function holdCurrent(destination?: typeof spied.destination) {
    if (destination?.element !== spied.destination?.element) loop.schedule();
    spied.destination = destination;
  }

  function read() {
    if (options.isOff?.()) return stop;
    const element = find();
    const wasFound = isFound;
    isFound = isReachable(element);
    if (!wasFound && (isLate() || (!isFound && lastY === undefined && window.scrollY !== startY)))
      return stop;
    if (!element || !isFound) {
      // The browser unfolds a link's target at once, or not at all.
      if (approach === 'follow') return stillFrames++ > PATIENCE ? stop : loop.schedule;
      // A router may be replacing it.
      aim = Infinity;
      hasArrived = false;
      return holdCurrent();
    }

    const placement = placementOf(element);
    const wrapper = placement.content?.parentElement;
    if (mayCorrect && wrapper?.scrollTop) {
      // The browser has scrolled a smooth-scroll library's wrapper, which the reader could not undo.
      wrapper.scrollTop = 0;
      steers = true;
      aim = Infinity;
    }
    const view = viewOf(placement);
    const { scroller, y, maxY } = view;
    const isInZone = isNearTop(element, view);
    const isFirstSight = lastY === undefined;
    bars ??= findBars(view);
    const top = topOf(element, view) - offsetOf(element, view, bars, offsetFor(element));
    const goal = clamp(top, 0, maxY);
    const distance = Math.abs(Math.min(y, maxY) - goal);
    const isThere = distance < NEAR;
    const hasMoved = y !== (lastY ?? y);
    lastY = y;
    stillFrames = hasMoved ? 0 : stillFrames + 1;
    const isAtRest = stillFrames > REST;
    if (isAtRest && isInZone) miss = distance;
    else if (!hasArrived && hasMoved && !isInZone && distance > miss) return stop;

    if (isFirstSight && approach === 'load') steers = mayCorrect && (!y || isInZone);
    if (isFirstSight && approach === 'follow') aim = placement.pinned ? -1 : goal;
    if (hasMoved || isThere) onStart?.();
    const isAtStart = approach === 'follow' && window.scrollY === startY;
    // A router may jump after we have taken the old page, or the browser's own jump, for its landing.
    const isMisplaced = hasArrived
      ? approach === 'check' && Math.abs(shownTopOf(element, view)) < 1 && !isLate()
      : isAtRest && (isInZone || isAtStart);
    if (mayCorrect && isMisplaced && !isThere) {
      mayCorrect = isAtStart && ++corrections < RESTARTS;
      steers = true;
      aim = Infinity;
    }
    holdCurrent(steers || isThere ? { element, scroller, y: goal } : undefined);

    // Once it has landed, a move that takes it away is not ours to undo.
    const isFree = hasArrived ? !hasMoved || isInZone : isAtRest || aim === Infinity;
    if (steers && isFree && Math.abs(goal - aim) >= 1) {
      // The goal has moved, so the page's last miss says nothing of this scroll.
      if (aim !== Infinity) miss = Infinity;
      aim = goal;
      stillFrames = 0;
      return () => {
        aimAt(element, offsetFor(element));
        scrollFirmly(scroller, { top, left, behavior });
        loop.schedule();
      };
    }
    if (isThere && (steers || stillFrames > 1 || hasArrived)) {
      if (!steers) aim = goal;
      steers ||= mayCorrect;
      hasArrived = true;
      behavior = 'instant';
      return;
    }
    return hasArrived || stillFrames > PATIENCE ? stop : loop.schedule;
  }

  const target = find();
  const offset = offsetFor(target);
  visit.landing?.stop();
  aimAt(target, offset);
  const stop = stopAll(
    loop.watch({ attributes: ['id'], measure: () => (bars = undefined), read }),
    onReaderInput(() => {
      steers = mayCorrect = false;
      if (!isFound) stop();
    }),
    onStart,
    () => (visit.landing = undefined),
    holdCurrent,
    aimAt,
    loop.schedule,
  );
  visit.landing = { steers: () => steers && find(), stop };
}
