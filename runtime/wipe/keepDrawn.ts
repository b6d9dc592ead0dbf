// Chromium leaves out the content of a box that filters or blends its backdrop while it is clipped
// away, and draws it a frame late. It draws ahead if the box may move.
import { DRAWN } from '../attributes.ts';

/** Unlike `transform`, `translate` keeps text at its fraction of a pixel. */
export const DRAWN_RULE = `[${DRAWN}]{will-change:translate}`;

function shownIn(element: Element): Element[] {
  if (getComputedStyle(element).display === 'none') return [];
  return [element, ...[...element.children].flatMap(shownIn)];
}

const isFixed = (element: Element, pseudo?: string) =>
  getComputedStyle(element, pseudo).position === 'fixed';

/** Has all of a copy ready for the frame in which its window first shows it. */
export function keepDrawn(copy: Element): void {
  // Other engines have no need of it, and Firefox would move the text.
  if (!window.navigator.vendor.includes('Google')) return;
  const shown = shownIn(copy);
  const needed = new Set(shown.filter((each) => getComputedStyle(each).backdropFilter !== 'none'));
  // A box that may move holds the fixed boxes in it. One with a backdrop filter does so anyway.
  const hasFixedBox = (each: Element) =>
    (each !== copy && isFixed(each)) || isFixed(each, '::before') || isFixed(each, '::after');
  if (getComputedStyle(copy).mixBlendMode !== 'normal' && !shown.some(hasFixedBox))
    needed.add(copy);
  for (const each of shown) each.toggleAttribute(DRAWN, needed.has(each));
}
