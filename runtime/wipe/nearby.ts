import { SECTION, TARGET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { boxOf, styleOf } from '../core/geometry.ts';
import { loop, type Change } from '../core/loop.ts';
import { isInFlow } from './flow.ts';
import { many, moving } from './parts.ts';
import { snapSpan } from './pixels.ts';
import type { Strip } from './strips.ts';

/** The sections near the view are chosen again for each this many pixels that the window scrolls. */
const STEP = 1000;
/** How far from the element a section counts as near: a step, and the furthest that the wipe looks ahead. */
export const NEAR = 3000;
/** More sections than this are many. */
const MANY = 50;

/** A section as it lies now. Its span is the part of its box that shows. */
export interface PlacedSection extends Strip {
  element: Element;
  box: DOMRect;
}

export function measure(element: Element): PlacedSection {
  const box = boxOf(element);
  return { element, variant: element.getAttribute(SECTION)?.trim() ?? '', box, ...snapSpan(box) };
}

/**
 * Finds the sections that an element of this name reacts to, to measure those around the view. An
 * IntersectionObserver would tell which they are, but costs time in each frame for all.
 */
export function nearbyOf(name: string) {
  const all = findAll(`[${SECTION}]`).filter((element) => {
    const targets: string[] | null | undefined = element.getAttribute(TARGET)?.match(/\S+/g);
    return !targets || targets.includes(name);
  });
  /** All of them, as they lay when the window was at `measuredY`. */
  let measured: PlacedSection[];
  let measuredY: number;
  let measuredAt: number;
  let chosen: Element[];
  let chosenY: number;
  let chosenAt: number;
  let lastY: number;
  let isUnusual: boolean;

  return {
    notice: (node: Node, change: Change) => many(false)?.notice(measured, node, change),

    at(y: number): PlacedSection[] {
      const manyPart = many(all.length > MANY);
      const isFar = !(Math.abs(y - chosenY) < STEP);
      // A change during a scroll waits for the next step. If the window is still, a pane may be scrolling.
      const mayHaveMoved = y === lastY && (loop.isScrolling || chosenAt !== loop.version);
      const few = mayHaveMoved && manyPart?.remeasure(measured, y - measuredY);
      lastY = y;
      if (isFar ? isUnusual || measuredAt !== loop.version : mayHaveMoved && !few) {
        measured = all.map(measure);
        measuredY = y;
        measuredAt = loop.version;
      }
      if (mayHaveMoved || isFar) {
        const scrolled = few ? 0 : y - measuredY;
        chosen = (few || measured)
          .filter(
            ({ element, variant, top, bottom }) =>
              bottom > Math.max(top, scrolled - NEAR) &&
              top < scrolled + window.innerHeight + NEAR &&
              variant &&
              styleOf(element).visibility === 'visible',
          )
          .map(({ element }) => element);
        chosenY = y;
        chosenAt = loop.version;
        isUnusual = !(chosen as HTMLElement[]).every(isInFlow);
      }
      const sections = chosen.map(measure);
      return (isUnusual && moving(true)?.visibleSpans(sections)) || sections;
    },
  };
}
