import { DEFAULT_VARIANT } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import type { ActiveVariant } from '../events.ts';
import { FAR } from './pixels.ts';

export interface Strip extends Span {
  variant: string;
  /** As what one window shows, a run: more styles for its copy. */
  copyStyle?: string;
  /** For a run that is no plain rectangle. It prepares the window, and gives its style. */
  cut?(window: HTMLElement, run: Span, origin: number, original: HTMLElement): string;
}

/** Splits the element's height into strips, top to bottom. Later sections cover earlier ones. */
export function stripsUnder(element: Span, sections: readonly Strip[]): Strip[] {
  const strips: Strip[] = [];
  for (let top = element.top; top < element.bottom;) {
    let { bottom } = element;
    let variant = DEFAULT_VARIANT;
    for (const section of sections) {
      if (section.bottom <= top) continue;
      if (section.top <= top) variant = section.variant;
      bottom = Math.min(bottom, section.top > top ? section.top : section.bottom);
    }
    const last = strips.at(-1);
    if (last?.variant === variant) last.bottom = bottom;
    else strips.push({ top, bottom, variant });
    top = bottom;
  }
  return strips;
}

/** A run for each strip of a span. The outermost have an open end, so that scrolling changes none. */
export function runsOf(strips: readonly Strip[], within: Span): Strip[] {
  return strips.map((strip) => ({
    ...strip,
    top: strip.top > within.top ? strip.top : strip.bottom - FAR,
    bottom: strip.bottom < within.bottom ? strip.bottom : strip.top + FAR,
  }));
}

/** Each variant's share of the strips, in the order in which they first appear from the top. */
export function sharesOf(strips: readonly Strip[]): ActiveVariant[] {
  const heightOf = (name?: string) =>
    strips.reduce(
      (sum, { top, bottom, variant }) => sum + (variant === (name ?? variant) ? bottom - top : 0),
      0,
    );
  return [...new Set(strips.map(({ variant }) => variant))].map((name) => ({
    name,
    progress: heightOf(name) / heightOf(),
  }));
}

/** The variant with the largest share. Of equals, the first. */
export function majorityOf(shares: readonly ActiveVariant[]): string | undefined {
  return [...shares].sort((a, b) => b.progress - a.progress)[0]?.name;
}

/** Whether an open menu lies over another variant than the one that is worn. The element then shows whole. */
export const leavesVariant = (
  { top, bottom }: Span,
  worn: string | null,
  stripsIn: (span: Span) => Strip[],
): boolean =>
  stripsIn({ top: top + 1, bottom: bottom - 1 }).some(({ variant }) => variant !== worn);
