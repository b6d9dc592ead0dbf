import { boxOf, styleOf, type Span } from '../../core/geometry.ts';
import { OVERHANG } from '../../wipe/pixels.ts';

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

  function visit(element: Element, isClipped: boolean) {
    const { display, opacity, visibility, overflowY, position } = styleOf(element);
    if (display === 'none' || opacity === '0') return;
    const own = boxOf(element);
    const hang = Math.max(box.top - own.top, own.bottom - box.bottom);
    const isInView =
      own.right > Math.max(own.left, 0) &&
      own.left < window.innerWidth &&
      own.bottom > 0 &&
      own.top < window.innerHeight;
    isClipped &&= position !== 'fixed';
    const isShown =
      isInView && !isClipped && visibility === 'visible' && element.checkVisibility?.() !== false;
    if (isShown && hang > (hasGrown ? LEAST_HANG : OVERHANG)) menus.push(own);
    for (const child of element.children) visit(child, isClipped || overflowY !== 'visible');
  }
  visit(original, false);
  return menus;
}
