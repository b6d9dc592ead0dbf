// The window, which is the one view that a compiled page follows.
import { boxOf, clamp, styleOf } from '../../core/geometry.ts';
import { carryOf, isPinned } from '../../spy/pin.ts';
import { stripAround } from '../../spy/sideways/stripAround.ts';
import { closest, isPageContent, isPaneNow, isRendered, snaps } from '../../spy/view.ts';
import { handOver } from '../frames.ts';
import { root } from '../page.ts';

export const view = { box: root, zoom: 1 };

export const endOfPage = (): number => root.scrollHeight - window.innerHeight;

/** The nearest position to this one that the window can scroll to. */
export const withinPage = (y: number): number => clamp(y, 0, endOfPage());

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
export const isReachable = (element: Element): boolean =>
  isRendered(element) && !fixedAround(element);

/** Whether only the full runtime can tell where an element is, or lands. Hands over if so. */
export function isUnknown(element: Element): boolean {
  const fixed = fixedAround(element);
  const isUnusual =
    (fixed && isPageContent(fixed)) ||
    closest(element.parentElement, isPaneNow) ||
    stripAround(element) ||
    (element.currentCSSZoom ?? 1) !== 1 ||
    snaps(view);
  if (isUnusual) handOver();
  return !!isUnusual;
}
