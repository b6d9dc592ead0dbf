import { NOISE, px, zoomOf } from './pixels.ts';

const SIDES = ['top', 'left', 'bottom', 'right'] as const;
/** After this many corrections, a copy is as near to its place as it will get. */
const TRIES = 3;

export interface Placement {
  style: string;
  isInPlace: boolean;
}

/**
 * A fixed element's copy is left to the author's own styles, so that the browser moves the two alike.
 * One that is then found elsewhere, and that of any other element, is pinned to where the original is.
 * The result takes a copy in the page that wears the original's variant.
 */
export function placer(original: HTMLElement) {
  let pin: { top: number; left: number } | undefined;
  let misses = 0;

  return (box: DOMRect, copy?: HTMLElement): Placement => {
    const { position, top, width, height } = getComputedStyle(original);
    const zoom = zoomOf(original);
    const seen = copy?.getBoundingClientRect();
    const isOff = seen && SIDES.some((side) => Math.abs(seen[side] - box[side]) > NOISE);
    misses = isOff ? misses + 1 : 0;
    if (pin && isOff) {
      pin.top += box.top - seen.top;
      pin.left += box.left - seen.left;
    } else if (isOff || position !== 'fixed') {
      // Its `top` leaves out the transform by which it may be sliding, which the copy has too.
      pin ??= { top: parseFloat(top) * zoom || 0, left: box.left };
    }
    return {
      style: pin
        ? `position:fixed;margin:0;inset:${px(pin.top, zoom)} auto auto ${px(pin.left, zoom)};width:${width};height:${height};`
        : '',
      isInPlace: !!seen && (!isOff || misses > TRIES),
    };
  };
}
