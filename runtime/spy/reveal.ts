import { clamp } from '../core/geometry.ts';
import type { Write } from '../core/loop.ts';
import { page } from '../core/page.ts';

/** Room left beside a revealed link, so that its neighbours show too. */
const ROOM = 32;

/** How far to scroll so that `start` to `end` lies within `0` to `size`. */
function shortfall(start: number, end: number, size: number): number {
  return start >= 0 && end <= size ? 0 : clamp(0, end - size + ROOM, start - ROOM);
}

/** Scrolls a long nav to a link. scrollIntoView() would move the page as well. */
export function reveal(link: Element, section: Element): Write | undefined {
  for (let nav = link.parentElement; nav && !nav.contains(section); nav = nav.parentElement) {
    const { clientWidth, clientHeight } = nav;
    const overflows = nav.scrollWidth > clientWidth || nav.scrollHeight > clientHeight;
    if (!overflows || !/auto|scroll/.test(getComputedStyle(nav).overflow)) continue;
    const box = link.getBoundingClientRect();
    if (page.held.has(nav) || !box.height) return;
    const frame = nav.getBoundingClientRect();
    const x = box.left - frame.left - nav.clientLeft;
    const y = box.top - frame.top - nav.clientTop;
    const left = shortfall(x, x + box.width, clientWidth);
    const top = shortfall(y, y + box.height, clientHeight);
    return () => nav.scrollBy({ left, top, behavior: 'instant' });
  }
}
