type Pair = [number, number];

export interface OutlineStyle {
  clipPath: string;
  /** Each corner's computed radius, clockwise from the top left. */
  corners: string[];
}

/** The words of a computed value. A `calc()` is one word. */
const wordsOf = (text = ''): string[] => text.match(/calc\(.*?\)|[^\s,]+/g) ?? [];

/** A computed length, percentage or sum of the two, in pixels. */
function lengthOf(word = '', size: number): number {
  let sum = 0;
  for (const [, number, unit] of word
    .replaceAll(' ', '')
    .matchAll(/(-?[\d.]+(?:e[+-]?\d+)?)(%?)/g)) {
    sum += Number(number) * (unit ? size / 100 : 1);
  }
  return sum;
}

/** Four values from a shorthand's one to four. */
function fourOf(text?: string): string[] {
  const [a = '0', b = a, c = a, d = b] = wordsOf(text);
  return [a, b, c, d];
}

function roundedBox(
  left: number,
  top: number,
  width: number,
  height: number,
  radii: Pair[],
): string {
  const radius = (corner: number, axis: 0 | 1) => radii[corner]?.[axis] ?? 0;
  // Radii that do not fit shrink together.
  const scale = Math.min(
    1,
    ...[width, height, width, height].map((side, corner) => {
      const axis = (corner % 2) as 0 | 1;
      return side / (radius(corner, axis) + radius((corner + 1) % 4, axis)) || 1;
    }),
  );
  const turn = (corner: number, x: number, y: number, toX: number, toY: number) => {
    const [rx, ry] = [radius(corner, 0) * scale, radius(corner, 1) * scale];
    const start = corner % 2 ? [x - toX * rx, y] : [x, y - toY * ry];
    return `${corner ? 'L' : 'M'}${start}a${rx},${ry} 0 0 1 ${toX * rx},${toY * ry}`;
  };
  const [right, bottom] = [left + width, top + height];
  return `${turn(0, left, top, 1, -1)}${turn(1, right, top, 1, 1)}${turn(2, right, bottom, -1, 1)}${turn(3, left, bottom, -1, -1)}Z`;
}

/** A box's outline as SVG path data: its `clip-path` if that is a basic shape, else its rounded box. */
export function outlineOf(
  { clipPath, corners }: OutlineStyle,
  width: number,
  height: number,
): string {
  const [, shape, values = ''] = /^(\w+)\((?:(?:evenodd|nonzero), )?(.*)\)/.exec(clipPath) ?? [];
  const pair = (x?: string, y = x): Pair => [lengthOf(x, width), lengthOf(y, height)];

  if (shape === 'path') return values.slice(1, -1);
  if (shape === 'polygon') return `M${values.split(',').map((point) => pair(...wordsOf(point)))}Z`;
  if (shape === 'inset') {
    const [sides, across, down = across] = values.split(/round|\//);
    const [top, right, bottom, left] = fourOf(sides);
    const [[x, y], [farX, farY]] = [pair(left, top), pair(right, bottom)];
    const radii = fourOf(across).map((radius, corner) => pair(radius, fourOf(down)[corner]));
    return roundedBox(x, y, width - x - farX, height - y - farY, radii);
  }
  if (shape === 'ellipse' || shape === 'circle') {
    const [sizes, centre = '50%'] = values.split('at ');
    const [x, y] = pair(...wordsOf(centre));
    const [across, down] = wordsOf(sizes);
    const radiusOf = (word = 'closest', size: number, ...sides: number[]) =>
      /\d/.test(word)
        ? lengthOf(word, size)
        : Math[word[0] === 'c' ? 'min' : 'max'](...sides.map(Math.abs));
    const circle =
      shape === 'circle' &&
      radiusOf(across, Math.hypot(width, height) / Math.SQRT2, x, y, width - x, height - y);
    const rx = circle || radiusOf(across, width, x, width - x);
    const ry = circle || radiusOf(down, height, y, height - y);
    return roundedBox(
      x - rx,
      y - ry,
      2 * rx,
      2 * ry,
      corners.map(() => [rx, ry]),
    );
  }
  return roundedBox(
    0,
    0,
    width,
    height,
    corners.map((corner) => pair(...wordsOf(corner))),
  );
}
