import { clamp, type Span } from '../core/geometry.ts';
import { windowScroller } from '../core/windowScroller.ts';
import type { ActiveVariant } from '../events.ts';
import { addOns, type Part } from './addOns.ts';
import { LEAST_REACH, type Motion } from './motion.ts';
import type { MeasuredSection } from './nearby.ts';
import { snapSpan } from './pixels.ts';
import { sharesOf, stripsUnder, type Strip } from './strips.ts';
import { visibleParts } from './visibleParts.ts';

/** What lies under an element and around it, now. */
export interface Frame {
  box: DOMRect;
  /** The window's scroll position. */
  y: number;
  /** Whether all is as it was in the last frame, but for that position and the straight edges that move with it. */
  isScrolledOnly: boolean;
  strips: Strip[];
  variants: ActiveVariant[];
  /** The span of the view whose content may be under the element before the next frame of ours. */
  reach: Span;
  /** The same for twice as long. Windows that cover this need changing half as often. */
  horizon: Span;
  /** The sections around the view, and what shows of those within the reach. */
  sections: MeasuredSection[];
  parts: Part[];
  /** The edges of strips that do not move with the scroll. */
  still: Set<number>;
  /** The strips of another span of the view. */
  stripsIn(span: Span): Strip[];
  /** The same within the reach, cut along the outlines of shaped sections. */
  layers: Strip[];
}

export function frameOf(
  box: DOMRect,
  sections: MeasuredSection[],
  fallback: string,
  y: number,
  motion: Motion,
): Frame {
  const { scrollHeight, clientHeight } = windowScroller();
  const room = scrollHeight - clientHeight - y;
  const spanOf = (up: number, down: number) => ({
    top: box.top - clamp(y, 0, up),
    bottom: box.bottom + clamp(room, 0, down),
  });
  const reach = spanOf(motion.up, motion.down);
  const horizon = spanOf(2 * motion.up - LEAST_REACH, 2 * motion.down - LEAST_REACH);
  const still = new Set<number>();
  const partsIn = (span: Span) =>
    sections
      .filter((each) => each.box.top < span.bottom - Math.min(y, 0) && each.box.bottom > span.top)
      .flatMap((section) => visibleParts(section, still))
      // Safari reports a position above the top while the page bounces.
      .map((part) => (y < 0 && part.top <= -y ? { ...part, top: -Infinity } : part));
  const stripsIn = (span: Span, parts = partsIn(span)) =>
    stripsUnder(snapSpan(span), addOns.counting?.(parts, box) ?? parts, fallback);

  const parts = partsIn(reach);
  const strips = stripsIn(box, parts);
  const layers =
    addOns.layersUnder?.(snapSpan(reach), parts, fallback, box) ?? stripsIn(reach, parts);
  const isScrolledOnly = motion.isRigid && !still.size && !layers.some(({ cuts }) => cuts?.length);
  return {
    box,
    y,
    isScrolledOnly,
    strips,
    variants: sharesOf(strips),
    reach,
    horizon,
    sections,
    parts,
    still,
    stripsIn,
    layers,
  };
}
