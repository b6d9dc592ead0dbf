import type { Frame } from './frame.ts';
import type { Strip } from './strips.ts';

/** The strips that the open windows show, as they lay at one scroll position. */
export interface Held {
  strips: Strip[];
  y: number;
}

/** Whether a boundary is within a frame's reach, and the windows show just what lies there. */
export function isHeld({ layers, reach, y }: Pick<Frame, 'layers' | 'reach' | 'y'>, held: Held) {
  const scrolled = y - held.y;
  const shown = held.strips.filter(
    ({ top, bottom }) => bottom - scrolled > reach.top && top - scrolled < reach.bottom,
  );
  return (
    shown.length > 1 &&
    shown.length === layers.length &&
    shown.every(({ variant, top }, index) => {
      const layer = layers[index];
      return variant === layer?.variant && (!index || Math.abs(top - scrolled - layer.top) < 0.5);
    })
  );
}
