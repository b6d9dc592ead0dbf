import { authoredOffsetOf, insetOf } from '../../core/scrollInsets.ts';
import type { View } from '../../core/view.ts';
import type { Sighting } from '../../navigation/step.ts';
import type { Trip } from '../../navigation/travel.ts';
import { decode } from '../../spy/fragment.ts';

/** A router's own offset is at most this share of the window's height. */
const ROUTERS_REACH = 0.25;

/** Whether the page is where only a hash or an offset of ours can have sent it. */
export function isMisled(
  trip: Trip,
  { y, maxY }: Sighting,
  view: View,
  element: Element | false,
  wasTaken: boolean,
): boolean {
  // Routers keep something of their own in every entry.
  const hasRouter = !!window.history.state;
  const isReturn = !!trip.view;
  // With no hash and no position of its own, a router goes to the top. So does the browser after a lock.
  if (isReturn && y < 1 && (trip.wasLocked || (hasRouter && !element))) return true;
  if (!element) return false;

  const top = view.topOf(element);
  const isAt = (offset: number) =>
    Math.abs(y - Math.max(0, Math.min(top - offset * view.zoom, maxY))) < 2;
  const published = insetOf(view.box, 'scrollPaddingTop') + insetOf(element, 'scrollMarginTop');
  // The browser may have set off before our offset was published.
  if (!trip.hasArrived && !wasTaken && isAt(authoredOffsetOf(element, view))) return true;
  // Some routers read no CSS, and have an offset of their own or none.
  const isNearTop = y < top && y > top - ROUTERS_REACH * window.innerHeight;
  if (isReturn) return isAt(published) || (hasRouter && (isAt(0) || isNearTop));
  // Some scripts add the header's height to our offset.
  if (isAt(2 * published)) return true;

  const isRouted = wasTaken && decode(location.hash.slice(1)) === element.id;
  return isRouted && (isAt(0) || (hasRouter && trip.phase === 'taken' && isNearTop));
}
