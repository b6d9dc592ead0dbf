import type { Span } from '../core/geometry.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { px, zoomOf } from './pixels.ts';
import type { Run } from './runs.ts';
import { rectShowing } from './shapes.ts';

/** Where in the view the box begins that a window is placed in. */
function originOf(window: HTMLElement, zoom: number): { top: number; left: number } {
  const { top, left } = window.getBoundingClientRect();
  const { style } = window;
  return { top: top - parseFloat(style.top) * zoom, left: left - parseFloat(style.left) * zoom };
}

/** Gives the styles with which an element's windows show only a span of the view. */
function windowClip(
  original: HTMLElement,
  box: DOMRect,
  open: HTMLElement,
): (span: Span, hasCuts: boolean) => string {
  const zoom = zoomOf(open);
  const origin = originOf(open, zoom);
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

/**
 * For each run, the styles of its window, its copy and its cutters. `shown` is any window in the
 * page, once the copies have been checked. Until then they show nothing.
 */
export function stylesOf(
  runs: readonly Run[],
  original: HTMLElement,
  box: DOMRect,
  placement: string,
  shown?: HTMLElement | false,
): string[][] {
  const clip = shown && windowClip(original, box, shown);
  return runs.map(({ moving, still, cuts = [] }) => [
    !clip ? 'clip-path:inset(0);' : moving ? clip(moving, cuts.length > 0) : '',
    placement + (still ? `clip:${rectShowing(still, box.top, zoomOf(original))};` : ''),
    ...cuts.map((cut) => cut.styleAt(moving?.top ?? 0)),
  ]);
}
