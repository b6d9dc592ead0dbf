import type { Span } from '../../../core/geometry.ts';
import { clipTo, FAR, snapSpan, zoomOf } from '../../pixels.ts';
import type { Strip } from '../../strips.ts';
import type { Frame } from '../../wipe.ts';
import type { VisibleSpan } from '../../covers/visibleSpans.ts';

/** Each span is absent where nothing has to be cut. */
interface SplitRun extends Pick<Strip, 'variant' | 'cut'> {
  /** Between the edges that move with the scroll. */
  span?: Span;
  /** Between the edges that stay where they are. */
  still?: Span;
}

function between(top?: number, bottom?: number): Span | undefined {
  const edge = top ?? bottom;
  // An open end counts from the other, so that scrolling does not change it.
  return edge === undefined ? edge : { top: top ?? edge - FAR, bottom: bottom ?? edge + FAR };
}

/**
 * Sorts the edges of the strips within an element's reach into those that scroll and those that stay.
 * A still edge outside the element is not on its way there, so what lies beyond that needs no window.
 */
export function splitRuns(strips: readonly Strip[], element: Span, still: Set<number>): SplitRun[] {
  const edges = strips.flatMap(({ top, bottom }) => [top, bottom]);
  const stops = edges.filter((edge) => still.has(edge));
  const from = Math.max(Math.min(...edges), ...stops.filter((edge) => edge <= element.top));
  const to = Math.min(Math.max(...edges), ...stops.filter((edge) => edge >= element.bottom));
  return strips
    .filter(({ top, bottom }) => bottom > from && top < to)
    .map(({ top, bottom, variant, cut }) => {
      const spanOf = (isStill: boolean) =>
        between(
          ...[top, bottom].map((edge) =>
            edge > from && edge < to && still.has(edge) === isStill ? edge : undefined,
          ),
        );
      return { variant, cut, span: spanOf(false), still: spanOf(true) };
    });
}

/** Puts the edges that scroll on each window, and those that stay on its copy. Nothing if none stays. */
export function runsOf(
  strips: Strip[],
  { box, sections }: Frame,
  original: Element,
): Strip[] | undefined {
  const edges = new Set(sections.flatMap(({ still = [] }: VisibleSpan) => still));
  if (!edges.size) return;
  return splitRuns(strips, snapSpan(box), edges).map(({ span, still, ...run }) => ({
    ...run,
    ...(span ?? { top: box.top - FAR, bottom: box.bottom + FAR }),
    copyStyle: still && clipTo(still, box.top, zoomOf(original)),
  }));
}
