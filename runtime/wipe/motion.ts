import { clamp } from '../core/geometry.ts';
import { loop } from '../core/loop.ts';
import { NOISE } from './pixels.ts';

/** How far a gesture may take the page before we next run: from rest, and at most. */
export const LEAST_REACH = 300;
const MOST_REACH = 1200;
/** At speed, the reach grows by the way that the page goes in this many milliseconds. */
const AHEAD = 200;
/** After this many frames in which nothing but the scroll has moved anything, we stop looking. */
const QUIET_FRAMES = 3;

export interface Motion {
  /** How far to look up and down the page. */
  up: number;
  down: number;
  /** Whether something moves by itself, or may be about to. */
  isRestless: boolean;
  /** Whether the page has scrolled, and all on it has moved by just that much. */
  isRigid: boolean;
}

/** The result takes the scroll position, and positions that scrolling alone does not change. */
export function motionMeter() {
  let last = { y: 0, version: 0, places: new Map<Element, number>() };
  let scrolledAt = -Infinity;
  let speed = 0;
  let quietFrames = 0;

  return (y: number, places: Map<Element, number>): Motion => {
    const { version, isScrolling } = loop;
    const hasScrolled = isScrolling && y !== last.y;
    const hasMoved = [...places].some(
      ([element, place]) => Math.abs(place - (last.places.get(element) ?? place)) > NOISE,
    );
    quietFrames = hasMoved || version !== last.version ? 0 : quietFrames + 1;
    if (hasScrolled) {
      const time = window.performance.now();
      speed = (y - last.y) / Math.max(time - scrolledAt, 16);
      scrolledAt = time;
    } else if (!isScrolling) {
      // One jump after a rest is no speed.
      speed = 0;
      scrolledAt = -Infinity;
    }
    last = { y, version, places };
    const reach = (way: number) => clamp(LEAST_REACH + way * AHEAD, LEAST_REACH, MOST_REACH);
    return {
      up: reach(-speed),
      down: reach(speed),
      isRestless: quietFrames < QUIET_FRAMES,
      isRigid: hasScrolled && quietFrames >= QUIET_FRAMES,
    };
  };
}
