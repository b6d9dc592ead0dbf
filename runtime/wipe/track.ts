import type { Span } from '../core/geometry.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { zoomOf } from './pixels.ts';

/**
 * The result narrows a span of the view to the part that can pass under an element. It gives nothing
 * while the element moves with the page, since no boundary comes to it then.
 */
export function trackOf(element: HTMLElement) {
  /** Where on the page a sticky element was last seen before it stuck. */
  let start = -Infinity;
  return (box: DOMRect, reach: Span): Span | undefined => {
    const { position, top } = getComputedStyle(element);
    if (position === 'fixed') return reach;
    if (position !== 'sticky') return;
    if (box.top > parseFloat(top) * zoomOf(element) + 0.5)
      return void (start = box.top + windowScroller().scrollTop);
    let parent = element.parentElement;
    while (parent && !parent.offsetHeight) parent = parent.parentElement;
    const end = parent?.getBoundingClientRect().bottom ?? 0;
    if (end < box.bottom + 0.5) return;
    return {
      top: Math.max(reach.top, Math.min(start - windowScroller().scrollTop, box.top)),
      bottom: Math.min(reach.bottom, end),
    };
  };
}
