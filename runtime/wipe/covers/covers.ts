import { VARIANT } from '../../attributes.ts';
import { boxOf, styleOf, type Span } from '../../core/geometry.ts';
import { neighbourOf, SIDES } from '../flow.ts';
import { byPaintOrder } from '../paintOrder.ts';
import { snap, zoomOf } from '../pixels.ts';

/** Whether a box stays where it is while the page scrolls, as of now: a sticky one only while it is stuck. */
export function staysPut(element: Element, { position, top }: CSSStyleDeclaration): boolean {
  return (
    position === 'fixed' ||
    (position === 'sticky' && Math.abs(boxOf(element).top - parseFloat(top) * zoomOf(element)) < 1)
  );
}

function isOpaque({ backgroundColor, backgroundImage, position }: CSSStyleDeclaration): boolean {
  // A gradient or a pattern that is laid over a block is a veil.
  return (
    !/rgba|\//.test(backgroundColor) || (backgroundImage !== 'none' && position !== 'absolute')
  );
}

/** The opaque blocks that are painted over a box. Adds their edges that stay put to `still`. */
export function coversOver(covered: Element, still: number[]): Span[] {
  const box = boxOf(covered);
  const { position } = styleOf(covered);
  const covers: Span[] = [];

  function visit(block: Element) {
    const { top, bottom, left, right } = boxOf(block);
    const isAcross = left < box.x + box.width / 4 && right > box.right - box.width / 4;
    if (!isAcross || top >= box.bottom || bottom <= box.top) return;
    const style = styleOf(block);
    const isGone = style.visibility !== 'visible' || Number(style.opacity) < 0.5;
    if (isGone || style.position === 'fixed' || block.hasAttribute(VARIANT)) return;
    if (isOpaque(style) && byPaintOrder(block, covered) > 0) {
      covers.push({ top, bottom });
      if (staysPut(block, style)) still.push(snap(top), snap(bottom));
    } else for (const child of block.children) visit(child);
  }

  const isHidden = () => covers.some(({ top, bottom }) => top <= box.top && bottom >= box.bottom);
  const isPinned = position === 'fixed' || position === 'sticky';
  for (let node: Element | null = covered; node; node = node.parentElement) {
    for (const side of SIDES) {
      // In the flow only a neighbour can overlap. All that follows a pinned box slides over it.
      const reachesAll = position === 'absolute' || (isPinned && side === 'nextElementSibling');
      let block = neighbourOf(node, side);
      for (; block && !isHidden(); block = reachesAll ? neighbourOf(block, side) : null)
        visit(block);
    }
  }
  return covers;
}
