import { boxOf } from '../../core/geometry.ts';
import { all } from '../page.ts';

/** What makes an element this much taller than it was at the start is an open menu. */
const OPENED = 50;

/** The result gives the open menus of an element, which may be that element itself. */
export function menuFinder(original: Element): () => Element[] {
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
    return boxes.filter((box) => extentWith(box) > restingHeight + OPENED);
  };
}
