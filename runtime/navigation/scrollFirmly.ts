import type { View } from '../spy/view.ts';

/**
 * Scrolls, and makes it stick. After a jump to an element, Firefox takes back every short scroll
 * until the page is next painted in full. An empty animation has it painted, and changes no style.
 */
export function scrollFirmly(view: View, top: number, behavior: ScrollBehavior = 'instant'): void {
  view.scroller.scroll({ top, behavior });
  view.box.animate(null, 1);
}
