// How an element stands in the view, and how a copy at the end of the page gets to the same place.
import { boxOf, styleOf } from '../../core/geometry.ts';

export interface Stance {
  box: DOMRect;
  /** Whether scrolling leaves it where it is, as of now. */
  staysPut: boolean;
  /** For a sticky one, which the next scroll may change that for: how far it has to go until it sticks. */
  toStick?: number;
  copyStyle: string;
  /** A fixed box with no inset stands where its parent does, so its windows go to its place. */
  windowStyle: string;
}

export function stanceOf(original: HTMLElement): Stance {
  const box = boxOf(original);
  const { position, top, left, width } = styleOf(original);
  let holder: Element | undefined;
  let copyStyle = '';
  for (let each: Element | null = original; each; each = each.parentElement) {
    const style = styleOf(each);
    if (/fixed|sticky/.test(style.position)) holder ??= each;
    // A copy is outside the stacking contexts around its original, so it takes the level of the outermost.
    const isStacking = style.position !== 'static' && style.zIndex !== 'auto';
    if (isStacking && each !== original && each !== document.body)
      copyStyle = `z-index:${style.zIndex};`;
  }
  // Browsers do not paint a sticky box that a clip hides, so every copy is fixed.
  if (position !== 'fixed')
    copyStyle += `position:fixed;margin:0;left:${box.left}px;right:auto;width:${width};`;
  if (holder !== original) copyStyle += `top:${box.top}px;bottom:auto;`;

  // Not a number where `top` is `auto`, as for a bar that sticks to the bottom.
  const toStick =
    holder && styleOf(holder).position === 'sticky'
      ? boxOf(holder).top - parseFloat(styleOf(holder).top) || 0
      : undefined;
  return {
    box,
    staysPut: !!holder && (toStick ?? 0) < 1,
    toStick,
    copyStyle,
    windowStyle: position === 'fixed' ? `top:${top};left:${left};` : '',
  };
}
