import { OFFSET } from '../attributes.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { loop, type Rest, type Write } from '../core/loop.ts';
import { isReachable, isUnknown, panes, viewOf, type View } from '../core/view.ts';
import { choose, DEFAULT_HYSTERESIS, thresholdOf } from './choose.ts';
import { findBars, FOLLOWING, offsetOf } from './offset.ts';
import { spied } from './spied.ts';

export interface Section {
  id: string;
  element: Element;
  /** In place of the general offset. */
  offset?: number;
  /** What leads to it. */
  link?: Element;
}

export interface TrackOptions {
  offset?: number;
  hysteresisMargin?: number;
  /** In place of the view that the sections are found to be in. */
  view?(): View;
  /** The scroll position at which a section becomes current, given that at which it lands. */
  arrivalOf?(landing: number, section: Section): number;
}

/** Sections along one view, as of the last frame in which the current one could change. */
export interface Track {
  /** In page order, once for each link. A new array whenever they have been looked for again. */
  sections: Section[];
  current?: Section;
  bars: Element[];
  view(): View;
  offsetOf(section: Omit<Section, 'id'>, view: View): number;
  /** Each reads whenever the track has, and may give a write. */
  followers: ((view: View) => Write | void)[];
  stop: Stop;
}

const isLost = (section?: Section) => section && !isReachable(section.element);

/** Follows the current section. */
export function watchTrack(find: () => Section[], options: TrackOptions): Track {
  const { hysteresisMargin = DEFAULT_HYSTERESIS } = options;
  let sections: Section[] = [];
  let lost: Section[] = [];
  /** Sections are looked for again at another width, which may show other links. */
  let width = 0;

  function sort() {
    const found = find();
    lost = found.filter(isLost);
    sections = found.filter((section) => !isLost(section));
    if (!options.view) sections = panes(false)?.inOneView(sections) ?? sections;
    const { topOf } = track.view();
    track.sections = sections.sort(
      ({ element: a }, { element: b }) =>
        topOf(a) - topOf(b) || (b.compareDocumentPosition(a) & FOLLOWING) - 1,
    );
    track.bars = findBars(sections.at(-1)?.element ?? document.body);
    width = window.innerWidth;
  }

  // Only a few sections are looked at, so that a frame costs the same on any page.
  function read(rest: Rest): Write | void {
    if (width !== window.innerWidth || !lost.every(isLost) || isLost(sections.at(-1))) sort();
    const view = track.view();
    const { y, maxY } = view;
    const arrivalAt = (section: Section) => {
      const landing = view.topOf(section.element) - track.offsetOf(section, view);
      return options.arrivalOf?.(landing, section) ?? landing;
    };
    const last = sections[0] ? arrivalAt(sections.at(-1) as Section) : 0;
    const threshold = (section?: Section) =>
      section ? thresholdOf(arrivalAt(section), last, sections.length, maxY) : Infinity;
    const indexOf = (wanted?: Element | false) =>
      sections.findIndex(({ element }) => element === wanted);
    const previous = track.current?.element;
    let index = indexOf(spied.destination);
    if (index < 0) index = choose(sections, threshold, y, indexOf(previous), hysteresisMargin);
    const current = sections[index];
    // A section that has been hidden since reads as being at the top, so it may have been chosen.
    if (isLost(current)) {
      sort();
      return read(rest);
    }
    // The answer stands until the part that can tell has come.
    if (isUnknown(previous) || isUnknown((current ?? sections[0])?.element)) return;
    track.current = current;
    // The very top has no hysteresis, and no hash.
    if (!spied.destination && y >= 1) {
      rest(
        y - Math.max(1, current ? threshold(current) - hysteresisMargin : 0),
        threshold(sections[index + 1]) - y,
      );
    }
    return stopAll(...track.followers.map((follow) => follow(view) as Write | undefined));
  }

  const track: Track = {
    sections,
    bars: [],
    view: options.view ?? (() => viewOf(sections[0]?.element)),
    offsetOf: ({ element, offset = options.offset }, view) =>
      // A landing outlives its nav where a router replaces the body.
      offsetOf(element, view, track.bars[0]?.isConnected ? track.bars : findBars(element), offset),
    followers: [],
    stop: loop.watch({
      attributes: ['id', 'name', 'href', OFFSET],
      measure: () => (width = 0),
      read,
    }),
  };
  return track;
}
