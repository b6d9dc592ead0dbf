/** Pixels below the top of the view, or a share of its height such as `50%`. */
export type Line = number | string;

/** Whether a value is pixels, as in `120` or `"120px"`, or a share from `"0%"` to `"100%"`. */
export function isLine(value: unknown): value is Line {
  if (typeof value !== 'string') return Number.isFinite(value);
  const isShare = /^\s*\d*\.?\d+%\s*$/.test(value) && parseFloat(value) <= 100;
  return isShare || /^\s*-?\d*\.?\d+(px)?\s*$/.test(value);
}

/** How far below the top of a view of this height a line is. Undefined if it is none. */
export function pixelsOf(
  line: Line | null | undefined,
  height: number,
  zoom = 1,
): number | undefined {
  if (!isLine(line)) return;
  const text = String(line);
  return parseFloat(text) * (text.includes('%') ? height / 100 : zoom);
}
