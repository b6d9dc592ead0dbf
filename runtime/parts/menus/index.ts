// For a nav that is nested, that scrolls, that hides some of its links, or that asks for `data-active`.
import { ACTIVE_ATTR, PARENT } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { isRendered } from '../../core/view.ts';
import { setAttribute } from '../../core/write.ts';
import type { LinkedSection } from '../../spy/links.ts';
import type { MarkOptions } from '../../spy/spyNav.ts';
import type { Section } from '../../spy/track.ts';
import { reveal } from './reveal.ts';

/** The links above this one in a nav nested as lists, or as Bootstrap nests: a link, then a `<nav>`. */
function parentsOf(link: Element, nav: Element): Element[] {
  const parents: Element[] = [];
  for (let node = link.parentElement; node && node !== nav; node = node.parentElement) {
    const parent = node.matches('li')
      ? node.querySelector('a')
      : node.matches('nav a + nav') && node.previousElementSibling;
    if (parent && parent !== link) parents.push(parent);
  }
  return parents;
}

/** Each nav's link that was last brought into view. The reader may scroll the nav on from there. */
const revealed = new WeakMap<Element, Element | undefined>();

/** Marks the current links' parents, gives the links `data-active`, and brings them into view. */
export function markMore(current: Required<Section>[], nav: Element, options: MarkOptions): void {
  const links = current.map(({ link }) => link);
  const parents = links.flatMap((link) => parentsOf(link, nav));
  for (const link of [...findAll(`[${PARENT}]`, nav), ...parents]) {
    setAttribute(link, PARENT, parents.includes(link) ? '' : null);
  }
  for (const link of [...findAll('a[href*="#"][data-active=true]', nav), ...links]) {
    const isAsked = options.activeAttr || link.closest(`[${ACTIVE_ATTR}]`);
    if (isAsked) setAttribute(link, 'data-active', links.includes(link) ? 'true' : null);
  }
  if (revealed.get(nav) === links[0]) return;
  revealed.set(nav, links[0]);
  // A frame later, since the marks may unfold the list that the link is in.
  if (links[0]) requestAnimationFrame(() => current.forEach(reveal));
}

/**
 * A hidden link gives way to one that shows, if it leads to a part of that one's section. One in a
 * folded list does not: its mark may unfold the list.
 */
export function withoutHidden(all: LinkedSection[]): LinkedSection[] {
  // A logo's link, to what holds them all, stands for no section.
  const shown = all.filter(
    ({ link, element }) => isRendered(link) && !all.every((each) => element.contains(each.element)),
  );
  return all.filter(
    ({ link, element }) =>
      isRendered(link) ||
      link.matches('li li a,a+nav a') ||
      !shown.some((each) => each.element.contains(element.parentElement)),
  );
}
