import { insetOf } from '../core/scrollInsets.ts';
import { shownTopOf, type View } from '../core/view.ts';
import { isNearTop } from './isNearTop.ts';

/** Whether the browser's own scroll to the target of a hash could have brought a view to where it is. */
export function mayBeHashJump(target: Element | null, view: View): boolean {
  if (!target) return false;
  const { box, zoom, y, maxY } = view;
  // WebKit obeys this on a reload too, and the steps of a smooth scroll look like any other.
  if (getComputedStyle(box).scrollBehavior === 'smooth' || isNearTop(target, view)) return true;
  const top = shownTopOf(target, view);
  const inset = (insetOf(box, 'scrollPaddingTop') + insetOf(target, 'scrollMarginTop')) * zoom;
  return top > -1 && (top < inset + 1 || y > maxY - 1);
}
