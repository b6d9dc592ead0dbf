export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

const MARGIN = 8;
const STEP = 24;

function overlapOf(a: Box, b: Box): number {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(0, across) * Math.max(0, down);
}

/** Evenly spaced, with both ends. */
export function stopsBetween(from: number, to: number): number[] {
  const count = Math.ceil(Math.abs(to - from) / STEP);
  return Array.from(
    { length: count + 1 },
    (_, index) => from + ((to - from) * index) / (count || 1),
  );
}

/** Places in a view, the least obtrusive first: the bottom corners, up the sides, then between them. */
function* spotsFor({ width, height }: Size, view: Size): Generator<Box> {
  const lefts = stopsBetween(MARGIN, Math.max(MARGIN, view.width - width - MARGIN));
  const tops = stopsBetween(Math.max(MARGIN, view.height - height - MARGIN), MARGIN);
  for (const columns of [[lefts[0] ?? 0, lefts.at(-1) ?? 0], lefts.slice(1, -1)]) {
    for (const top of tops) for (const left of columns) yield { left, top, width, height };
  }
}

/** Where a box of this size covers none of the obstacles. It stays where it is while that is free. */
export function freeSpot(
  size: Size,
  view: Size,
  obstacles: Box[],
  { current, accepts }: { current?: Box; accepts?(spot: Box): boolean } = {},
): Box | undefined {
  const isFree = (spot: Box) =>
    obstacles.every((obstacle) => !overlapOf(spot, obstacle)) && (accepts?.(spot) ?? true);
  if (current && current.width === size.width && current.height === size.height && isFree(current))
    return current;
  for (const spot of spotsFor(size, view)) if (isFree(spot)) return spot;
}
