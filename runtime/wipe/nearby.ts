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
 * things move, the far ones are taken to lie on the page where they last did. An IntersectionObserver
 * would tell which are near, but costs time in each frame for every section.
 */
export function nearbyOf(sections: Section[]): (y: number) => MeasuredSection[] {
  /** Each as it was at `measuredAt`. */
  let all: MeasuredSection[] = [];
  let chosen = all;
  let measuredAt = 0;
  let chosenAt = NaN;
  let last: string | undefined;

  return (y) => {
    const nearby = chosen.map(measure);
    const state = `${y} ${nearby.map(({ box }) => box.top)}`;
    const hasStrayed = nearby.some(
      ({ box }, index) => Math.abs(box.top + y - measuredAt - (chosen[index]?.box.top ?? 0)) > STEP,
    );
    const distance = Math.abs(y - chosenAt);
    const isThorough = state === last || hasStrayed || !(distance < 2 * STEP);
    last = state;
    if (!isThorough && distance < STEP) return nearby;

    if (isThorough) {
      all = sections.map(measure).filter(({ box }) => box.height);
      measuredAt = y;
    }
    chosenAt = y;
    const from = y - measuredAt - NEAR;
    const to = from + window.innerHeight + 2 * NEAR;
    chosen = all.filter(({ box }) => box.bottom > from && box.top < to);
    return chosen.map(measure);
  };
}
