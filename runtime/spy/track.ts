import { OFFSET, SECTION } from '../attributes.ts';
import type { Stop } from '../core/listen.ts';
import { loop, type Rest, type Write } from '../core/loop.ts';
import { addOns } from './addOns.ts';
import { currentAmong } from './choose.ts';
import type { Line } from './line/line.ts';
import { menus } from './links.ts';
import { findBars, offsetOf } from './offset.ts';
import { sideways, stripOf } from './slides.ts';
import { spied } from './spied.ts';
import { isReachable, isUnknown, panes, viewOf, type Frame, type View } from './view.ts';

export interface Section {
  id: string;
  element: Element;
  /** In place of the general offset. */
  offset?: number;
  /** What leads to it. */
  link?: Element;
}

export interface Linked extends Section {
  link: Element;
}

export interface TrackOptions {
  offset?: number;
  line?: Line;
  hysteresisMargin?: number;
  /** In place of the view that the sections are found to be in. */
  view?(): View;
  /** The scroll position at which a section becomes current, given that at which it meets its line. */
  arrivalOf?(atLine: number, section: Section): number;
}

/** Sections along one view, as of the last frame in which the current one could change. */
export interface Track {
  /** In page order, once for each link. A new array whenever they have been looked for again. */
  sections: Section[];
  current?: Section;
  bars: Element[];
  view(): View;
  /** How far below the view's top a section lands, and where it becomes current. */
  offsetOf(section: Omit<Section, 'id'>, view: Frame): number;
  lineOf(section: Section, view: View): number;
  /** Each reads whenever the track has, and may give a write. */
  followers: ((view: View, rest: Rest) => Write | void)[];
  stop: Stop;
}

/** What both kinds of page know of a track. */
export type Sections = Pick<Track, 'sections' | 'current' | 'offsetOf'>;

const isLost = (section?: Section) => section && !isReachable(section.element);

export const startsBefore = (element: Element, other: Element): number =>
  element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;

/** Sorts sections as they lie on the page. */
export const inPageOrder = <Each extends Section>(sections: Each[], topOf: View['topOf']): Each[] =>
  sections.sort(
    ({ element: a }, { element: b }) => topOf(a) - topOf(b) || (startsBefore(a, b) ? -1 : 1),
  );

/** Follows the current section. */
export function watchTrack(find: () => Section[], options: TrackOptions): Track {
  let sections: Section[] = [];
  let lost: Section[] = [];
  let indexes = new Map<unknown, number>();
  /** The window's width when the sections were found. Another width may show other links. */
  let foundAt: number | undefined;

  function findAgain() {
    const found = find();
    lost = found.filter(isLost);
    sections = found.filter((section) => !isLost(section));
    if (!options.view) sections = panes(false)?.inOneView(sections) ?? sections;
    track.sections = inPageOrder(sections, track.view().topOf);
    // Of several links to one element, the first stays in the map.
    indexes = new Map(sections.map(({ element }, index) => [element, index] as const).reverse());
    track.bars = findBars(sections.at(-1)?.element ?? document.body);
    foundAt = window.innerWidth;
  }

  // Only a few sections are looked at, so that a frame costs the same on any page.
  function read(rest: Rest): Write | void {
    if (foundAt !== window.innerWidth || !lost.every(isLost) || isLost(sections.at(-1)))
      findAgain();
    const view = track.view();
    const { y, maxY } = view;
    const arrivalAt = (section: Section) => {
      const atLine = view.topOf(section.element) - track.lineOf(section, view);
      return options.arrivalOf?.(atLine, section) ?? atLine;
    };
    const previous = track.current?.element;
    const before = indexes.get(previous) ?? -1;
    const choice = currentAmong(sections, arrivalAt, y, maxY, before, options.hysteresisMargin);
    const reached = sections[indexes.get(spied.destination) ?? choice.index];
    // A section that has been hidden since reads as being at the top, so it may have been chosen.
    if (isLost(reached)) {
      findAgain();
      return read(rest);
    }
    const nearest = (reached ?? sections[0])?.element;
    const strip = stripOf(nearest);
    // The answer stands until the part that can tell has come.
    if (!strip && (isUnknown(previous) || isUnknown(nearest))) return;
    track.current = strip ? sideways(true)?.currentIn(strip, sections) : reached;
    if (!spied.destination) rest(choice.up, choice.down);
    const writes = track.followers.map((follow) => follow(view, rest));
    return () => writes.forEach((write) => write?.());
  }

  const track: Track = {
    sections,
    bars: [],
    view: options.view ?? (() => viewOf(sections[0]?.element)),
    offsetOf: ({ element, offset = options.offset }, view) =>
      // A landing outlives its nav where a router replaces the body.
      offsetOf(element, view, track.bars[0]?.isConnected ? track.bars : findBars(element), offset),
    lineOf: (section, view) =>
      addOns.lineOf?.(section, sections, view, options.line) ?? track.offsetOf(section, view),
    followers: [],
    stop: loop.watch({
      attributes: ['id', 'name', 'href', OFFSET, SECTION],
      concerns: (record) => menus(false)?.concernsSections(record, sections) ?? true,
      measure: () => (foundAt = undefined),
      read,
    }),
  };
  addOns.wake = loop.invalidate;
  return track;
}
