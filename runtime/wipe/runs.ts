import type { Span } from '../core/geometry.ts';
import { REACH } from './shapes.ts';
import type { Strip } from './strips.ts';

/** What one window shows. Each span is absent where nothing has to be cut. */
export interface Run {
  variant: string;
  /** Between the edges that move with the scroll. */
  moving?: Span;
  /** Between those that stay where they are. */
  still?: Span;
}

function between(top?: number, bottom?: number): Span | undefined {
  const edge = top ?? bottom;
  // An open end counts from the other, so that scrolling does not change it.
  return edge === undefined
    ? edge
    : { top: top ?? edge - 2 * REACH, bottom: bottom ?? edge + 2 * REACH };
}

/**
 * The runs for the strips within an element's reach. A still edge outside the element is not on its
 * way there, so what lies beyond that needs no window. The first and last runs have an open end.
 */
export function runsOf(strips: readonly Strip[], element: Span, still: Set<number>): Run[] {
  const first = strips.findLastIndex(({ top }) => top <= element.top && still.has(top));
  const kept = strips.slice(Math.max(first, 0));
  const last = kept.findIndex(({ bottom }) => bottom >= element.bottom && still.has(bottom));
  if (last >= 0) kept.length = last + 1;
  return kept.map(({ variant, top }, index) => {
    const edges = [index ? top : undefined, kept[index + 1]?.top];
    const spanOf = (isStill: boolean) =>
      between(...edges.map((edge) => (still.has(edge as number) === isStill ? edge : undefined)));
    return { variant, moving: spanOf(false), still: spanOf(true) };
  });
}
