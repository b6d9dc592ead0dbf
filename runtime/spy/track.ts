import { OFFSET } from '../attributes.ts';
import type { Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { isReachable, placementOf, type Placement } from '../core/placement.ts';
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

/** Sections along one view, as of this frame for every watcher that was added after it. */
export interface Track {
  view: View;
  /** In page order. A new array whenever they have been looked for again. */
  sections: Section[];
  current?: Section;
  bars: Element[];
  offsetOf(section: Omit<Section, 'id'>): number;
  stop: Stop;
}

const isInWindow = ({ element }: Section) => placementOf(element).scroller === windowScroller();

/** Follows the current section in one view: the container, else the window if it has any, else the first's. */
export function watchTrack(find: () => Section[], options: TrackOptions): Track {
  const { container, arrivalOf, hysteresisMargin = DEFAULT_HYSTERESIS } = options;
  let found: Section[] = [];
  let ignored: Section[];
  /** The section whose view is followed. */
  let guide: Section | undefined;
  let sortedAtWidth: number | undefined;
  let version: number | undefined;
  let index = -1;

  function placement(): Placement {
    if (container) return { scroller: container };
    return guide ? placementOf(guide.element) : { scroller: windowScroller() };
  }

  function belongs({ element }: Section) {
    if (!isReachable(element)) return false;
    if (container) return container.contains(element);
    const { scroller } = placementOf(element);
    return !guide || scroller === track.view.scroller || scroller === windowScroller();
  }

  function sort() {
    const reachable = found.filter(({ element }) => isReachable(element));
    guide = reachable.find(isInWindow) ?? reachable[0];
    const view = (track.view = viewOf(placement()));
    const tops = new Map<Element, number>();
    const sortedTopOf = ({ element }: Section) => tops.get(element) as number;
    ignored = found.filter((section) => !belongs(section));
    track.sections = found
      .filter(
        (section) =>
          belongs(section) &&
          !tops.has(section.element) &&
          tops.set(section.element, topOf(section.element, view)),
      )
      .sort((a, b) => sortedTopOf(a) - sortedTopOf(b) || documentOrder(a.element, b.element));
    track.bars = findBars(view);
    index = indexOf(track.current?.element);
    sortedAtWidth = window.innerWidth;
  }

  const indexOf = (element?: Element) =>
    track.sections.findIndex((section) => section.element === element);

  function chooseIndex() {
    const { sections, view } = track;
    const { destination } = spied;
    const last = sections.at(-1);
    const named = destination ? indexOf(destination.element) : -1;
    if (!last || named >= 0) return named;
    const arrivalAt = (section: Section) => {
      const landing = topOf(section.element, view) - track.offsetOf(section);
      return arrivalOf?.(landing, section, view) ?? landing;
    };
    const lastArrival = arrivalAt(last);
    return choose(
      sections,
      (section) => thresholdOf(arrivalAt(section), lastArrival, sections.length, view.maxY),
      // On the way somewhere, the answer is that of the destination.
      destination?.scroller === view.scroller ? destination.y : view.y,
      index,
      hysteresisMargin,
    );
  }

  function read() {
    const { sections, view } = track;
    track.view = viewOf(placement());
    const hasChanged = version !== loop.version;
    version = loop.version;
    // Only a few sections are looked at, so that an unrelated change costs the same on any page.
    if (hasChanged && (sortedAtWidth !== window.innerWidth || ignored.some(belongs))) sort();
    index = chooseIndex();
    const chosen = track.sections[index];
    const isWrong =
      (hasChanged || chosen !== track.current) &&
      sections === track.sections &&
      (view.scroller !== track.view.scroller ||
        [chosen, guide, sections.at(-1)].some((section) => section && !belongs(section)));
    if (isWrong) {
      sort();
      index = chooseIndex();
    }
    track.current = track.sections[index];
  }

  const track: Track = {
    view: viewOf(placement()),
    sections: [],
    bars: [],
    offsetOf: ({ element, offset = options.offset }) =>
      offsetOf(element, track.view, track.bars, offset),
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

function documentOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
