import { ACTIVE_ATTR, ACTIVE_CLASS } from '../attributes.ts';
import type { Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { isRendered, scrollerAround } from './view.ts';
import { setAttribute } from '../core/write.ts';
import { emit } from '../events.ts';
import { addOns } from './addOns.ts';
import { inherited, menus } from './links.ts';
import { setClasses } from './setClasses.ts';
import { spied } from './spied.ts';
import type { Linked, Section, Track } from './track.ts';

export interface MarkOptions {
  /** Class names for the current link, separated by spaces. */
  activeClass?: string;
  /** Whether the current link also gets `data-active`. */
  activeAttr?: boolean;
}

/** Whether a link is nested, asks for `data-active`, is in a nav that scrolls, or may have to give way. */
const isUnusual = ({ link, element }: Linked, all: Section[]) =>
  link.closest(`li li,a+nav,[${ACTIVE_ATTR}]`) ||
  scrollerAround(link, element) ||
  (!isRendered(link) &&
    all.some(
      (each) => each.element !== document.body && each.element.contains(element.parentElement),
    ));

export function setActiveClasses(link: Element, isOn: boolean, options: MarkOptions): void {
  const classes = inherited(link, ACTIVE_CLASS) ?? options.activeClass;
  (addOns.setClasses ?? setClasses)(link, classes?.match(/\S+/g) ?? [], isOn);
}

/** Marks the `chosen` links. Any mark of the `others` goes, also one that came with a clone or a router's snapshot. */
export function markLinks(
  chosen: Linked[],
  others: Section[],
  onMark?: (link: Element, isOn: boolean) => void,
): void {
  function setMark(link: Element, isOn: boolean) {
    setAttribute(link, 'aria-current', isOn ? 'location' : null);
    onMark?.(link, isOn);
  }
  for (const { link } of others) {
    const isMarked = link?.getAttribute('aria-current') === 'location';
    if (isMarked && !chosen.some((each) => each.link === link)) setMark(link, false);
  }
  // After those, since two links may put their classes on one element.
  for (const { link } of chosen) setMark(link, true);
}

/** Marks the links in a nav that lead to a track's current section. */
export function spyNav(nav: Element, track: Track, options: MarkOptions): Stop {
  /** The sections whose links have all been looked at, and those of them that are marked. */
  let known: Section[] | undefined;
  let marked: Section[] = [];
  let shownId: string | null = null;

  function mark(chosen: Linked[], others: Section[]) {
    markLinks(chosen, others, (link, isOn) => setActiveClasses(link, isOn, options));
    menus(false)?.markMore(chosen, nav, options);
    menus(false)?.revealCurrent(chosen, nav);
  }

  track.followers.push((view, rest) => addOns.markVisible?.(nav, track, view, rest));
  track.followers.push(() => {
    const { sections, current } = track;
    const id = current?.id ?? null;
    const previousId = shownId;
    if (id === previousId && sections === known) return;
    const chosen = sections.filter(
      (each) => each.link && each.element === current?.element,
    ) as Linked[];
    const needsMenus = chosen.some((each) => isUnusual(each, sections));
    return () => {
      menus(needsMenus);
      mark(chosen, sections === known ? marked : [...marked, ...sections]);
      known = sections;
      marked = chosen;
      shownId = id;
      if (id !== previousId) emit(nav, 'midday:spy', { id, previousId });
    };
  });
  spied.navs.add(nav);
  return () => {
    spied.navs.delete(nav);
    mark([], marked);
    addOns.unmarkVisible?.(nav);
    loop.invalidate();
  };
}
