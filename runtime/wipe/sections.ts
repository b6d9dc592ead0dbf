import { SECTION, TARGET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { clamp, placementOf, spanOf, type Placement, type Span } from '../core/geometry.ts';
import type { Strip } from './strips.ts';

export interface Section extends Strip, Placement {
  element: Element;
}

/** The sections that an element of this name reacts to, in page order. */
export function measureSections(name: string): Section[] {
  return findAll(`[${SECTION}]`).flatMap((element) => {
    const variant = element.getAttribute(SECTION)?.trim();
    const targets = element.getAttribute(TARGET)?.match(/\S+/g);
    if (!variant || (targets && !targets.includes(name))) return [];
    const { view, pin } = placementOf(element);
    return { element, variant, view, pin, ...spanOf(element, view) };
  });
}

/** Moves an edge onto a device pixel, so that strips meet with no seam and no sliver. */
export function snap(position: number): number {
  return Math.round(position * devicePixelRatio) / devicePixelRatio;
}

/** How far the window can scroll each way before an edge of a section reaches the element. */
export interface Clearance {
  up: number;
  down: number;
}

/** The sections that overlap a span of the window, in the window's coordinates. Narrows `clearance`. */
export function sectionsIn(
  span: Span,
  sections: readonly Section[],
  clearance: Clearance,
): Strip[] {
  const found: Strip[] = [];
  const note = (edge: number) => {
    if (edge < span.bottom) clearance.up = clamp(span.top - edge, 0, clearance.up);
    if (edge > span.top) clearance.down = clamp(edge - span.bottom, 0, clearance.down);
  };
  for (const section of sections) {
    const { view, pin } = section;
    let { top, bottom } = pin ? section.element.getBoundingClientRect() : section;
    const origin = pin ? 0 : view.top - view.y;
    top += origin;
    bottom += origin;
    if (!view.isWindow) {
      top = Math.max(top, view.top);
      bottom = Math.min(bottom, view.top + view.height);
    }
    note(top);
    note(bottom);
    // An element that scrolls away may move towards a section that stays.
    if (pin) clearance.up = clearance.down = 0;
    if (top < span.bottom && bottom > span.top) {
      found.push({ top: snap(top), bottom: snap(bottom), variant: section.variant });
    }
  }
  return found;
}
