import { styleOf } from '../core/geometry.ts';

/** Boxes in the flow are painted over a negative `z-index`, and under all else that is positioned. */
const IN_FLOW = -0.5;

/** The level at which an element is painted among the others in `outer`. The outermost group decides. */
function levelIn(outer: Element | null, element: Element): number {
  let level = IN_FLOW;
  for (let each: Element | null = element; each && each !== outer; each = each.parentElement) {
    const { position, zIndex, transform, translate, opacity, isolation } = styleOf(each);
    const isItem = each.parentElement && /flex|grid/.test(styleOf(each.parentElement).display);
    const isGroup =
      position === 'fixed' ||
      position === 'sticky' ||
      transform !== 'none' ||
      translate !== 'none' ||
      opacity !== '1' ||
      isolation === 'isolate';
    if (zIndex !== 'auto' && (position !== 'static' || isItem)) level = Number(zIndex);
    else if (isGroup || (position !== 'static' && level === IN_FLOW)) level = 0;
  }
  return level;
}

/** Sorts elements so that each is painted over those before it. An inner one follows the one around it. */
export function byPaintOrder(a: Element, b: Element): number {
  let outer: Element | null = a;
  while (outer && !outer.contains(b)) outer = outer.parentElement;
  const isNested = outer === a || outer === b;
  const inMarkup = a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  return (!isNested && levelIn(outer, a) - levelIn(outer, b)) || inMarkup;
}
