// Chromium leaves out the content of a box that filters or blends its backdrop while it is clipped
// away, and draws it a frame late. It draws ahead if the box may move.
import { isChromium } from '../../../core/engine.ts';
import { shownIn } from '../../copies/check.ts';

/** Unlike `transform`, `translate` keeps text at its fraction of a pixel. */
const MAY_MOVE = 'translate';

const isFixed = (element: Element, pseudo?: string) =>
  getComputedStyle(element, pseudo).position === 'fixed';

/** Has all of a copy ready for the frame in which its window first shows it. */
export function keepDrawn(copy: HTMLElement): void {
  // Other engines have no need of it, and Firefox would move the text.
  if (!isChromium()) return;
  const shown = shownIn(copy).filter((each) => getComputedStyle(each).display !== 'none');
  const needed = shown.filter((each) => getComputedStyle(each).backdropFilter !== 'none');
  // A box that may move holds the fixed boxes in it. One with a backdrop filter does so anyway.
  const hasFixedBox = (each: Element) =>
    (each !== copy && isFixed(each)) || isFixed(each, '::before') || isFixed(each, '::after');
  if (getComputedStyle(copy).mixBlendMode !== 'normal' && !shown.some(hasFixedBox))
    needed.push(copy);
  for (const each of shown as HTMLElement[]) {
    if (needed.includes(each)) each.style.willChange ||= MAY_MOVE;
    else if (each.style.willChange === MAY_MOVE) each.style.willChange = '';
  }
}
