import { clamp } from '../core/geometry.ts';
import { cached, type Write } from '../core/loop.ts';
import { page } from '../core/page.ts';

/** Room left beside a revealed link, so that its neighbours show too. */
const ROOM = 32;

/** How far to scroll so that `start` to `end` lies within `0` to `size`. */
function shortfall(start: number, end: number, size: number): number {
  return start >= 0 && end <= size ? 0 : clamp(0, end - size + ROOM, start - ROOM);
}

const mayScroll = (element: Element) => /auto|scroll/.test(getComputedStyle(element).overflow);

/** What can scroll a link without scrolling its section, innermost first. */
export function scrollersAround(link: Element, section: Element): Element[] {
  const scrollers: Element[] = [];
  for (let nav = link.parentElement; nav && !nav.contains(section); nav = nav.parentElement) {
    if (cached(mayScroll, nav)) scrollers.push(nav);
  }
  return scrollers;
}

/** Scrolls a long nav to a link. scrollIntoView() would move the page as well. */
export function reveal(link: Element, scrollers: Element[]): Write | undefined {
  const nav = scrollers.find(
    (each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight,
  );
  const box = link.getBoundingClientRect();
  if (!nav || page.held.has(nav) || !box.height) return;
  const frame = nav.getBoundingClientRect();
  const x = box.left - frame.left - nav.clientLeft;
  const y = box.top - frame.top - nav.clientTop;
  const left = shortfall(x, x + box.width, nav.clientWidth);
  const top = shortfall(y, y + box.height, nav.clientHeight);
  return () => nav.scrollBy({ left, top, behavior: 'instant' });
}
