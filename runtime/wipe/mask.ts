import { styleWriter } from '../core/write.ts';
import { OVERHANG, REACH } from './shapes.ts';

export const HIDING_ALL = `linear-gradient(#0000 ${REACH}px,#0000)`;

/** WebKit claims to support `no-clip` and clips anyway; Firefox has no box image. */
export function maskProperty(element: HTMLElement): string {
  return 'webkitMaskBoxImage' in element.style ? '-webkit-mask-box-image' : 'mask';
}

/** A setter for an element's mask. A mask, not clip-path: clipped pixels stop receiving clicks. */
export function maskWriter(element: HTMLElement): (gradient?: string) => void {
  const { style } = element;
  const property = maskProperty(element);
  // A snapshot of the page may have kept ours. Parsed from HTML, it can be read only as longhands.
  const parts = ['', '-source', '-outset'].map((part) => style.getPropertyValue(property + part));
  if (/gradient.*000px/.test(parts.join())) style.removeProperty(property);
  const write = styleWriter(element, property);
  const size = `calc(100% + ${2 * REACH}px)`;
  return (gradient) => {
    // There are no clicks outside a mask, but a large box image is slow to draw.
    const outset = gradient === HIDING_ALL ? OVERHANG : REACH;
    const area =
      property === 'mask'
        ? `50%/${size} ${size} no-repeat no-clip`
        : `0 fill/0/${outset}px ${REACH}px`;
    write(gradient && `${gradient} ${area}`);
  };
}
