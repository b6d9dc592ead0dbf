import { loop } from '../core/loop.ts';
import { NOISE } from './pixels.ts';
import type { Section } from './sections.ts';

/** How far anything may move before the sections near the view are chosen again. */
const STEP = 1000;
/** How far from the view a section counts as near: a step, and the furthest that the wipe looks ahead. */
const NEAR = 2200;

export interface MeasuredSection extends Section {
  box: DOMRect;
}

function measure({ element, variant }: Section): MeasuredSection {
  return { element, variant, box: element.getBoundingClientRect() };
}

/**
 * The result takes the scroll position, and gives the sections around the view, measured now. While
 * things move, the far ones are taken to lie on the page where they last did, and all are measured
 * once they stop. An IntersectionObserver would tell which are near, but costs time in each frame
 * for every section.
 */
export function nearbyOf(sections: Section[]): (y: number) => MeasuredSection[] {
  /** Each as it was at `measuredAt`. */
  let all: MeasuredSection[] = [];
  let chosen = all;
  let measuredAt = 0;
  let chosenAt = NaN;
  let last = { y: 0, nearby: all };
  /** The version in which all were measured, if nothing has moved since. */
  let checked: number | undefined;

  function choose(y: number) {
    chosenAt = y;
    const from = y - measuredAt - NEAR;
    const to = from + window.innerHeight + 2 * NEAR;
    chosen = all.filter(({ box }) => box.bottom > from && box.top < to);
    return chosen.map(measure);
  }

  return (y) => {
    const { version, isScrolling } = loop;
    let nearby = chosen.map(measure);
    const hasMovedFrom = (before: MeasuredSection[], scrolled: number, limit: number) =>
      nearby.some(
        ({ box }, index) => Math.abs(box.top + scrolled - (before[index]?.box.top ?? 0)) > limit,
      );
    const isStill = (y === last.y || !isScrolling) && !hasMovedFrom(last.nearby, y - last.y, NOISE);
    const distance = Math.abs(y - chosenAt);
    // With the window still, a pane may be scrolling far ones into view.
    const isThorough =
      (isStill && (isScrolling || checked !== version)) ||
      hasMovedFrom(chosen, y - measuredAt, STEP) ||
      !(distance < 2 * STEP);
    checked = isStill && !isScrolling ? version : undefined;
    if (isThorough) {
      all = sections.map(measure).filter(({ box }) => box.height);
      measuredAt = y;
    }
    if (isThorough || distance >= STEP) nearby = choose(y);
    last = { y, nearby };
    return nearby;
  };
}
