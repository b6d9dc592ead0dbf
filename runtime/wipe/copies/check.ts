import { boxOf, styleOf } from '../../core/geometry.ts';
import { folds } from '../parts.ts';
import type { Copy } from './copy.ts';
import { isAlike } from './likeness.ts';

/** An element and its descendants, but for what is folded, or lies inside one that is not displayed. */
export function shownIn(element: Element): Element[] {
  if (folds(false)?.isFolded(element)) return [];
  return [
    element,
    ...(styleOf(element).display === 'none' ? [] : [...element.children].flatMap(shownIn)),
  ];
}

/** Whether every box of a copy lies and looks as in the original, which must wear the same variant. */
export function passes({ original, twinOf }: Copy): boolean {
  return shownIn(original).every((source) => isAlike(source, twinOf(source)));
}

export const isSeen = (element: Element): boolean =>
  element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ??
  styleOf(element).visibility === 'visible';

/** The height of all that can be seen of an element, with what hangs out of it. */
export function extentOf(element: Element): number {
  const edges = shownIn(element)
    .filter((each) => each === element || isSeen(each))
    .map(boxOf)
    .flatMap(({ top, bottom }) => (bottom > Math.max(top, 0) ? [top, bottom] : []));
  return Math.max(Math.max(...edges) - Math.min(...edges), 0);
}
