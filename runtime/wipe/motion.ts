import { clamp } from '../core/geometry.ts';

/** How far a gesture may take the page before we next run: from rest, and at most. */
const LEAST_REACH = 300;
const MOST_REACH = 1200;
/** At speed, the reach grows by the way that the page goes in this many milliseconds. */
const AHEAD = 200;
/** With no scrolling for this many milliseconds, the page is at rest. */
const AT_REST = 100;
/** Frames of ours that are further apart than this belong to different gestures. */
const PAUSE = 300;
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

/** The result takes the scroll position, a version of the page, and positions that scrolling alone does not change. */
export function motionMeter() {
  let last = { y: NaN, time: -Infinity, version: 0, places: new Map<Element, number>() };
  let speed = 0;
  let quietFrames = 0;

  return (y: number, version: number, places: Map<Element, number>): Motion => {
    const time = window.performance.now();
    const hasScrolled = y !== last.y;
    const hasMoved = [...places].some(
      ([element, place]) => Math.abs(place - (last.places.get(element) ?? place)) > 0.05,
    );
    quietFrames = hasMoved || version !== last.version ? 0 : quietFrames + 1;
    const elapsed = time - last.time;
    // One jump after a rest is no speed.
    if (elapsed > (hasScrolled ? PAUSE : AT_REST)) speed = 0;
    else if (hasScrolled) speed = (y - last.y) / Math.max(elapsed, 16);
    last = { y, time: hasScrolled && last.version ? time : last.time, version, places };
    const reach = (way: number) => clamp(LEAST_REACH + way * AHEAD, LEAST_REACH, MOST_REACH);
    return {
      up: reach(-speed),
      down: reach(speed),
      isRestless: quietFrames < QUIET_FRAMES,
      isRigid: hasScrolled && quietFrames >= QUIET_FRAMES,
    };
  };
}
