import type { Span } from '../../core/geometry.ts';
import type { PlacedSection } from '../nearby.ts';
import { clipperOf } from '../clipperOf.ts';
import { byPaintOrder } from '../paintOrder.ts';
import { snap, snapSpan } from '../pixels.ts';
import { coversOver, staysPut } from './covers.ts';

export interface VisibleSpan extends PlacedSection {
  /** Those of its edges that do not move with the scroll. */
  still?: number[];
}

/** Whether less than half of a box lies between two sides, where there is room for more. */
function isAside(box: DOMRect, { left, right }: { left: number; right: number }): boolean {
  const shown = Math.min(box.right, right) - Math.max(box.left, left);
  return shown < Math.min(box.width, right - left) / 2;
}

/** The spans of a section that show: within the panes around it, and not covered. */
function spansOf(section: PlacedSection): VisibleSpan[] {
  const { element, box } = section;
  if (isAside(box, { left: 0, right: window.innerWidth })) return [];
  let { top, bottom } = box;
  let pin: Element | undefined;
  let isStill = false;
  // The body's overflow is the window's, or as good as that.
  for (
    let node: Element | null = element;
    node?.parentElement && node !== document.body;
    node = clipperOf(node)
  ) {
    const style = getComputedStyle(node);
    const pane = node.getBoundingClientRect();
    if (style.overflowX !== 'visible' && isAside(box, pane)) return [];
    if (style.overflowY !== 'visible') {
      top = Math.max(top, pane.top);
      bottom = Math.min(bottom, pane.bottom);
    }
    if (/fixed|sticky/.test(style.position)) pin ??= node;
    isStill ||= staysPut(node, style);
  }

  let spans: Span[] = [{ top, bottom }];
  const still = isStill ? [snap(top), snap(bottom)] : [];
  for (const cover of coversOver(pin ?? element, still)) {
    spans = spans
      .flatMap((span) => [
        { top: span.top, bottom: Math.min(span.bottom, cover.top) },
        { top: Math.max(span.top, cover.bottom), bottom: span.bottom },
      ])
      .filter((span) => span.top < span.bottom);
  }
  return spans.map((span) => ({ ...section, ...snapSpan(span), still }));
}

function opacityOf(element: Element | null): number {
  return element ? +getComputedStyle(element).opacity * opacityOf(element.parentElement) : 1;
}

/** Whether a section is a slide that has faded out, with another showing in its place. */
function isFadedOut({ element, top }: PlacedSection, sections: PlacedSection[]): boolean {
  return sections.some(
    (other) =>
      Math.abs(other.top - top) < 1 &&
      !other.element.contains(element) &&
      opacityOf(element) < 0.5 &&
      opacityOf(other.element) >= 0.5,
  );
}

const overlap = (a: PlacedSection, b: PlacedSection) =>
  a.top < b.bottom &&
  b.top < a.bottom &&
  !a.element.contains(b.element) &&
  !b.element.contains(a.element);

/** What shows of each section. Later ones cover earlier ones. */
export function visibleSpans(sections: PlacedSection[]): PlacedSection[] {
  const spans = sections.filter((section) => !isFadedOut(section, sections)).flatMap(spansOf);
  const isStacked = spans.some((a) => spans.some((b) => overlap(a, b)));
  return isStacked ? spans.sort((a, b) => byPaintOrder(a.element, b.element)) : spans;
}
