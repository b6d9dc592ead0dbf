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
  let chosen: Section[] = [];
  let chosenAt: string;
  let lastY: number;
  let isUnusual: boolean;

  return (y) => {
    // What else moves while the window scrolls is left until it rests. If it is still, a pane may be scrolling.
    const page = `${Math.round(y / STEP)} ${y === lastY && (loop.isScrolling ? performance.now() : loop.version)}`;
    lastY = y;
    if (chosenAt === page) chosen = chosen.map(({ element }) => measure(element));
    else {
      chosenAt = page;
      chosen = all
        .map(measure)
        .filter(
          ({ element, variant, top, bottom }) =>
            variant &&
            bottom > Math.max(top, -NEAR) &&
            top < innerHeight + NEAR &&
            styleOf(element).visibility === 'visible',
        );
      isUnusual = !chosen.every(({ element, box }) => isInFlow(element, box));
    }
    return (isUnusual && moving(true)?.visibleSpans(chosen)) || chosen;
  };
}
