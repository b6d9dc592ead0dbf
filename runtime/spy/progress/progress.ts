import { clamp, type Span } from '../../core/geometry.ts';
import type { FramedView as View } from '../panes/framedView.ts';

type Scroll = Pick<View, 'y' | 'maxY' | 'height'>;

export function pageProgress({ y, maxY }: Scroll): number {
  // A fractional page height leaves the last fraction of a pixel out of reach.
  return maxY > 0 && y > 0 ? (y > maxY - 1 ? 1 : y / maxY) : 0;
}

/** From 0 as a section enters to 1 as it leaves, or as near to either as the page can scroll. */
export function sectionProgress({ top, bottom }: Span, view: Scroll): number {
  const start = clamp(top - view.height, 0, view.maxY);
  return pageProgress({ ...view, y: view.y - start, maxY: Math.min(bottom, view.maxY) - start });
}
