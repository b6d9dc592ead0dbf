import { styleWriter } from '../core/write.ts';
import { REACH } from './shapes.ts';

/** WebKit claims to support `no-clip` and clips anyway; Firefox has no box image. */
export function maskProperty(element: HTMLElement): string {
  return 'webkitMaskBoxImage' in element.style ? '-webkit-mask-box-image' : 'mask';
}

/** Hides all of an element. It needs no room for what overflows, which would be slow to draw. */
export const HIDING_ALL = `linear-gradient(#0000 ${REACH}px,#0000)`;

/** A setter for an element's mask. A mask, not clip-path: clipped pixels stop receiving clicks. */
export function maskWriter(element: HTMLElement): (gradient?: string) => void {
  const property = maskProperty(element);
  // A snapshot of the page may have kept ours.
  if (/gradient.*000px/.test(element.style.getPropertyValue(property)))
    element.style.removeProperty(property);
  const write = styleWriter(element, property);
  const size = `calc(100% + ${2 * REACH}px)`;
  const area =
    property === 'mask' ? `50%/${size} ${size} no-repeat no-clip` : `0 fill/0/${REACH}px`;
  return (gradient) =>
    write(
      gradient &&
        `${gradient} ${gradient !== HIDING_ALL ? area : property === 'mask' ? '' : '0 fill'}`,
    );
}
