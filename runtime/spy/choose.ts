/** Scroll positions are rounded and section edges are not. */
const ROUNDING = 1;
/** At most this much scrolling is kept for the last section, where it cannot reach the line. */
const LAST_TURN = 40;

export const DEFAULT_HYSTERESIS = 10;

/**
 * The scroll position from which each section is current. `arrivals` are the positions at which
 * each would reach the line, in page order, if the page were long enough.
 */
export function thresholdsOf(arrivals: readonly number[], maxY: number): number[] {
  const last = arrivals.at(-1) ?? 0;
  const end = maxY - Math.min(LAST_TURN, maxY / (arrivals.length + 1));
  // From here the line travels down, at most as fast as the page moves where there is room.
  const start = maxY > 0 && last > maxY ? Math.max(0, 2 * end - last) : Infinity;
  const thresholds = arrivals.map((arrival) =>
    arrival > start
      ? start + ((arrival - start) * (end - start)) / (last - start)
      : arrival - ROUNDING,
  );
  // Sections that start level with each other still each get a turn, the last one at the line.
  const step = Math.min(1, maxY / arrivals.length ** 2);
  let next = Infinity;
  for (let index = thresholds.length; index--;) {
    next = thresholds[index] = Math.min(thresholds[index] ?? next, next - step);
  }
  return thresholds;
}

/** The index of the last threshold at or before `y`, or -1. */
export function indexAt(thresholds: readonly number[], y: number): number {
  let low = 0;
  let high = thresholds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((thresholds[middle] ?? Infinity) <= y) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The current section's index. The `previous` one is kept for `hysteresis` pixels above its start. */
export function choose(
  thresholds: readonly number[],
  y: number,
  previous: number,
  hysteresis: number,
): number {
  const index = indexAt(thresholds, y);
  const keeps = y > 0 && previous > index && previous <= indexAt(thresholds, y + hysteresis);
  return keeps ? previous : index;
}
