import type { Span } from '../core/geometry.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { px, zoomOf } from './pixels.ts';
import { rectShowing } from './shapes.ts';

/** Where in the view the box begins that a window is placed in. */
function originOf(window?: HTMLElement): { top: number; left: number } {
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
): (span: Span, hasCuts: boolean) => string {
  const origin = originOf(open);
  const zoom = zoomOf(open ?? original);
  return (span, hasCuts) => {
    // `clip` keeps backdrop filters and blending, and needs no box that could add overflow.
    if (!hasCuts && !window.navigator.vendor.includes('Apple'))
      return `clip:${rectShowing(span, origin.top, zoom)};`;

    // WebKit scrolls only a `clip-path` off the main thread, and cuts that at the window's box.
    const { zIndex, mixBlendMode } = getComputedStyle(original);
    const { body } = document;
    const end = Math.max(body.getBoundingClientRect().top + body.scrollHeight, box.bottom);
    const height = Math.max(Math.min(span.bottom, end) - span.top, 0);
    return `clip-path:inset(0);z-index:${zIndex};mix-blend-mode:${mixBlendMode};top:${px(span.top - origin.top, zoom)};left:${px(-origin.left, zoom)};width:${px(Math.max(windowScroller().clientWidth, box.right), zoom)};height:${px(height, zoom)};`;
  };
}
