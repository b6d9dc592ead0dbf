// Whether a section simply scrolls with the window. If not, the part `moving` says what shows of it.
import { boxOf, styleOf, type Span } from '../core/geometry.ts';

export type Side = 'previousElementSibling' | 'nextElementSibling';

export const SIDES: Side[] = ['previousElementSibling', 'nextElementSibling'];

const flows = (element: Element) => /static|relative/.test(styleOf(element).position);

/** Where an element starts on the page. Unlike its box, this is not moved by an entrance animation. */
const laidAt = (element: HTMLElement | null): number =>
  element ? element.offsetTop + laidAt(element.offsetParent as HTMLElement | null) : 0;

function laidSpanOf(element: HTMLElement): Span {
  const top = laidAt(element);
  return { top, bottom: top + element.offsetHeight };
}

/** The nearest sibling on one side that has a box. */
export function neighbourOf(element: Element, side: Side): HTMLElement | null {
  let neighbour = element[side] as HTMLElement | null;
  while (neighbour && !neighbour.offsetHeight) neighbour = neighbour[side] as HTMLElement | null;
  return neighbour;
}

/** Whether a block beside `holder` is as wide as the section in that, and has been pulled over or under it. */
function overlaps(block: HTMLElement | null, holder: Element, section: HTMLElement): boolean {
  if (!block || block.offsetWidth < section.offsetWidth || !flows(block)) return false;
  // What has yet to fade in is on the way to its place.
  const isEntering = [block, holder].some((each) => styleOf(each).opacity !== '1');
  const spanOf = isEntering ? laidSpanOf : boxOf;
  const [theirs, own] = [spanOf(block), spanOf(section)];
  // Offsets are rounded.
  return theirs.top < own.bottom - 2 && own.top < theirs.bottom - 2;
}

/** Whether a section scrolls with the window, no box around it hides any of it, and none lies over it. */
export function isInFlow(section: HTMLElement): boolean {
  const box = boxOf(section);
  for (
    let each: HTMLElement | null = section;
    each && each !== document.body;
    each = each.parentElement
  ) {
    const { top, bottom, x, right } = boxOf(each);
    const isInside = box.top > top - 1 && box.bottom < bottom + 1 && box.x < right && box.right > x;
    if (!flows(each) || (styleOf(each).overflowY !== 'visible' && !isInside)) return false;
    for (const side of SIDES) if (overlaps(neighbourOf(each, side), each, section)) return false;
  }
  return true;
}
