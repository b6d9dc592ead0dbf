import { onReaderInput, stopAll, type Stop } from '../../core/listen.ts';
import { loop } from '../../core/loop.ts';
import { viewIn } from '../../spy/panes/framedView.ts';
import { elementNamed, idIn } from '../../spy/links.ts';
import { spied } from '../../spy/spied.ts';
import { hiddenId } from '../hideLoadedEcho.ts';
import { isAtHash } from '../isAtHash.ts';
import { hold, isNear, REST, type Phase, type Standing } from '../step.ts';
import type { Position } from './store.ts';
import { startClock, startTimeout } from '../timeout.ts';

/**
 * - `load`: a scroller that someone has already moved is left there.
 * - `entry`: the history entry has changed in this document.
 * - `interruption`: it has done so in the middle of a smooth scroll, which then moves on a little.
 */
export type Cause = 'load' | 'entry' | 'interruption';

export interface Restoring {
  /** Whether this key may still be brought to its place, so that its position is not the reader's. */
  holds(key: string): boolean;
  stop: Stop;
}

/** Whether a scroller stands at its end only because `saved` is out of its reach. */
export function isClamped(scroller: Element, [left, top]: Position): boolean {
  const maxTop = scroller.scrollHeight - scroller.clientHeight;
  const maxLeft = scroller.scrollWidth - scroller.clientWidth;
  return (
    (top > maxTop + 1 && scroller.scrollTop > maxTop - 1) ||
    (Math.abs(left) > maxLeft + 1 && Math.abs(scroller.scrollLeft) > maxLeft - 1)
  );
}

/** A position counts from the right in right-to-left text, and is negative there. */
function along(position: number, max: number, saved: number): Standing {
  const y = Math.abs(position);
  return { y, maxY: max, goal: Math.min(Math.abs(saved), max), isUntouched: y < 1 };
}

/** A scroller's way to its place: across, and down. */
interface Way {
  phases: Phase[];
  last: Standing[];
  movedAt: number;
}

/** Brings each keyed scroller to its place, if it has one, until the time runs out or something else scrolls it. */
export function restorePlaces(
  cause: Cause,
  placeOf: (key: string, scroller: Element) => Position | undefined,
  scrollers: () => Map<string, Element>,
  timeout?: number,
): Restoring {
  const id = idIn(location.hash) || (cause === 'load' ? hiddenId() : '');
  /** The keys that something else has scrolled. */
  const released = new Set<string>();
  let isStopped = false;
  const clock = startClock();
  const isLate = startTimeout(timeout);
  const ways = new Map<Element, Way>();
  const first: Phase = cause === 'load' ? 'due' : 'holding';
  let isMoving = cause === 'interruption';
  // A nav's place wins over showing the link to its current section.
  const stillNavs = (spied.stillNavs = new Set());

  function advance(key: string, scroller: Element, [left, top]: Position, time: number) {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } =
      scroller;
    const named = elementNamed(id);
    const target = scroller.contains(named) ? named : null;
    const view = viewIn({ scroller });
    const end = target ? view.topOf(target) + target.clientHeight : undefined;
    const seen = [
      along(scrollLeft, scrollWidth - clientWidth, left),
      { ...along(scrollTop, scrollHeight - clientHeight, top), end },
    ];
    const way = ways.get(scroller) ?? { phases: [first, first], last: seen, movedAt: time };
    ways.set(scroller, way);
    if (seen.some(({ y }, axis) => y !== way.last[axis]?.y)) way.movedAt = time;
    const isAtRest = time - way.movedAt > REST;
    // Browsers and routers take the hash for the reader's wish, though it was we who wrote it.
    const isMisled = isMoving || (!!target && isAtHash(target, view));
    if (isAtRest && !key) isMoving = false;
    way.phases = way.phases.map((phase, axis) =>
      isMisled ? 'holding' : hold(phase, way.last[axis] as Standing, seen[axis] as Standing),
    );
    const hasStrayed = way.phases.includes('strayed');
    const moves = !hasStrayed && seen.some(({ y, goal }) => !isNear(y, goal));
    way.last = moves ? seen.map((each) => ({ ...each, y: each.goal })) : seen;
    if (hasStrayed && isAtRest) released.add(key);
    else stillNavs.add(scroller);
    if (!isAtRest && (hasStrayed || isMoving)) loop.schedule();
    if (!moves) return;
    return () => {
      scroller.scroll({ left, top, behavior: 'instant' });
      // As in scrollFirmly().
      scroller.animate(null, 1);
    };
  }

  function read() {
    if (isLate()) return stop;
    const time = clock();
    stillNavs.clear();
    return stopAll(
      ...[...scrollers()].map(([key, scroller]) => {
        const place = released.has(key) ? undefined : placeOf(key, scroller);
        return place && advance(key, scroller, place, time);
      }),
    );
  }

  const stop: Stop = stopAll(
    loop.watch({ attributes: [], read }),
    onReaderInput(() => stop()),
    () => {
      isStopped = true;
      stillNavs.clear();
    },
  );
  loop.run();
  return { holds: (key) => !isStopped && !released.has(key) && !isLate(), stop };
}
