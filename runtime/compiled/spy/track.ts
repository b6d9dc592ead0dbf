// The navs, their sections, and which of those are current.
import { findAll } from '../../core/findAll.ts';
import type { Rest } from '../../core/loop.ts';
import { addOns } from '../../spy/addOns.ts';
import { currentAmong } from '../../spy/choose.ts';
import { outermostNavs, sectionsOf, type LinkedSection } from '../../spy/links.ts';
import { withoutHidden } from '../../spy/menus/withoutHidden.ts';
import { findBars, offsetOf as offsetUnder } from '../../spy/offset.ts';
import { inPageOrder, type Sections } from '../../spy/track.ts';
import { manifest } from '../page.ts';
import { endOfPage, isReachable, isUnknown, topOf, view } from './view.ts';

export interface Track extends Sections {
  sections: LinkedSection[];
  current?: LinkedSection;
  marked?: LinkedSection[];
}

export let bars: Element[] = [];
export let tracks = new Map<Element, Track>();

export const offsetOf: Track['offsetOf'] = ({ element, offset = manifest.offset }, frame) =>
  offsetUnder(element, frame, bars, offset);

/** The sections of all navs. */
export const allSections = (): LinkedSection[] =>
  inPageOrder(
    [...tracks.values()].flatMap(({ sections }) => sections),
    topOf,
  );

function sectionsIn(nav: Element) {
  const all = sectionsOf(findAll('a[href]', nav), nav);
  return HAS.nestedLinks || HAS.hiddenHeadings ? withoutHidden(all) : all;
}

/** Finds the navs, their sections and the bars. Says whether it could, and else leaves them as they were. */
export function findTracks(): boolean {
  const found = new Map<Element, Track>();
  for (const nav of outermostNavs()) {
    const all = sectionsIn(nav);
    if (all.some(({ element }) => isUnknown(element))) return false;
    const sections = inPageOrder(
      all.filter(({ element }) => isReachable(element)),
      topOf,
    );
    found.set(nav, { ...tracks.get(nav), sections, offsetOf });
  }
  tracks = found;
  bars = findBars(allSections().at(-1)?.element ?? document.body);
  return true;
}

/** Brings a track's current section up to date. A `destination` is current wherever the page is. */
export function follow(track: Track, destination: Element | undefined, rest: Rest): void {
  const { sections, current } = track;
  const indexOf = (target?: Element) => sections.findIndex(({ element }) => element === target);
  function arrivalOf(section: LinkedSection) {
    const line = HAS.line ? addOns.lineOf?.(section, sections, view, manifest.line) : undefined;
    return topOf(section.element) - (line ?? offsetOf(section, view));
  }
  const previous = indexOf(current?.element);
  const { index, up, down } = currentAmong(
    sections,
    arrivalOf,
    window.scrollY,
    endOfPage(),
    previous,
  );
  track.current = sections[indexOf(destination)] ?? sections[index];
  rest(up, down);
}
