import type { Span } from '../core/geometry.ts';

/** In pixels. Less than this is no movement. */
export const NOISE = 0.05;

/** Moves an edge onto a device pixel, so that strips meet with no seam and no sliver. */
export function snap(position: number): number {
  return Math.round(position * window.devicePixelRatio) / window.devicePixelRatio;
}

export function snapSpan({ top, bottom }: Span): Span {
  return { top: snap(top), bottom: snap(bottom) };
}

/** How many of the view's pixels one pixel in an element's styles makes. */
export function zoomOf(element: Element): number {
  return element.currentCSSZoom || 1;
}

/** A length in the view as a length in a style. Rounded, so that noise is no change. */
export function px(length: number, zoom: number): string {
  return `${+(length / zoom).toFixed(2)}px`;
}
