import { SECTION, TARGET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { boxOf, styleOf } from '../core/geometry.ts';
import { loop } from '../core/loop.ts';
import { moving } from './parts.ts';
import { snapSpan } from './pixels.ts';
import type { Strip } from './strips.ts';

/** The sections near the view are chosen again for each this many pixels that the window scrolls. */
const STEP = 1000;
/** How far from the element a section counts as near: a step, and the furthest that the wipe looks ahead. */
const NEAR = 3000;

/** A section as it lies now. Its span is the part of its box that shows. */
export interface Section extends Strip {
  element: Element;
  box: DOMRect;
}

function measure(element: Element): Section {
  const box = boxOf(element);
  return { element, variant: element.getAttribute(SECTION)?.trim() ?? '', box, ...snapSpan(box) };
}

/** Whether a box scrolls with the window, and no box around it hides any of it. */
function isInFlow(element: Element | null, box: DOMRect): boolean {
  if (!element || element === document.body) return true;
  const { position, overflowY } = styleOf(element);
  const { top, bottom, x, right } = boxOf(element);
  return (
    /static|relative/.test(position) &&
    (overflowY === 'visible' ||
      (box.top > top - 1 && box.bottom < bottom + 1 && box.x < right && box.right > x)) &&
    isInFlow(element.parentElement, box)
  );
}

/**
 * Finds the sections that an element of this name reacts to. The result measures those around the
 * view. An IntersectionObserver would tell which they are, but costs time in each frame for all.
 */
export function nearbyOf(name: string): (y: number) => Section[] {
  const all = findAll(`[${SECTION}]`).filter(
    (element) =>
      element
        .getAttribute(TARGET)
        ?.match(/\S+/g)
        ?.includes(name as never) ?? true,
  );
  /** All of them, as they lay when the window was at `measuredY`. */
  let measured: Section[];
  let measuredY: number;
  let measuredAt: number;
  let chosen: Element[];
  let chosenY: number;
  let lastY: number;
  let isUnusual: boolean;

  return (y) => {
    const isFar = !(Math.abs(y - chosenY) < STEP);
    // A change during a scroll waits for the next step. If the window is still, a pane may be scrolling.
    const isStill = y === lastY;
    const isOutdated =
      (isStill && loop.isScrolling) ||
      ((isFar || isStill) && measuredAt !== loop.version) ||
      (isFar && isUnusual);
    lastY = y;
    if (isOutdated) {
      measured = all.map(measure);
      measuredY = y;
      measuredAt = loop.version;
    }
    if (isOutdated || isFar) {
      chosenY = y;
      chosen = measured
        .filter(
          ({ element, variant, top, bottom }) =>
            bottom > Math.max(top, y - measuredY - NEAR) &&
            top < y - measuredY + window.innerHeight + NEAR &&
            variant &&
            styleOf(element).visibility === 'visible',
        )
        .map(({ element }) => element);
      isUnusual = !chosen.every((element) => isInFlow(element, boxOf(element)));
    }
    const sections = chosen.map(measure);
    return (isUnusual && moving(true)?.visibleSpans(sections)) || sections;
  };
}
