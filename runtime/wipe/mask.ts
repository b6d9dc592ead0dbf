// A mask, not clip-path: clipped pixels stop receiving clicks.

/** How far to each side of an element its mask reaches. */
export const MASK_REACH = 2000;

/** WebKit claims to support `no-clip` and clips anyway; Firefox has no box image. */
export function maskProperty(): string {
  return 'webkitMaskBoxImage' in document.body.style ? '-webkit-mask-box-image' : 'mask';
}

/**
 * A mask of a gradient. There are no clicks outside it, but a large box image is slow to draw, so
 * that reaches only `outset` above and below the element.
 */
export function maskOf(stops: string, outset: number): string {
  const area =
    maskProperty() === 'mask'
      ? `50%/${4 * MASK_REACH}px calc(100% + ${2 * MASK_REACH}px) no-repeat no-clip`
      : `0 fill/0/${outset}px ${MASK_REACH}px`;
  return `linear-gradient(${stops}) ${area}`;
}

/** An inline style less our mask, however the browser spells that. */
export function withoutMask(style: string): string {
  return style.replace(/ ?[\w-]*mask(-bo[\w-]+)?:[^;]*;/g, '');
}
