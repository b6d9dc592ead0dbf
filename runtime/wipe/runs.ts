import type { Span } from '../core/geometry.ts';
import { REACH } from './shapes.ts';
import type { Strip } from './strips.ts';

/** What one window shows. Each span is absent where nothing has to be cut. */
export interface Run extends Pick<Strip, 'variant' | 'cuts'> {
  /** Between the edges that move with the scroll. */
  moving?: Span;
  /** Between those that stay where they are. */
  still?: Span;
}

const NOTHING = { top: 0, bottom: 0 };

function between(top?: number, bottom?: number): Span | undefined {
  const edge = top ?? bottom;
  // An open end counts from the other, so that scrolling does not change it.
  return edge === undefined
    ? edge
    : { top: top ?? edge - 2 * REACH, bottom: bottom ?? edge + 2 * REACH };
}

/**
 * The runs for the strips within an element's reach. A still edge outside the element is not on its
 * way there, so what lies beyond that needs no window. The outermost runs have an open end.
 */
export function runsOf(strips: readonly Strip[], element: Span, still: Set<number>): Run[] {
  const edges = strips.flatMap(({ top, bottom }) => [top, bottom]);
  const stops = edges.filter((edge) => still.has(edge));
  const from = Math.max(Math.min(...edges), ...stops.filter((edge) => edge <= element.top));
  const to = Math.min(Math.max(...edges), ...stops.filter((edge) => edge >= element.bottom));
  return strips
    .filter(({ top, bottom }) => bottom > from && top < to)
    .map(({ top, bottom, variant, cuts }) => {
      const spanOf = (isStill: boolean) =>
        between(
          ...[top, bottom].map((edge) =>
            edge > from && edge < to && still.has(edge) === isStill ? edge : undefined,
          ),
        );
      return { variant, cuts, moving: spanOf(false) ?? cuts?.[0]?.box, still: spanOf(true) };
    });
}

/** The runs beside an original that shows in its own strips. Their edges are set by script. */
export function liveRunsOf(strips: readonly Strip[], worn?: string): Run[] {
  return strips.map((strip) => ({
    variant: strip.variant,
    still: strip.variant === worn ? NOTHING : strip,
  }));
}

/**
 * Adds an empty run for each open window that has none. A window that comes or goes costs a layout,
 * and walks over the whole page; one that only changes its clip does not.
 */
export function withSpares(runs: readonly Run[], open: readonly { variant: string }[]): Run[] {
  const spares = open.map(({ variant }) => variant);
  for (const { variant } of runs) {
    if (spares.includes(variant)) spares.splice(spares.indexOf(variant), 1);
  }
  return [...runs, ...spares.map((variant) => ({ variant, moving: NOTHING }))];
}
