import { shownTopOf, type View } from '../core/view.ts';

/** Whether an element is where browsers and routers put the target of a hash. */
export function isNearTop(element: Element, view: View): boolean {
  const top = shownTopOf(element, view);
  return top > -1 && top < 150;
}
