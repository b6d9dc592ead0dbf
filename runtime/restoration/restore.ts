import { startSettling, startTimeout } from '../core/clocks.ts';
import { listen, onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { page } from '../core/page.ts';
import { scrollFirmly } from '../core/scrollFirmly.ts';
import { isNearTop } from '../spy/isNearTop.ts';
import { elementOf } from '../spy/links.ts';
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

/** Calls back on anything that may have moved a scroller, replaced it or changed its content's size. */
function onStir(listener: () => void): Stop {
  const mutations = new MutationObserver(listener);
  const resizes = new ResizeObserver(listener);
  mutations.observe(document, { subtree: true, childList: true, attributes: true });
  resizes.observe(document.documentElement);
  return stopAll(listen(document, 'scroll load transitionend', listener), () => {
    mutations.disconnect();
    resizes.disconnect();
  });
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
  const isSettling = startSettling();
  const isLate = startTimeout(timeout);
  let frame = 0;
  /** A smooth scroll that the first step cuts short still moves for a frame or two. */
  let steps = 0;

  function hold(key: string, scroller: Element, saved: Position) {
    const size: Position = [scroller.scrollWidth, scroller.scrollHeight];
    const last = left.get(scroller);
    const target = elementOf(location.hash);
    const isAtHash = scroller.contains(target) && isSettling() && isNearTop(target);
    if (!last || !isSame(last.size, size) || isAtHash || steps <= 2) {
      scrollFirmly(scroller, { left: saved[0], top: saved[1], behavior: 'instant' });
      left.set(scroller, { size, position: positionOf(scroller) });
      page.held.add(scroller);
    } else if (!isSame(last.position, positionOf(scroller))) {
      pending.delete(key);
      page.held.delete(scroller);
    }
  }

  function step() {
    frame = 0;
    if (isLate()) return stop();
    const found = scrollers();
    let isWaiting = steps <= 2;
    for (const [key, saved] of pending) {
      const scroller = found.get(key);
      if (scroller) hold(key, scroller, saved);
      isWaiting ||= !scroller || isClamped(scroller, saved);
    }
    steps++;
    if (!pending.size) stop();
    // No event says that content is now long enough, so we look every frame until it is.
    else if (isWaiting) schedule();
  }

  const schedule = () => (frame ||= requestAnimationFrame(step));
  const stop: Stop = stopAll(
    onReaderInput(() => stop()),
    onStir(schedule),
    () => {
      cancelAnimationFrame(frame);
      pending.clear();
      page.held.clear();
    },
  );
  step();
  return { holds: (key) => pending.has(key) && !isLate(), stop };
}
