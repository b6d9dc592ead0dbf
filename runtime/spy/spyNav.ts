import { OFFSET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { cached, loop, type Rest } from '../core/loop.ts';
import { page } from '../core/page.ts';
import { emit } from '../events.ts';
import { destinationOf, navOf, travelOptionsOf } from './links.ts';
import { markCurrent, type MarkOptions } from './marks.ts';
import { onLinkClick, type ClickOptions } from './onLinkClick.ts';
import { reveal, scrollersAround } from './reveal.ts';
import { measureTrack, type Target, type Track } from './track.ts';
import type { TravelOptions } from './travel.ts';

export interface NavOptions extends MarkOptions, ClickOptions {
  /** In place of measuring just the links' targets, with no options. */
  measureTrack?(): Track;
}

interface LinkTarget extends Target {
  link: HTMLAnchorElement;
  scrollers: Element[];
}

function findTargets(nav: Element): LinkTarget[] {
  return findAll<HTMLAnchorElement>('a[href]', nav).flatMap((link) => {
    const element = navOf(link) === nav && destinationOf(link);
    return element
      ? { id: element.id, element, link, scrollers: scrollersAround(link, element) }
      : [];
  });
}

export function targetsOf(nav: Element, options: TravelOptions): LinkTarget[] {
  return cached(findTargets, nav).map((target) => ({
    ...target,
    offset: travelOptionsOf(target.link, options).offset,
  }));
}

/** Marks the links in a nav that lead to the current section, and takes their clicks. */
export function spyNav(nav: Element, options: NavOptions): Stop {
  const linksTo = new Map<Element | undefined, LinkTarget[]>();
  let track: Track;
  let current: Target | undefined;
  let links: LinkTarget[] = [];
  let unmark: Stop | undefined;
  let isMeasured = false;
  let isRevealed = true;

  function read(rest: Rest) {
    const previous = current;
    const next = (current = track.current(previous?.element, rest));
    const hasChanged = next?.id !== previous?.id;
    if (hasChanged || isMeasured) {
      const before = links;
      const isMarked = ({ link }: LinkTarget) =>
        link.hasAttribute('aria-current') && before.some((each) => each.link === link);
      links = linksTo.get(next?.element) ?? [];
      isMeasured = false;
      if (hasChanged || !links.every(isMarked)) {
        isRevealed = !links.some(({ scrollers }) => scrollers.length);
        return () => {
          unmark?.();
          unmark = stopAll(...links.map(({ link }) => markCurrent(link, nav, options)).reverse());
          // A frame later, since the marks may unfold the list that the link is in.
          if (!isRevealed) loop.schedule();
          if (!hasChanged) return;
          emit(nav, 'midday:spy', { id: next?.id ?? null, previousId: previous?.id ?? null });
        };
      }
    }
    if (isRevealed) return;
    isRevealed = true;
    return stopAll(...links.map(({ link, scrollers }) => reveal(link, scrollers)));
  }

  page.navs.add(nav);
  return stopAll(
    loop.watch({
      attributes: ['id', 'href', OFFSET],
      measure() {
        const targets = targetsOf(nav, options);
        linksTo.clear();
        for (const target of targets) {
          linksTo.set(target.element, [...(linksTo.get(target.element) ?? []), target]);
        }
        track = options.measureTrack?.() ?? measureTrack(targets);
        isMeasured = true;
      },
      read,
    }),
    onLinkClick(nav, options),
    () => {
      page.navs.delete(nav);
      unmark?.();
      if (!page.navs.size) page.journey?.end();
      loop.invalidate();
    },
  );
}
