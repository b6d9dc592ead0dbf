import { boxOf, styleOf, type Span } from '../../core/geometry.ts';
import { px, zoomOf } from '../pixels.ts';

/** The style of a window whose box is its run. `origin` is where in the view its `top` counts from. */
export function cutToBox(
  window: HTMLElement,
  run: Span,
  origin: number,
  original: HTMLElement,
): string {
  const zoom = zoomOf(original);
  const { zIndex, mixBlendMode } = styleOf(original);
  const { body, documentElement } = document;
  const box = boxOf(original);
  const left = (parseFloat(window.style.left) || 0) * zoom - boxOf(window).left;
  const end = Math.max(boxOf(body).top + body.scrollHeight, box.bottom);
  const width = Math.max(documentElement.clientWidth, box.right);
  const height = Math.max(Math.min(run.bottom, end) - run.top, 0);
  return `clip-path:inset(0);z-index:${zIndex};mix-blend-mode:${mixBlendMode};top:${px(run.top - origin, zoom)};left:${px(left, zoom)};width:${px(width, zoom)};height:${px(height, zoom)};`;
}
