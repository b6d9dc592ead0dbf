import { ELEMENT, SPY } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { placementOf, spanOf, type Span, type View } from '../core/geometry.ts';
import { cached, loop } from '../core/loop.ts';

interface Bar {
  /** The part of the page over which it stays pinned. */
  scope: Element | null;
  /** How far down the view it reaches. */
  bottom: number;
}

/** The bars pinned across the top of a view, also those that are not stuck yet or have slid away. */
function barsOver(view: View): Bar[] {
  const { left, width } = view.scroller.getBoundingClientRect();
  const candidates = new Set<Element>([
    ...findAll(`[${ELEMENT}],[${SPY}]`),
    ...findAll('header,nav').slice(0, 3),
    ...document.elementsFromPoint(left + width / 2, view.top + 1),
  ]);
  const bars: Bar[] = [];
  for (const element of candidates) {
    if (element.parentElement) candidates.add(element.parentElement);
    const { position, top, marginTop } = getComputedStyle(element);
    const isFixed = position === 'fixed';
    if (!isFixed && (position !== 'sticky' || placementOf(element).view !== view)) continue;
    loop.tracked.add(element);
    const box = element.getBoundingClientRect();
    const bottom = parseFloat(top) + box.height + (isFixed ? parseFloat(marginTop) - view.top : 0);
    const middle = left + width / 2;
    if (box.left < middle && middle < box.right && bottom < view.height / 2) {
      bars.push({ scope: isFixed ? document.documentElement : element.parentElement, bottom });
    }
  }
  return bars;
}

function scrollPaddingOf({ scroller, isWindow, height }: View): number {
  const padding = getComputedStyle(isWindow ? document.documentElement : scroller).scrollPaddingTop;
  return (parseFloat(padding) || 0) * (padding.endsWith('%') ? height / 100 : 1);
}

/** How far below the view's top an element lands, where no option says. */
export function offsetOf(element: Element, view: View): number {
  const margin = parseFloat(getComputedStyle(element).scrollMarginTop) || 0;
  return (
    cached(scrollPaddingOf, view) + margin ||
    Math.max(
      0,
      ...cached(barsOver, view).map((bar) => (bar.scope?.contains(element) ? bar.bottom : 0)),
    )
  );
}

/** Where an element lies in the view's content. For a sticky one, where it lies before it sticks. */
export function restingSpanOf(element: Element, view: View): Span {
  // An animation overrides the style without touching the author's DOM.
  const unstick =
    placementOf(element).pin && element.animate({ position: ['static', 'static'] }, 1000);
  const span = spanOf(element, view);
  if (unstick) unstick.cancel();
  return span;
}
