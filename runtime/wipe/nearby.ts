import type { Placement, Span } from '../core/geometry.ts';

/** Every section within this many pixels of its view counts as nearby. */
export const HORIZON = 4000;

/** Narrows a long page to the sections around each view, so that a frame need not look at all. */
export function nearbyOf<Section extends Span & Placement>(sections: Section[]): () => Section[] {
  /** Where each view stood when they were last chosen. */
  const views = [...new Set(sections.map(({ view }) => view))].map((view) => ({
    view,
    y: Infinity,
  }));
  let nearby: Section[] = [];
  return () => {
    if (views.some(({ view, y }) => Math.abs(view.y - y) > HORIZON)) {
      for (const each of views) each.y = each.view.y;
      nearby = sections.filter(
        ({ pin, top, bottom, view: { y, height } }) =>
          pin || (bottom >= y - 2 * HORIZON && top <= y + height + 2 * HORIZON),
      );
    }
    return nearby;
  };
}
