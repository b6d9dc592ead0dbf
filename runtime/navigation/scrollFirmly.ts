import { styleOf } from '../core/geometry.ts';
import type { View } from '../spy/view.ts';

/** The browser scrolls on another thread, and adds what that has moved until it hears of our jump. */
export const DRIFTING_FRAMES = 3;

export const isSmooth = ({ box }: Pick<View, 'box'>): boolean =>
  styleOf(box).scrollBehavior === 'smooth';

/**
 * Scrolls, and makes it stick. After a jump to an element, Firefox takes back every short scroll
 * until the page is next painted in full. An empty animation has it painted, and changes no style.
 */
export function scrollFirmly(
  view: Pick<View, 'box' | 'scroller'>,
  top: number,
  behavior: ScrollBehavior = 'instant',
): void {
  view.scroller.scroll({ top, behavior });
  view.box.animate(null, 1);
}
