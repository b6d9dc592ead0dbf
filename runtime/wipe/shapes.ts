import type { Span } from '../core/geometry.ts';
import { px } from './pixels.ts';

/** How far outside an element its overflow is kept. A whole number of pixels at any usual zoom. */
export const REACH = 2000;
/** What hangs further than this above or below an element is no longer wiped with it. */
export const OVERHANG = 100;

/** A `clip` or `clip-path` that shows only this span of a box whose top edge is at `origin`. */
export function rectShowing({ top, bottom }: Span, origin: number, zoom: number): string {
  return `rect(${px(top - origin, zoom)} ${4 * REACH}px ${px(bottom - origin, zoom)} -${2 * REACH}px)`;
}

/** A gradient, `REACH` larger than the element on all sides, that is clear over these spans. */
export function gradientHiding(spans: readonly Span[], origin: number, zoom: number): string {
  const at = (edge: number) => px(edge - origin + REACH * zoom, zoom);
  const stops = spans.map(({ top, bottom }) => `#000 0 ${at(top)},#0000 0 ${at(bottom)}`);
  return `linear-gradient(${stops},#000 0)`;
}
