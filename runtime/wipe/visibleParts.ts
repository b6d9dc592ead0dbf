import { VARIANT } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import type { Part } from './addOns.ts';
import type { MeasuredSection } from './nearby.ts';
import { snap, snapSpan, zoomOf } from './pixels.ts';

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
function coversOver(pin: Element, still: Set<number>): Span[] {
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
      if (staysPut(block, style)) still.add(snap(top)).add(snap(bottom));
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

/**
 * The parts of a section that show: within the panes around it, and not covered. The edges that do
 * not move with the scroll are added to `still`.
 */
export function visibleParts(section: MeasuredSection, still: Set<number>): Part[] {
  let { top, bottom } = section.box;
  let pin: Element | undefined;
  let isStill = false;
  // The body's overflow is the window's, or as good as that.
  for (
    let node = section.element;
    node !== document.body && node.parentElement;
    node = node.parentElement
  ) {
    const style = getComputedStyle(node);
    if (style.overflowY !== 'visible') {
      const pane = node.getBoundingClientRect();
      top = Math.max(top, pane.top);
      bottom = Math.min(bottom, pane.bottom);
    }
    if (/fixed|sticky/.test(style.position)) pin ??= node;
    isStill ||= staysPut(node, style);
    if (style.position === 'fixed') break;
  }

  let parts: Span[] = [{ top, bottom }];
  if (isStill) still.add(snap(top)).add(snap(bottom));
  if (pin) {
    for (const cover of coversOver(pin, still)) {
      parts = parts
        .flatMap((part) => [
          { top: part.top, bottom: Math.min(part.bottom, cover.top) },
          { top: Math.max(part.top, cover.bottom), bottom: part.bottom },
        ])
        .filter((part) => part.top < part.bottom);
    }
  }
  return parts.map((part) => ({ ...section, ...snapSpan(part) }));
}
