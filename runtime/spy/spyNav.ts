import { BEHAVIOR, OFFSET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { cached, loop } from '../core/loop.ts';
import { page } from '../core/page.ts';
import { emit } from '../events.ts';
import { destinationOf, followedLink, inherited, navOf } from './links.ts';
import { markCurrent, type MarkOptions } from './marks.ts';
import { reveal } from './reveal.ts';
import { measureTrack, type Target, type Track } from './track.ts';
import { navigate, type TravelOptions } from './travel.ts';

export interface NavOptions extends MarkOptions, TravelOptions {
  /** Takes over a click on a link to `element`. By default, we navigate at once. */
  onClick?(event: MouseEvent, link: HTMLAnchorElement, element: Element): void;
  /** In place of measuring just the links' targets, with no options. */
  measureTrack?(): Track;
}

interface LinkTarget extends Target {
  link: HTMLAnchorElement;
}

/** How to travel from a link: by its attributes or its ancestors', else by the options. */
export function travelOptionsOf(link: Element, options: TravelOptions): TravelOptions {
  const offset = parseFloat(inherited(link, OFFSET) ?? '');
  return {
    offset: Number.isNaN(offset) ? options.offset : offset,
    behavior: (inherited(link, BEHAVIOR) as ScrollBehavior | undefined) ?? options.behavior,
  };
}

function findTargets(nav: Element): LinkTarget[] {
  return findAll<HTMLAnchorElement>('a[href]', nav).flatMap((link) => {
    const element = navOf(link) === nav && destinationOf(link);
    return element ? { id: element.id, element, link } : [];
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
  let targets: LinkTarget[] = [];
  let track: Track;
  let current: Target | undefined;
  let links: Element[] = [];
  let unmark: Stop | undefined;
  let isMeasured = false;
  let isRevealed = true;

  function read() {
    const previous = current;
    const next = track.current(previous?.element);
    if (next?.element === previous?.element && !isMeasured) {
      // A frame after the marks, since they may unfold the list that the link is in.
      const toReveal = isRevealed ? [] : links;
      isRevealed = true;
      const writes = toReveal.map((link) => next && reveal(link, next.element));
      return writes.length > 0 && (() => writes.forEach((write) => write?.()));
    }
    isMeasured = false;
    current = next;
    const marked = links;
    links = targets.filter(({ element }) => element === next?.element).map(({ link }) => link);
    if (links.length === marked.length && links.every((link) => marked.includes(link))) {
      if (next?.id === previous?.id) return false;
    }
    return () => {
      unmark?.();
      unmark = stopAll(...links.map((link) => markCurrent(link, nav, options)).reverse());
      isRevealed = false;
      loop.schedule();
      if (next?.id === previous?.id) return;
      emit(nav, 'midday:spy', { id: next?.id ?? null, previousId: previous?.id ?? null });
    };
  }

  function onClick(event: MouseEvent) {
    const link = followedLink(event);
    const element = link && navOf(link) === nav && destinationOf(link);
    if (!element) return;
    event.preventDefault();
    if (options.onClick) options.onClick(event, link, element);
    else navigate(element, link.hash, travelOptionsOf(link, options));
  }

  page.navs.add(nav);
  return stopAll(
    loop.watch({
      attributes: ['id', 'href', OFFSET],
      measure() {
        targets = targetsOf(nav, options);
        track = options.measureTrack?.() ?? measureTrack(targets);
        isMeasured = true;
      },
      read,
    }),
    // On the window, so that the page's own listeners come first and can prevent the default.
    listen(window, 'click', onClick, {}),
    () => {
      page.navs.delete(nav);
      unmark?.();
      if (!page.navs.size) page.journey?.end();
      loop.invalidate();
    },
  );
}
