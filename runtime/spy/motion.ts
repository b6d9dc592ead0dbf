import type { ScrollState } from './state.ts';

/** Scrolling has ended after this many milliseconds with no movement. */
export const REST = 150;
const FRAME = 1000 / 60;

/** Follows direction and speed from successive positions. It keeps no timer. */
export function createMotion() {
  let lastY: number | undefined;
  let movedAt = -Infinity;
  let direction: ScrollState['direction'] = null;
  let velocity = 0;
  return {
    /** Notes a position, and says whether it is a new one. */
    update(y: number): boolean {
      const distance = y - (lastY ?? y);
      lastY = y;
      if (!distance) return false;
      const now = window.performance.now();
      const elapsed = now - movedAt;
      velocity = Math.abs(distance) / (elapsed < REST ? Math.max(elapsed, 1) : FRAME);
      direction = distance > 0 ? 'down' : 'up';
      movedAt = now;
      return true;
    },
    rest(): void {
      movedAt = -Infinity;
    },
    state(): Pick<ScrollState, 'direction' | 'velocity' | 'isScrolling'> {
      const isScrolling = window.performance.now() - movedAt < REST;
      return { direction, isScrolling, velocity: isScrolling ? velocity : 0 };
    },
  };
}
