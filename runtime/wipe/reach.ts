import { clamp, styleOf, type Span } from '../core/geometry.ts';
import { snapSpan, zoomOf } from './pixels.ts';

/** How far a gesture may take the page before we next run: from rest, and at most. */
const LEAST_REACH = 300;
const MOST_REACH = 1200;
/** At speed, the reach grows by the way that the page goes in this many milliseconds. */
const AHEAD = 200;

/**
 * The result gives the span of the view whose content may pass under an element before our next
 * frame. It gives nothing while the element moves with the page, since no boundary comes to it then.
 */
export function lookaheadOf(element: HTMLElement): (box: DOMRect, y: number) => Span | undefined {
  /** Where on the page the reach ends: its top, or where a sticky element was last seen before it stuck. */
  let start = 0;
  let lastY: number | undefined;
  let lastTime = 0;
  let lastSpeed = 0;

  return (box, y) => {
    const time = window.performance.now();
    const speed = Math.abs(y - (lastY ?? y)) / Math.max(time - lastTime, 16);
    // One jump is no speed.
    const reach = Math.min(LEAST_REACH + AHEAD * Math.min(speed, lastSpeed), MOST_REACH);
    lastY = y;
    lastTime = time;
    lastSpeed = speed;

    const { position, top } = styleOf(element);
    // Not a number where `top` is `auto`, as for a bar that sticks to the bottom.
    const offset = box.top - parseFloat(top) * zoomOf(element);
    const staysPut = position === 'fixed' || (position === 'sticky' && !(offset > 0.5));
    if (!staysPut) {
      start = y + offset || 0;
      return;
    }
    return snapSpan({ top: box.top - clamp(y - start, 0, reach), bottom: box.bottom + reach });
  };
}
