import { clamp } from '../core/geometry.ts';

/** Scroll positions are rounded and section edges are not. */
const ROUNDING = 1;
/** At most this much scrolling is kept for the last section, where it cannot reach the line. */
const LAST_TURN = 40;

/** This many looks settle a search whose answer has moved by one section at most. */
const NEAR_LOOKS = 3;

export const DEFAULT_HYSTERESIS = 10;

/**
 * The scroll position from which a section is current. `arrival` is the position at which it would
 * reach the line if the page were long enough, and `last` is that of the last of `count` sections.
 */
export function thresholdOf(arrival: number, last: number, count: number, maxY: number): number {
  const end = maxY - Math.min(LAST_TURN, maxY / (count + 1));
  // From here the line travels down, at most as fast as the page moves where there is room.
  const start = maxY > 0 && last > maxY ? Math.max(0, 2 * end - last) : Infinity;
  return arrival > start
    ? start + ((arrival - start) * (end - start)) / (last - start)
    : arrival - ROUNDING;
}

/** The current section's index. The `previous` one is kept for `hysteresis` pixels above its start. */
export function choose<Section>(
  sections: readonly Section[],
  threshold: (section: Section) => number,
  y: number,
  previous: number,
  hysteresis: number,
): number {
  let low = 0;
  let high = sections.length;
  for (let looks = 0; low < high; looks++) {
    const middle =
      looks < NEAR_LOOKS ? clamp(previous + 1, low, high - 1) : Math.floor((low + high) / 2);
    if (threshold(sections[middle] as Section) <= y) low = middle + 1;
    else high = middle;
  }
  const index = low - 1;
  const isKept =
    previous > index && y > 0 && threshold(sections[previous] as Section) <= y + hysteresis;
  return isKept ? previous : index;
}

/**
 * Which section is current at `y`, and how far the view can scroll up and down before another may be.
 * `arrivalOf` gives the position at which a section reaches its line. It is asked of only a few.
 */
export function currentAmong<Section>(
  sections: readonly Section[],
  arrivalOf: (section: Section) => number,
  y: number,
  maxY: number,
  previous: number,
  hysteresis = DEFAULT_HYSTERESIS,
): { index: number; up: number; down: number } {
  const last = sections[0] ? arrivalOf(sections.at(-1) as Section) : 0;
  const threshold = (section?: Section) =>
    section ? thresholdOf(arrivalOf(section), last, sections.length, maxY) : Infinity;
  const index = choose(sections, threshold, y, previous, hysteresis);
  // The very top has no hysteresis, and no hash.
  const up = y - Math.max(1, index < 0 ? 0 : threshold(sections[index]) - hysteresis);
  return { index, up, down: y < 1 ? 0 : threshold(sections[index + 1]) - y };
}
