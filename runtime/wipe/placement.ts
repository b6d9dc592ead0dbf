import { px, zoomOf } from './pixels.ts';

/** How the windows and their copies are laid over the original. */
export interface Placement {
  /** Where the windows' top edge will be, in the view. */
  top: number;
  windowStyle: string;
  copyStyle: string;
  isFixed: boolean;
  /** Whether a copy has been seen to lie on the original. */
  isInPlace: boolean;
}

/**
 * A copy is left to the author's own styles, so that the browser moves it as it moves the original.
 * Only if it is then found elsewhere is it pinned to where the original is, frame by frame.
 * The result takes a copy in the page that wears the original's variant, and its window.
 */
export function placer(original: HTMLElement) {
  /** Where on the page the box begins that windows are placed in. */
  const origin = { top: 0, left: 0 };
  /** Where on the page a sticky element lies before it sticks. */
  let start = Infinity;
  let pin: typeof origin | undefined;
  let misses = 0;

  return (box: DOMRect, copy?: HTMLElement, frame?: HTMLElement): Placement => {
    const { position, top: line, width, height } = getComputedStyle(original);
    const zoom = zoomOf(original);
    const outerZoom = zoomOf(original.parentElement ?? original);
    const scroll = { top: scrollY, left: scrollX };
    const seen = copy?.getBoundingClientRect();
    const isOff = (['top', 'left', 'bottom', 'right'] as const).some(
      (side) => seen && Math.abs(seen[side] - box[side]) > 0.5,
    );
    misses = isOff ? misses + 1 : 0;

    for (const side of ['top', 'left'] as const) {
      if (frame) {
        const at =
          frame.getBoundingClientRect()[side] +
          scroll[side] -
          parseFloat(frame.style[side]) * outerZoom;
        if (Math.abs(at - origin[side]) > 0.05) origin[side] = at;
      }
      if (pin && seen && isOff) pin[side] += box[side] - seen[side];
    }
    // A window that was first placed by a guess gets one more try.
    if (misses > (position === 'fixed' ? 0 : 1)) pin ??= { top: box.top, left: box.left };

    const placement = {
      top: origin.top - scrollY,
      windowStyle: 'top:0;left:0;',
      copyStyle: '',
      isFixed: position === 'fixed' || !!pin,
      isInPlace: !!seen && (!isOff || misses > 3),
    };
    if (pin) {
      placement.copyStyle = `position:fixed;margin:0;inset:${px(pin.top, zoom)} auto auto ${px(pin.left, zoom)};width:${width};height:${height};`;
    } else if (position !== 'fixed') {
      // The window is the track along which a sticky copy travels.
      let parent = original.parentElement;
      while (parent && !parent.offsetHeight) parent = parent.parentElement;
      const track = parent?.getBoundingClientRect() ?? box;
      const isStuck = position === 'sticky' && box.top < parseFloat(line) * zoom + 0.5;
      start = Math.min(
        box.top + scrollY,
        isStuck ? (start < Infinity ? start : track.top + scrollY) : Infinity,
      );
      placement.top = start - scrollY;
      placement.windowStyle = `top:${px(start - origin.top, outerZoom)};left:${px(box.left + scrollX - origin.left, outerZoom)};width:${px(box.width, outerZoom)};height:${px(track.bottom - placement.top, outerZoom)};`;
      placement.copyStyle = `margin:0;width:${width};${position === 'sticky' ? '' : 'position:relative;inset:0;'}`;
    }
    return placement;
  };
}
