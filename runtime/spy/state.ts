import type { Span } from '../core/geometry.ts';
import type { FramedView as View } from './panes/framedView.ts';
import { sectionProgress } from './progress/progress.ts';

export interface ScrollState {
  y: number;
  /** From 0 at the top to 1 at the bottom. */
  progress: number;
  /** That of the last movement. */
  direction: 'up' | 'down' | null;
  /** In pixels per millisecond; never negative, and 0 at rest. */
  velocity: number;
  isScrolling: boolean;
  maxScroll: number;
  viewportHeight: number;
  /** How far below the view's top the activation line is. */
  offset: number;
}

export interface SectionBounds extends Span {
  height: number;
}

export interface SectionState {
  /** In the scrolled content, so scrolling does not change them. */
  bounds: SectionBounds;
  /** The share of the section that is in view, from 0 to 1. */
  visibility: number;
  progress: number;
  isInViewport: boolean;
  isActive: boolean;
}

/** How many pixels of a section lie in a band of the view. */
export function visibleHeight(section: Span, band: Span, y: number): number {
  return Math.max(
    0,
    Math.min(section.bottom, y + band.bottom) - Math.max(section.top, y + band.top),
  );
}

export function sectionStateOf(
  { top, bottom }: Span,
  band: Span,
  view: View,
  isActive: boolean,
): SectionState {
  const visible = visibleHeight({ top, bottom }, band, view.y);
  return {
    bounds: { top, bottom, height: bottom - top },
    visibility: visible && visible / (bottom - top),
    progress: sectionProgress({ top, bottom }, view),
    isInViewport: visible > 0,
    isActive,
  };
}
