import type { Span } from '../core/geometry.ts';

/** How far outside an element its overflow is kept. A whole number of pixels at any usual zoom. */
export const REACH = 2000;

/** A `clip-path` that shows only these spans of an element whose top edge is at `origin`. */
export function clipShowing(spans: readonly Span[], origin: number): string {
  const left = `-${REACH}px`;
  const right = `calc(100% + ${REACH}px)`;
  const corners = spans.map(({ top, bottom }) => {
    const from = `${top - origin}px`;
    const to = `${bottom - origin}px`;
    return `${left} ${from},${right} ${from},${right} ${to},${left} ${to}`;
  });
  return `polygon(${corners.join() || '0 0'})`;
}

/** A gradient, `REACH` larger than the element on all sides, that is clear over these spans. */
export function gradientHiding(spans: readonly Span[], origin: number): string {
  const stops = spans.map(
    ({ top, bottom }) => `#000 0 ${top - origin + REACH}px,#0000 0 ${bottom - origin + REACH}px`,
  );
  return `linear-gradient(${stops},#000 0)`;
}
