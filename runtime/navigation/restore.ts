import { onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { viewOf } from '../core/view.ts';
import { elementOf } from '../spy/links.ts';
import { isNearTop } from './isNearTop.ts';
import { scrollFirmly } from './scrollFirmly.ts';
import { startTimeout } from './timeout.ts';

/** The browser's own scroll comes after its event, and a smooth one that is cut short moves on a little. */
const BROWSER_FRAMES = 4;
/** A router jumps to the hash within this many frames of the load, or of rendering its target. */
const ROUTER_FRAMES = 15;

export interface RestoreOptions {
  timeout?: number;
  onEnd?: Stop;
  /** Whether the browser restores this document too, so that only its jump to the hash is ours to undo. */
  isNative?: boolean;
}

const placeOf = ({ scrollLeft, scrollTop }: Element) => `${scrollLeft} ${scrollTop}`;
const glides = (scroller: Element) =>
  getComputedStyle(viewOf({ scroller }).box).scrollBehavior === 'smooth';

/**
 * Brings a scroller to a saved position, and again whenever `roomOf` it changes, until the time runs
 * out or something else scrolls it. A jump to the hash does not count: browsers and routers take
 * the hash for the reader's wish, though it was we who wrote it.
 */
export function restore(
  find: () => Element | undefined,
  position: ScrollToOptions,
  roomOf: (scroller: Element) => unknown,
  { timeout, onEnd, isNative }: RestoreOptions,
): Stop {
  const isLate = startTimeout(timeout);
  let frames = 0;
  let before: unknown[] = [];
  let place: string;

  function read() {
    const scroller = find();
    if (isLate()) return stop;
    if (!scroller) return;
    const target = elementOf(location.hash);
    const now = [scroller, target, roomOf(scroller)];
    const hasChanged = now.some((each, index) => each !== before[index]);
    if (target !== before[1]) frames = 0;
    before = now;
    if (frames <= BROWSER_FRAMES || document.readyState === 'complete') frames++;
    const isEarly = frames < ROUTER_FRAMES;
    if (isEarly) loop.schedule();
    // WebKit's way to the hash may be a smooth scroll, whose first steps look like any other.
    const isBrowsersTurn = frames <= BROWSER_FRAMES && (!isNative || (target && glides(scroller)));
    if (!hasChanged && !isBrowsersTurn) {
      if (place === placeOf(scroller)) return;
      if (!isEarly || !target || !isNearTop(target, viewOf({ scroller }))) return stop;
    }
    return () => {
      scrollFirmly(scroller, { ...position, behavior: 'instant' });
      place = placeOf(scroller);
    };
  }

  const stop: Stop = stopAll(
    loop.watch({ attributes: [], read }),
    onReaderInput(() => stop()),
    onEnd,
  );
  return stop;
}
