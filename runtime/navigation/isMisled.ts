import { idIn } from '../spy/links.ts';
import { authoredOffsetOf, insetOf } from '../spy/scrollInsets.ts';
import type { View } from '../spy/view.ts';
import { isAtOffset, publishedOffsetOf } from './isAtHash.ts';
import type { Trip } from './trip.ts';

/** A router's own offset is at most this share of the window's height. */
const ROUTERS_REACH = 0.25;

/** Whether the page is where only a hash or an offset of ours can have sent it. */
export function isMisled({ plan, course }: Trip, view: View, element: Element | false): boolean {
  // Routers keep something of their own in every entry.
  const hasRouter = !!window.history.state;
  const isReturn = plan.kind === 'return';
  // With no hash and no position of its own, a router goes to the top.
  if (isReturn && view.y < 1 && (plan.mayJumpToTop || (hasRouter && !element))) return true;
  if (!element) return false;

  const isAt = (offset: number) => isAtOffset(element, view, offset);
  const published = publishedOffsetOf(element, view);
  if (isAt(published)) return true;
  // The browser may have set off before our offset was published.
  if (!course.hasArrived && !course.wasTaken && isAt(authoredOffsetOf(element, view))) return true;
  // Some routers read no CSS, and have an offset of their own or none.
  const below = view.topOf(element) - view.y;
  const isNearTop = below > 0 && below < ROUTERS_REACH * window.innerHeight;
  if (isReturn) return hasRouter && (isAt(0) || isNearTop);
  // Some scripts add the header's height to our offset.
  if (isAt(2 * published)) return true;

  const isRouted = course.wasTaken && idIn(location.hash) === element.id;
  if (!isRouted) return false;
  // A target that a router has only just rendered had no margin of ours.
  const padding = insetOf(view.box, 'scrollPaddingTop');
  return isAt(0) || (course.phase === 'taken' && (isAt(padding) || (hasRouter && isNearTop)));
}
