import { insetOf } from '../core/scrollInsets.ts';
import { shownTopOf, type View } from '../core/view.ts';
import { isNearTop } from './isNearTop.ts';

/** Whether a view is where the browser's scroll to the target of a hash ends. */
export function isAtHash(target: Element, view: View): boolean {
  const { box, zoom, y, maxY } = view;
  const top = shownTopOf(target, view);
  const inset = (insetOf(box, 'scrollPaddingTop') + insetOf(target, 'scrollMarginTop')) * zoom;
  return isNearTop(target, view) || (top > -1 && (top < inset + 1 || y > maxY - 1));
}

/** Whether that scroll may be under way or done. WebKit's can be smooth, and its steps look like any other. */
export function mayBeHashJump(target: Element | null, view: View): boolean {
  if (!target) return false;
  return getComputedStyle(view.box).scrollBehavior === 'smooth' || isAtHash(target, view);
}
