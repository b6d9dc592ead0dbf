import { onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { isLoading, SETTLING } from '../core/loadTiming.ts';
import { page } from '../core/page.ts';
import { elementOf, isNearTop } from '../spy/links.ts';
import type { Places, Position } from './store.ts';

export interface Restore {
  /** Whether this key is still being brought to its place, so that its position is not the reader's. */
  holds(key: string): boolean;
  stop: Stop;
}

const isSame = (a: Position, b: Position) => Math.abs(a[0] - b[0]) < 1 && Math.abs(a[1] - b[1]) < 1;

export function positionOf(scroller: Element): Position {
  return [scroller.scrollLeft, scroller.scrollTop];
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

/**
 * Brings each scroller to its saved place, and again whenever its content changes size, until
 * the time runs out or something else scrolls it.
 */
export function restore(
  places: Places,
  scrollers: () => Map<string, Element>,
  timeout: number,
): Restore {
  const pending = new Map(places);
  /** How each scroller stood after our last attempt. */
  const left = new Map<Element, { position: Position; size: Position }>();
  const settledAt = performance.now() + SETTLING;
  let frame = 0;
  /** A smooth scroll that the first step cuts short still moves for a frame or two. */
  let steps = 0;

  function step() {
    for (const [key, scroller] of scrollers()) {
      const saved = pending.get(key);
      if (!saved) continue;
      const size: Position = [scroller.scrollWidth, scroller.scrollHeight];
      const last = left.get(scroller);
      // A jump to the hash, this early, is the browser's or a router's and not the reader's.
      const target = isLoading() || performance.now() < settledAt ? elementOf(location.hash) : null;
      const isAtHash = scroller.contains(target) && isNearTop(target);
      if (last && isSame(last.size, size) && !isAtHash && steps > 2) {
        if (isSame(last.position, positionOf(scroller))) continue;
        pending.delete(key);
        page.held.delete(scroller);
        continue;
      }
      scroller.scroll({ left: saved[0], top: saved[1], behavior: 'instant' });
      left.set(scroller, { size, position: positionOf(scroller) });
      page.held.add(scroller);
    }
    steps++;
    if (pending.size) frame = requestAnimationFrame(step);
  }

  const timer = setTimeout(() => stop(), timeout);
  const stop = stopAll(
    onReaderInput(() => stop()),
    () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
      pending.clear();
      page.held.clear();
    },
  );
  step();
  return { holds: (key) => pending.has(key), stop };
}
