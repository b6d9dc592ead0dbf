import type { Span } from '../core/geometry.ts';
import { styleWriter } from '../core/write.ts';
import { gradientHiding, REACH } from './shapes.ts';

/**
 * A setter for the spans of an element that are hidden.
 * A mask, not clip-path: clipped pixels stop receiving clicks.
 */
export function maskWriter(element: HTMLElement): (spans: Span[], origin: number) => void {
  // WebKit claims to support `no-clip` and clips anyway; Firefox has no box image.
  const hasBoxImage = 'webkitMaskBoxImage' in element.style;
  const write = styleWriter(element, hasBoxImage ? '-webkit-mask-box-image' : 'mask');
  const size = `calc(100% + ${2 * REACH}px)`;
  const area = hasBoxImage ? `0 fill/0/${REACH}px` : `50%/${size} ${size} no-repeat no-clip`;
  return (spans, origin) =>
    write(spans.length ? `${gradientHiding(spans, origin)} ${area}` : undefined);
}
