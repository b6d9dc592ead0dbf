import { VARIANT } from '../../attributes.ts';
import type { Span } from '../../core/geometry.ts';
import type { Section } from '../../wipe/nearby.ts';
import { snap, snapSpan, zoomOf } from '../../wipe/pixels.ts';

export interface VisibleSpan extends Section {
  /** Those of its edges that do not move with the scroll. */
  still?: number[];
}

/** Whether a box stays where it is while the page scrolls, as of now: a sticky one only while it is stuck. */
function staysPut(element: Element, { position, top }: CSSStyleDeclaration): boolean {
  return (
    position === 'fixed' ||
    (position === 'sticky' &&
      Math.abs(element.getBoundingClientRect().top - parseFloat(top) * zoomOf(element)) < 1)
  );
}

/** Where a box comes in the order of painting. One that is not positioned comes with its parent. */
function levelOf({ position, zIndex }: CSSStyleDeclaration, outer: number): number {
  return +zIndex || (position === 'static' ? outer : Math.max(outer, 0));
}

/** The opaque blocks that have slid over a pinned box, or that it lies behind. */
function coversOver(pin: Element, still: number[]): Span[] {
  const pinned = pin.getBoundingClientRect();
  const level = levelOf(getComputedStyle(pin), 0);
  const covers: Span[] = [];

  function visit(block: Element, outer: number, least: number) {
    const { top, bottom, left, right } = block.getBoundingClientRect();
    const isAcross = left < pinned.x + pinned.width / 4 && right > pinned.right - pinned.width / 4;
    if (!isAcross || top >= pinned.bottom || bottom <= pinned.top) return;
    const style = getComputedStyle(block);
    if (style.position === 'fixed' || block.hasAttribute(VARIANT)) return;
    const own = levelOf(style, outer);
    const isOpaque = style.backgroundImage !== 'none' || !/rgba|\//.test(style.backgroundColor);
    if (own < least || !isOpaque) for (const child of block.children) visit(child, own, least);
    else {
      covers.push({ top, bottom });
      if (staysPut(block, style)) still.push(snap(top), snap(bottom));
    }
  }

  const isHidden = () =>
    covers.some(({ top, bottom }) => top <= pinned.top && bottom >= pinned.bottom);
  for (let node: Element | null = pin; node; node = node.parentElement) {
    // Of two on one level, the later is painted over the earlier.
    if (node.previousElementSibling) visit(node.previousElementSibling, -0.5, level + 0.1);
    for (let next = node.nextElementSibling; next && !isHidden(); next = next.nextElementSibling) {
      visit(next, -0.5, level);
    }
  }
  return covers;
}

/** Whether less than half of a box lies between two sides, where there is room for more. */
function isAside(box: DOMRect, { left, right }: { left: number; right: number }): boolean {
  const shown = Math.min(box.right, right) - Math.max(box.left, left);
  return shown < Math.min(box.width, right - left) / 2;
}

/** The spans of a section that show: within the panes around it, and not covered. */
function spansOf(section: Section): VisibleSpan[] {
  const { element, box } = section;
  if (isAside(box, { left: 0, right: window.innerWidth })) return [];
  let { top, bottom } = box;
  let pin: Element | undefined;
  let isStill = false;
  // The body's overflow is the window's, or as good as that.
  for (
    let node = element;
    node !== document.body && node.parentElement;
    node = node.parentElement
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
    if (style.position === 'fixed') break;
  }

  let spans: Span[] = [{ top, bottom }];
  const still = isStill ? [snap(top), snap(bottom)] : [];
  for (const cover of pin ? coversOver(pin, still) : []) {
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
function isFadedOut({ element, top }: Section, sections: Section[]): boolean {
  return sections.some(
    (other) =>
      Math.abs(other.top - top) < 1 &&
      !other.element.contains(element) &&
      opacityOf(element) < 0.5 &&
      opacityOf(other.element) >= 0.5,
  );
}

export function visibleSpans(sections: Section[]): Section[] {
  return sections.filter((section) => !isFadedOut(section, sections)).flatMap(spansOf);
}
