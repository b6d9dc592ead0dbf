import { onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { viewOf, type View } from '../core/view.ts';
import { elementOf } from '../spy/links.ts';
import { isAtHash, mayBeHashJump } from './hashJump.ts';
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
/** Whether a view stands elsewhere than where the browser leaves it on its way to `top`. */
const hasLeft = ({ y, maxY }: View, top = 0) => y > top || (y >= 1 && y < maxY - 1);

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
  const isJump = isNative ? isAtHash : isNearTop;
  let frames = 0;
  let before: unknown[] = [];
  let place: string;

  function read() {
    const scroller = find();
    if (isLate()) return stop;
    if (!scroller) return;
    const target = elementOf(location.hash);
    const isBrowsersMove = () => !isNative || mayBeHashJump(target, viewOf({ scroller }));
    // The reader or a script may have scrolled before we ran.
    if (!before.length && !isBrowsersMove() && hasLeft(viewOf({ scroller }), position.top))
      position = { top: scroller.scrollTop };
    const now = [scroller, target, roomOf(scroller)];
    const hasChanged = now.some((each, index) => each !== before[index]);
    if (target !== before[1]) frames = 0;
    before = now;
    if (frames <= BROWSER_FRAMES || document.readyState === 'complete') frames++;
    const isEarly = frames < ROUTER_FRAMES;
    if (isEarly) loop.schedule();
    if (!hasChanged && (frames > BROWSER_FRAMES || !isBrowsersMove())) {
      if (place === placeOf(scroller)) return;
      if (!isEarly || !target || !isJump(target, viewOf({ scroller }))) return stop;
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
