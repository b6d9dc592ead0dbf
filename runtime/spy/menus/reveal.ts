import { clamp } from '../../core/geometry.ts';
import { spied } from '../spied.ts';
import type { Section } from '../track.ts';

/** Room left beside a revealed link, so that its neighbours show too. */
const ROOM = 32;

/** How far to scroll so that `start` to `end` lies within `0` to `size`. */
function shortfall(start: number, end: number, size: number): number {
  return start >= 0 && end <= size ? 0 : clamp(0, end - size + ROOM, start - ROOM);
}

const scrolls = (box: Element) =>
  /auto|scroll/.test(getComputedStyle(box).overflow) &&
  (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth);

/** Scrolls a long nav to a link. scrollIntoView() would move the page as well. */
export function reveal({ link, element }: Required<Section>): void {
  let nav = link.parentElement;
  while (nav && !scrolls(nav)) nav = nav.parentElement;
  if (!nav || nav.contains(element) || spied.stillNavs?.has(nav)) return;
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
