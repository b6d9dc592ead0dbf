import type { Span } from '../core/geometry.ts';

/** The part of a view, counted from its top, that is left by a margin written as in CSS. */
export function bandOf(rootMargin: string | undefined, height: number): Span {
  const lengths = (rootMargin?.match(/\S+/g) ?? []).map((length) => {
    if (!/^(0|[-+]?(\d+\.?\d*|\.\d+)(px|%))$/.test(length)) {
      throw new TypeError(`midday: rootMargin "${rootMargin}" must be lengths in px or %.`);
    }
    return parseFloat(length) * (length.endsWith('%') ? height / 100 : 1);
  });
  const [top = 0, , bottom = top] = lengths;
  return { top: -top, bottom: height + bottom };
}
