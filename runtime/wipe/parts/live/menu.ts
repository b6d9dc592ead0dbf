import { boxOf, styleOf, type Span } from '../../../core/geometry.ts';
import { clipperOf } from '../../clipperOf.ts';
import { isSeen, shownIn } from '../../copies/check.ts';
import { OVERHANG } from '../../pixels.ts';

/** What has come out of an element by less than this is no menu. */
const LEAST_HANG = 20;

/**
 * The open menus of an element: what hangs far out of it or has just come out, or all of it if it
 * has itself grown from a bar. A tall side bar is no menu.
 */
export function menusOf(original: Element, hasGrown: boolean, restingExtent: number): Span[] {
  const box = boxOf(original);
  if (box.height > restingExtent + OVERHANG && box.width > window.innerWidth / 2) return [box];
  const menus: Span[] = [];

  function isClipped(element: Element): boolean {
    const clipper = clipperOf(element);
    return (
      !!clipper &&
      original.contains(clipper) &&
      (styleOf(clipper).overflowY !== 'visible' || isClipped(clipper))
    );
  }

  for (const element of shownIn(original)) {
    const own = boxOf(element);
    const hang = Math.max(box.top - own.top, own.bottom - box.bottom);
    const isInView =
      own.right > Math.max(own.left, 0) &&
      own.left < window.innerWidth &&
      own.bottom > 0 &&
      own.top < window.innerHeight;
    const hangsOut = hang > (hasGrown ? LEAST_HANG : OVERHANG);
    if (hangsOut && isInView && isSeen(element) && !isClipped(element)) menus.push(own);
  }
  return menus;
}
