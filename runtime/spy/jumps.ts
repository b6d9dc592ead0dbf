// Telling a browser's or a router's own jump to the hash from the reader's scrolling.
import { isSettling } from '../core/loadTiming.ts';
import { elementOf } from './links.ts';

/** Whether an element is where browsers and routers put the target of a hash. */
export function isNearTop(element: Element | null): boolean {
  const top = element?.getBoundingClientRect().top ?? -1;
  return top > -1 && top < 150;
}

/** Whether the page has been pulled to an element, soon after its load or a navigation at `since`. */
export function isPulled(
  since: number,
  element: Element | null = elementOf(location.hash),
): boolean {
  return isSettling(since) && isNearTop(element);
}
