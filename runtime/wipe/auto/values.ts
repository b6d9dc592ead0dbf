// Reads computed CSS values, in which every length is in pixels or a percentage.

export type Size = [width: number, height: number];

/** Splits a value at each comma or space that is in no brackets and no string. */
export function split(value: string, separator: ',' | ' '): string[] {
  const items = [''];
  let depth = 0;
  for (const token of value.match(/"[^"\\]*(\\.[^"\\]*)*"|./g) ?? []) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token === separator && !depth) items.push('');
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim());
}

/** A length, a percentage of `whole`, or a sum of them in pixels. NaN for anything else. */
export function lengthOf(value = '', whole: number): number {
  const terms = value.replaceAll(' ', '').match(/-?[\d.]+(e-\d+)?(%|px)/g) ?? [''];
  return terms.reduce(
    (sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1),
    0,
  );
}

/** A position such as `50% 10px`, within this much room. */
export function pointOf(value: string, [width, height]: Size): [x: number, y: number] {
  const [x, y] = split(value, ' ');
  return [lengthOf(x, width), lengthOf(y, height)];
}

/** What a picture says of its own size. A gradient says nothing, and an SVG may say only some. */
export interface Natural {
  width?: number;
  height?: number;
  ratio?: number;
}

/** How large a picture is drawn in an area, by its `background-size`. */
export function sizeOf(value: string, area: Size, natural: Natural = {}): Size {
  const { ratio } = natural;
  const own = value === 'cover' || value === 'contain' ? {} : natural;
  const [across, down] = pointOf(value, area);
  if (!ratio) return [across || own.width || area[0], down || own.height || area[1]];
  const fitted = (value === 'cover' ? Math.max : Math.min)(area[0], area[1] * ratio);
  const width = across || down * ratio || own.width || fitted;
  return [width, down || width / ratio];
}
