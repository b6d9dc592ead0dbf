import { onReaderInput, stopAll, type Stop } from '../../core/listen.ts';
import { loop } from '../../core/loop.ts';
import { viewIn } from '../../spy/panes/framedView.ts';
import { elementNamed, idIn } from '../../spy/links.ts';
import { spied } from '../../spy/spied.ts';
import { isAtHash } from '../isAtHash.ts';
import { hold, isNear, REST, type Phase, type Standing } from '../step.ts';
import type { Places, Position } from './store.ts';
import { startTimeout } from '../timeout.ts';

/** An interruption is Back or Forward in the middle of a smooth scroll, which then moves on a little. */
export type Cause = 'load' | 'traversal' | 'interruption';

export interface Restoring {
  /** Whether this key is still being brought to its place, so that its position is not the reader's. */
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

/** Brings each keyed scroller to its saved place, until the time runs out or something else scrolls it. */
export function restorePlaces(
  cause: Cause,
  places: Places,
  scrollers: () => Map<string, Element>,
  timeout?: number,
): Restoring {
  const { hash } = location;
  const pending = new Map(places);
  const isLate = startTimeout(timeout);
  const ways = new Map<Element, Way>();
  const first: Phase = cause === 'load' ? 'due' : 'holding';
  let isMoving = cause === 'interruption';
  // A nav's saved place wins over showing its current link.
  const stillNavs = (spied.stillNavs = new Set());

  function advance(key: string, scroller: Element, [left, top]: Position) {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } =
      scroller;
    const time = window.performance.now();
    const named = elementNamed(idIn(hash));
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
    if (hasStrayed && isAtRest) pending.delete(key);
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
    if (isLate() || !pending.size) return stop;
    const all = scrollers();
    stillNavs.clear();
    return stopAll(
      ...[...pending].map(([key, place]) => {
        const scroller = all.get(key);
        return scroller && advance(key, scroller, place);
      }),
    );
  }

  const stop: Stop = stopAll(
    loop.watch({ attributes: [], read }),
    onReaderInput(() => stop()),
    () => {
      pending.clear();
      stillNavs.clear();
    },
  );
  loop.run();
  return { holds: (key) => pending.has(key) && !isLate(), stop };
}
