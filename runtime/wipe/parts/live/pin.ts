import { boxOf, styleOf } from '../../../core/geometry.ts';
import { changeAtOnce } from '../../animations.ts';
import type { Copy } from '../../copies/copy.ts';
import { px, zoomOf } from '../../pixels.ts';
import { important } from '../../copies/windowStyles.ts';

/**
 * If the model is not where its original is, moves all copies by as much, whatever they are fixed to.
 * Gives the styles that did it.
 */
export function pin(copies: Copy[], { original, element }: Copy): string | undefined {
  const theirs = boxOf(original);
  const ours = boxOf(element);
  if (Math.hypot(ours.x - theirs.x, ours.y - theirs.y, ours.width - theirs.width) < 0.1) return;
  const zoom = zoomOf(original);
  const { top, left, marginTop, marginLeft } = styleOf(element);
  const at = (inset: string, margin: string, shift: number) =>
    px((parseFloat(inset) + parseFloat(margin)) * zoom + shift, zoom);
  const inset = `${at(top, marginTop, theirs.y - ours.y)} auto auto ${at(left, marginLeft, theirs.x - ours.x)}`;
  const style = `position:fixed;margin:0;inset:${inset};width:${styleOf(original).width};`;
  for (const copy of copies) {
    copy.style += important(style);
    changeAtOnce(copy.element, () => copy.follow(original));
  }
  return style;
}
