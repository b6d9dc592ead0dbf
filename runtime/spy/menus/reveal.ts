import { clamp } from '../../core/geometry.ts';
import { spied } from '../spied.ts';
import type { Linked } from '../track.ts';
import { scrollerAround } from '../view.ts';

/** Room left beside a revealed link, so that its neighbours show too. */
const ROOM = 32;

/** How far to scroll so that `start` to `end` lies within `0` to `size`. */
function shortfall(start: number, end: number, size: number): number {
  return start >= 0 && end <= size ? 0 : clamp(0, end - size + ROOM, start - ROOM);
}

/** Scrolls a long nav to a link. scrollIntoView() would move the page as well. */
function reveal({ link, element }: Linked): void {
  const nav = scrollerAround(link, element);
  if (!nav || spied.stillNavs?.has(nav)) return;
  if (nav.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false) return;
  const box = link.getBoundingClientRect();
  const frame = nav.getBoundingClientRect();
  // A closed drawer is left as it is, to open at its top.
  const isInWindow =
    Math.max(frame.top, 0) < Math.min(frame.bottom, window.innerHeight) &&
    Math.max(frame.left, 0) < Math.min(frame.right, document.documentElement.clientWidth);
  if (!box.height || !isInWindow) return;
  const x = box.left - frame.left - nav.clientLeft;
  const y = box.top - frame.top - nav.clientTop;
  const left = shortfall(x, x + box.width, nav.clientWidth);
  const top = shortfall(y, y + box.height, nav.clientHeight);
  nav.scrollBy({ left, top, behavior: 'instant' });
}

/** Each nav's link that was last brought into view. The reader may scroll the nav on from there. */
const revealed = new WeakMap<Element, Element | undefined>();

/** Brings a nav's current links into view, once. */
export function revealCurrent(current: Linked[], nav: Element): void {
  const link = current[0]?.link;
  if (revealed.get(nav) === link) return;
  revealed.set(nav, link);
  // A frame later, since the marks may unfold the list that the link is in.
  if (link) requestAnimationFrame(() => current.forEach(reveal));
}
