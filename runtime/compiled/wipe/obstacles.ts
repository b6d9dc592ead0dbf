// What keeps an element's copies from showing, though they are like it.
import { boxOf } from '../../core/geometry.ts';
import { all } from '../page.ts';

/** What makes an element this much taller than it was at the start is an open menu. */
const OPENED = 50;
/** Far enough in to miss a round corner and a scrollbar. */
const INSET = 20;

/** The result gives the open menus of an element, which may be that element itself. */
export function menuFinder(original: Element): () => DOMRect[] {
  let restingHeight = 0;

  /** The height of the element together with one box in it, if that box shows. */
  function extentWith(inner: Element): number {
    const { top, bottom } = boxOf(original);
    const box = boxOf(inner);
    const middle = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
    return inner.contains(middle) ? Math.max(box.bottom, bottom) - Math.min(box.top, top) : 0;
  }

  return () => {
    const boxes = [original, ...all('*', original)];
    restingHeight ||= Math.max(boxOf(original).height, ...boxes.map(extentWith));
    return boxes.filter((box) => extentWith(box) > restingHeight + OPENED).map(boxOf);
  };
}

/** Whether the element holds a selection or a caret, which no copy can show. */
export function isInUse(original: Element): boolean {
  const selection = getSelection();
  return (
    (selection?.type === 'Range' && selection.containsNode(original, true)) ||
    !!original.querySelector(':read-write:focus')
  );
}

/** Whether something lies over either end of the element. Its copies come later, and may lie over that. */
export function isCovered(original: Element): boolean {
  const { left, right, top, height } = boxOf(original);
  return [left + INSET, right - INSET].some(
    (x) => !original.contains(document.elementFromPoint(x, top + height / 2)),
  );
}
