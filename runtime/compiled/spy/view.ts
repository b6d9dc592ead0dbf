// The window, which is the one view that a compiled page follows.
import { boxOf, styleOf } from '../../core/geometry.ts';
import { carryOf, isPinned } from '../../spy/pin.ts';
import { closest, isPageContent, isRendered, scrollerAround, snaps } from '../../spy/view.ts';
import { root } from '../page.ts';

export const view = { box: root, scroller: root, zoom: 1 };

export const endOfPage = (): number => root.scrollHeight - window.innerHeight;

/** How far a pin has carried an element, as it does a sticky header that a link leads to. */
export function carryAt(element: Element): number {
  const pinned = closest(element, isPinned);
  return pinned ? carryOf(pinned) : 0;
}

/** Where an element starts in the page. */
export const topOf = (element: Element): number =>
  boxOf(element).top + window.scrollY - carryAt(element);

const fixedAround = (element: Element) =>
  closest(element, (box) => styleOf(box).position === 'fixed' && !isPinned(box));

/** Whether scrolling can bring an element into view. */
export const isReachable = (element: Element | null): element is Element =>
  !!element && isRendered(element) && !fixedAround(element);

/** Whether only the full runtime can tell where an element is, or where it lands. */
export function isUnknown(element: Element): unknown {
  const fixed = fixedAround(element);
  // The window takes over the root's overflow, or else the body's.
  const page = styleOf(root).overflow === 'visible' ? document.body : root;
  return (
    (fixed && isPageContent(fixed)) ||
    scrollerAround(element.parentElement, page) ||
    (element.currentCSSZoom ?? 1) !== 1 ||
    snaps(view)
  );
}
