// The navs, their sections, and which of those are current.
import { ROUTING } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import type { Rest } from '../../core/loop.ts';
import { addOns } from '../../spy/addOns.ts';
import { currentAmong } from '../../spy/choose.ts';
import { inherited, outermostNavs, sectionsOf, type LinkedSection } from '../../spy/links.ts';
import { withoutHidden } from '../../spy/menus/withoutHidden.ts';
import { findBars, offsetOf as offsetUnder } from '../../spy/offset.ts';
import { inPageOrder, type Sections } from '../../spy/track.ts';
import { manifest } from '../page.ts';
import { endOfPage, isReachable, isUnknown, topOf, view } from './view.ts';

export interface Track extends Sections {
  sections: LinkedSection[];
  current?: LinkedSection;
}

export interface NavTrack extends Track {
  nav: Element;
  marked: LinkedSection[];
}

/** The sections of all navs, in page order. */
export let sections: LinkedSection[] = [];
export let bars: Element[] = [];
export let tracks: NavTrack[] = [];

export const offsetOf: Track['offsetOf'] = ({ element, offset = manifest.offset }, frame) =>
  offsetUnder(element, frame, bars, offset);

/** The sections that the URL follows. */
export const routed: Track = { sections, offsetOf };

function sectionsIn(nav: Element) {
  const all = sectionsOf(findAll('a[href]', nav), nav);
  return HAS.nestedLinks || HAS.hiddenHeadings ? withoutHidden(all) : all;
}

/** Finds the navs, their sections and the bars. Says whether it could, and else leaves them as they were. */
export function findTracks(): boolean {
  const navs = outermostNavs();
  const all = navs.flatMap(sectionsIn);
  if (all.some(({ element }) => isUnknown(element))) return false;
  sections = inPageOrder(
    all.filter(({ element }) => isReachable(element)),
    topOf,
  );
  bars = findBars(sections.at(-1)?.element ?? document.body);
  routed.sections = sections.filter(({ link }) => inherited(link, ROUTING) !== 'off');
  tracks = navs.map((nav) => ({
    nav,
    offsetOf,
    marked: [],
    ...tracks.find((track) => track.nav === nav),
    sections: sections.filter(({ link }) => nav.contains(link)),
  }));
  return true;
}

/**
 * For one frame: the result brings a track's current section up to date. A `destination` is current
 * wherever the page is.
 */
export function follower(destination: Element | undefined, rest: Rest): (track: Track) => void {
  const offsets = new Map<LinkedSection, number>();

  function sharedOffsetOf(section: LinkedSection): number {
    if (!offsets.has(section)) offsets.set(section, offsetOf(section, view));
    return offsets.get(section) as number;
  }

  return (track) => {
    const own = track.sections;
    const indexOf = (target?: Element) => own.findIndex(({ element }) => element === target);
    const lineOf = (section: LinkedSection) =>
      (HAS.line ? addOns.lineOf?.(section, own, view, manifest.line) : undefined) ??
      sharedOffsetOf(section);
    const { index, up, down } = currentAmong(
      own,
      (section) => topOf(section.element) - lineOf(section),
      window.scrollY,
      endOfPage(),
      indexOf(track.current?.element),
    );
    track.current = own[indexOf(destination)] ?? own[index];
    rest(up, down);
  };
}
