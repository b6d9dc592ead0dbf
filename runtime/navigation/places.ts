import { stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { spied } from '../spy/spied.ts';
import { restore } from './restore.ts';
import type { Places, Position } from './store.ts';
import { startTimeout } from './timeout.ts';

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

const sizeOf = ({ scrollWidth, scrollHeight }: Element) => `${scrollWidth} ${scrollHeight}`;

/** Brings each keyed scroller to its saved place. */
export function restorePlaces(
  places: Places,
  scrollers: () => Map<string, Element>,
  timeout?: number,
): Restoring {
  const pending = new Set(places.keys());
  const isLate = startTimeout(timeout);
  const stops = [...places].map(([key, [left, top]]) => {
    let scroller: Element | undefined;
    const release = () => scroller && spied.stillNavs.delete(scroller);
    function find() {
      release();
      scroller = scrollers().get(key);
      // A nav's saved place wins over showing its current link.
      if (scroller && !isLate()) spied.stillNavs.add(scroller);
      return scroller;
    }
    function onEnd() {
      release();
      pending.delete(key);
    }
    return restore(find, { left, top }, sizeOf, { timeout, onEnd });
  });
  loop.run();
  return { holds: (key) => pending.has(key) && !isLate(), stop: stopAll(...stops) };
}
