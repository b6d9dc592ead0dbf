import { windowScroller } from '../core/windowScroller.ts';
import type { Section } from './sections.ts';

/** How far anything may move before the sections near the view are chosen again. */
const HORIZON = 3000;

export interface MeasuredSection extends Section {
  box: DOMRect;
}

export function measure({ element, variant }: Section): MeasuredSection {
  return { element, variant, box: element.getBoundingClientRect() };
}

/**
 * Gives the sections around the view, measured now. While they move, the far ones are left alone.
 * An IntersectionObserver would tell which are near, but costs time in each frame for every section.
 */
export function nearbyOf(sections: Section[]): () => MeasuredSection[] {
  let nearby: MeasuredSection[] = [];
  /** Positions when the sections were chosen, and in the last frame. */
  let chosen: number[] = [];
  let last: number[] = [];
  const positions = () => [windowScroller().scrollTop, ...nearby.map(({ box }) => box.top)];
  const hasMoved = (from: number[], distance: number) =>
    positions().some(
      (position, index) => Math.abs(position - (from[index] ?? position)) > distance,
    );

  return () => {
    nearby = nearby.map(measure);
    if (!hasMoved(last, 0) || hasMoved(chosen, HORIZON)) {
      nearby = sections
        .map(measure)
        .filter(
          ({ box }) =>
            box.height &&
            box.bottom > -1.5 * HORIZON &&
            box.top < window.innerHeight + 1.5 * HORIZON,
        );
      chosen = positions();
    }
    last = positions();
    return nearby;
  };
}
