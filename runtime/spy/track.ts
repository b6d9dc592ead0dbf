import { OFFSET } from '../attributes.ts';
import { remembered } from '../core/cached.ts';
import type { Stop } from '../core/listen.ts';
import { loop, type Rest, type Write } from '../core/loop.ts';
import { isReachable, placementOf } from '../core/placement.ts';
import { topOf, viewOf, type View } from '../core/view.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { choose, DEFAULT_HYSTERESIS, thresholdOf } from './choose.ts';
import { findBars, offsetOf } from './offset.ts';
import { spied } from './spied.ts';

export interface Section {
  id: string;
  element: Element;
  /** In place of the general offset. */
  offset?: number;
}

export interface TrackOptions {
  container?: Element | null;
  offset?: number;
  hysteresisMargin?: number;
  /** The scroll position at which a section becomes current, given that at which it lands. */
  arrivalOf?(landing: number, section: Section, view: View): number;
}

/** Sections along one view, as of the last frame in which the current one could change. */
export interface Track {
  view: View;
  /** In page order. A new array whenever they have been looked for again. */
  sections: Section[];
  current?: Section;
  bars: Element[];
  viewNow(): View;
  offsetOf(section: Section): number;
  /** Adds a watcher that reads whenever the track has. */
  watch(read: () => Write | false | void): Stop;
  stop: Stop;
}

const isLost = (section?: Section) => section && !isReachable(section.element);
const scrollerOf = ({ element }: Section) => placementOf(element).scroller;

/** Each element's first section, from the top down. */
function inPageOrder(sections: Section[], view: View): Section[] {
  const places = new Map<Element, [section: Section, top: number]>();
  for (const section of sections) {
    const { element } = section;
    if (!places.has(element)) places.set(element, [section, topOf(element, view)]);
  }
  return [...places]
    .sort(
      ([a, [, topOfA]], [b, [, topOfB]]) =>
        topOfA - topOfB || (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1),
    )
    .map(([, [section]]) => section);
}

/** Follows the current section in one view: the container, else the window if it has any, else the first's. */
export function watchTrack(find: () => Section[], options: TrackOptions): Track {
  const { container, arrivalOf, hysteresisMargin = DEFAULT_HYSTERESIS } = options;
  let found: Section[] = [];
  let lost: Section[] = [];
  /** The section whose view is followed. */
  let guide: Section | undefined;
  let sortedAtWidth: number | undefined;
  let version: number | undefined;
  let index = -1;
  /** How far the window can scroll up and down before the answer may change. */
  let room: [number, number] = [0, 0];

  const placement = () =>
    guide && !container ? placementOf(guide.element) : { scroller: container ?? windowScroller() };
  const viewNow = () => viewOf(placement());
  const indexOf = (element?: Element) =>
    track.sections.findIndex((section) => section.element === element);

  function sort() {
    const reachable = found.filter((section) => !isLost(section));
    lost = found.filter(isLost);
    guide = reachable.find((section) => scrollerOf(section) === windowScroller()) ?? reachable[0];
    const view = viewNow();
    const belongs = (section: Section) =>
      container?.contains(section.element) ?? scrollerOf(section) === view.scroller;
    track.sections = inPageOrder(reachable.filter(belongs), view);
    track.bars = findBars(view);
    index = indexOf(track.current?.element);
    sortedAtWidth = window.innerWidth;
  }

  function findCurrent() {
    const { scroller, y, maxY } = (track.view = viewNow());
    const { sections, view } = track;
    const { destination } = spied;
    const last = sections.at(-1);
    const arrivalAt = remembered((section: Section) => {
      const landing = topOf(section.element, view) - track.offsetOf(section);
      return arrivalOf?.(landing, section, view) ?? landing;
    });
    const lastArrival = last ? arrivalAt(last) : 0;
    const threshold = (section?: Section) =>
      section ? thresholdOf(arrivalAt(section), lastArrival, sections.length, maxY) : Infinity;
    const named = destination ? indexOf(destination.element) : -1;
    // On the way somewhere, the answer is that of the destination.
    const position = destination?.scroller === scroller ? destination.y : y;
    index = named < 0 ? choose(sections, threshold, position, index, hysteresisMargin) : named;
    const current = sections[index];
    // The very top has no hysteresis, and no hash.
    const from = Math.max(1, current ? threshold(current) - hysteresisMargin : 0);
    room = destination || y < 1 ? [0, 0] : [y - from, threshold(sections[index + 1]) - y];
    return current;
  }

  // Only a few sections are looked at, so that an unrelated change costs the same on any page.
  function read(rest: Rest) {
    const hasChanged = version !== loop.version;
    version = loop.version;
    const isOutdated =
      hasChanged &&
      (sortedAtWidth !== window.innerWidth ||
        !lost.every(isLost) ||
        [guide, track.sections.at(-1)].some(isLost));
    if (isOutdated) sort();
    let current = findCurrent();
    // A section that has been hidden since reads as being at the top, so it may have been chosen.
    if (isLost(current)) {
      sort();
      current = findCurrent();
    }
    track.current = current;
    rest(...room);
  }

  const track: Track = {
    view: viewNow(),
    sections: [],
    bars: [],
    viewNow,
    offsetOf: ({ element, offset = options.offset }) =>
      offsetOf(element, track.view, track.bars, offset),
    watch: (follow) =>
      loop.watch({
        attributes: [],
        read(rest) {
          rest(...room);
          return follow();
        },
      }),
    stop: loop.watch({
      attributes: ['id', 'name', 'href', OFFSET],
      measure() {
        found = find();
        sortedAtWidth = version = undefined;
      },
      read,
    }),
  };
  return track;
}
