import type { Position } from './store.ts';

export const pageLinkIn = (scroller: Element): HTMLAnchorElement | null =>
  scroller.querySelector('[aria-current=page]');

/** Along one axis: `wanted` if that shows a stretch of the content, or else what has it in the middle. */
function showing(wanted: number, start: number, length: number, room: number): number {
  const isInView = start > wanted - 1 && start + length < wanted + room + 1;
  return isInView ? wanted : start - (room - length) / 2;
}

/**
 * Where a keyed element starts on a page that a link has led to, given where it was on the last.
 * Only a sidebar has such a place: the one that it had, as long as that shows the link to this page.
 */
export function placeOnArrival(
  scroller: Element,
  link: Element | null,
  carried?: Position,
): Position | undefined {
  if (!scroller.closest('nav,aside')) return;
  const box = link?.getBoundingClientRect();
  if (!box?.height) return carried;
  const [left, top] = carried ?? [0, 0];
  const { x, y } = scroller.getBoundingClientRect();
  return [
    // By its middle, since a long title may overflow a list that is not meant to scroll sideways.
    showing(left, box.x + box.width / 2 - x + scroller.scrollLeft, 0, scroller.clientWidth),
    Math.max(0, showing(top, box.y - y + scroller.scrollTop, box.height, scroller.clientHeight)),
  ];
}
