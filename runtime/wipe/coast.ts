// While the page only scrolls, a measured frame holds for some way, and most frames need no other.
import type { Rest } from '../core/loop.ts';
import type { ActiveVariant } from '../events.ts';
import type { Frame } from './frame.ts';
import { LEAST_REACH, type Motion } from './motion.ts';
import { NOISE, snapSpan } from './pixels.ts';
import { majorityOf, sharesOf, stripsUnder } from './strips.ts';

/** The page is measured again before an edge beyond the reach has come nearer than this share of it. */
const LEAD = 0.6;

export interface Coast {
  /** Rests from this position until an edge reaches the element, or the slack is used up. */
  restFrom(y: number, rest: Rest): void;
  /**
   * The variants at another position. Nothing if that is too far, if another variant has the
   * majority there, or if anything has not moved as the scroll would move it.
   */
  variantsAt(y: number): ActiveVariant[] | undefined;
}

function isAt(element: Element, { top, bottom }: DOMRect, scrolled = 0): boolean {
  const now = element.getBoundingClientRect();
  return Math.abs(now.top + scrolled - top) + Math.abs(now.bottom + scrolled - bottom) < NOISE;
}

/** How far the page may go one way, given the distances to the sections' edges that way. */
function slackOf(reach: number, distances: number[]): number {
  const beyond = distances.filter((distance) => distance >= reach);
  // Whatever lies ahead, the speed may change.
  return Math.min(reach - LEAD * LEAST_REACH, Math.min(...beyond) - LEAD * reach);
}

export function coastFrom(element: Element, frame: Frame, { up, down }: Motion): Coast {
  const { box, layers, parts } = frame;
  const bounds = frame.sections.flatMap((section) => [section.box.top, section.box.bottom]);
  const above = bounds.map((edge) => box.top - edge);
  const below = bounds.map((edge) => edge - box.bottom);
  const from = frame.y - slackOf(up, above);
  const to = frame.y + slackOf(down, below);
  return {
    restFrom(y, rest) {
      const edges = layers.slice(1).map((layer) => layer.top + frame.y - y);
      // An edge that only touches the element changes nothing.
      const { top, bottom } = snapSpan(box);
      rest(
        Math.min(y - from, ...edges.map((edge) => (edge < bottom ? top - edge + NOISE : up))),
        Math.min(to - y, ...edges.map((edge) => (edge > top ? edge - bottom + NOISE : down))),
      );
    },
    variantsAt(y) {
      if (y <= from || y >= to) return;
      const scrolled = y - frame.y;
      const span = snapSpan({ top: box.top + scrolled, bottom: box.bottom + scrolled });
      const variants = sharesOf(stripsUnder(span, layers, ''));
      const holds =
        majorityOf(variants) === majorityOf(frame.variants) &&
        variants.every(({ name }) => name) &&
        isAt(element, box) &&
        parts.every((part) => isAt(part.element, part.box, scrolled));
      return holds ? variants : undefined;
    },
  };
}
