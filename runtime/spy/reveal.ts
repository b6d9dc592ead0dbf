import { clamp } from '../core/geometry.ts';
import type { Write } from '../core/loop.ts';
import { isShown } from './isShown.ts';
import type { LinkedSection } from './links.ts';
import { spied } from './spied.ts';

/** Room left beside a revealed link, so that its neighbours show too. */
const ROOM = 32;

/** How far to scroll so that `start` to `end` lies within `0` to `size`. */
function shortfall(start: number, end: number, size: number): number {
  return start >= 0 && end <= size ? 0 : clamp(0, end - size + ROOM, start - ROOM);
}

const mayScroll = (element: Element) => /auto|scroll/.test(getComputedStyle(element).overflow);

/** What can scroll a link without scrolling its section, innermost first. */
export function scrollersAround({ link, element }: LinkedSection): Element[] {
  const scrollers: Element[] = [];
  for (let nav = link.parentElement; nav && !nav.contains(element); nav = nav.parentElement) {
    if (mayScroll(nav)) scrollers.push(nav);
  }
  return scrollers;
}

/** Scrolls a long nav to a link. scrollIntoView() would move the page as well. */
export function reveal(section: LinkedSection): Write | undefined {
  const nav = scrollersAround(section).find(
    (each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight,
  );
  if (!nav || spied.stillNavs.has(nav) || !isShown(nav)) return;
  const box = section.link.getBoundingClientRect();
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
  return () => nav.scrollBy({ left, top, behavior: 'instant' });
}
