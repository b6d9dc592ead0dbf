import type { Span } from '../core/geometry.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { px, zoomOf } from './pixels.ts';
import { rectShowing } from './shapes.ts';

/** Where in the view the box begins that a window is placed in. */
export function originOf(window?: HTMLElement): { top: number; left: number } {
  const at = (side: 'top' | 'left') =>
    window
      ? window.getBoundingClientRect()[side] - parseFloat(window.style[side]) * zoomOf(window)
      : 0;
  return { top: at('top'), left: at('left') };
}

/** Gives the styles with which an element's windows show only a span of the view. */
export function windowClip(
  original: HTMLElement,
  box: DOMRect,
  open?: HTMLElement,
): (span: Span) => string {
  const origin = originOf(open);
  const zoom = zoomOf(open ?? original);
  // `clip` keeps backdrop filters and blending, and needs no box that could add overflow.
  if (!window.navigator.vendor.includes('Apple'))
    return (span) => `clip:${rectShowing(span, origin.top, zoom)};`;

  // WebKit scrolls only a `clip-path` off the main thread, and cuts that at the window's box.
  const { zIndex, mixBlendMode } = getComputedStyle(original);
  const { body } = document;
  const end = Math.max(body.getBoundingClientRect().top + body.scrollHeight, box.bottom);
  return ({ top, bottom }) =>
    `clip-path:inset(0);z-index:${zIndex};mix-blend-mode:${mixBlendMode};top:${px(top - origin.top, zoom)};left:${px(-origin.left, zoom)};width:${px(windowScroller().clientWidth, zoom)};height:${px(Math.max(Math.min(bottom, end) - top, 0), zoom)};`;
}
