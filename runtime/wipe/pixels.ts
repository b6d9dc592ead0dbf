import type { Span } from '../core/geometry.ts';

/** In pixels: further than anything that we show lies from its element. A whole number at any usual zoom. */
export const FAR = 4000;
/** What hangs further than this above or below an element is no longer wiped with it. */
export const OVERHANG = 100;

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
  return `${(length / zoom).toFixed(2)}px`;
}

/** A style that shows only this span of a positioned box whose top edge is at `origin`. */
export function clipTo({ top, bottom }: Span, origin: number, zoom: number): string {
  return `clip:rect(${px(top - origin, zoom)} 8000px ${px(bottom - origin, zoom)} -4000px);`;
}
