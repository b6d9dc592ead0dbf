import { ACTIVE_ATTR, PARENT } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { setAttribute } from '../../core/write.ts';
import type { MarkOptions } from '../spyNav.ts';
import type { Linked } from '../track.ts';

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

/** Marks the current links' parents, and gives the links `data-active`. */
export function markMore(current: Linked[], nav: Element, options: MarkOptions): void {
  const links = current.map(({ link }) => link);
  const parents = links.flatMap((link) => parentsOf(link, nav));
  for (const link of [...findAll(`[${PARENT}]`, nav), ...parents]) {
    setAttribute(link, PARENT, parents.includes(link) ? '' : null);
  }
  for (const link of [...findAll('a[href*="#"][data-active=true]', nav), ...links]) {
    const isAsked = options.activeAttr || link.closest(`[${ACTIVE_ATTR}]`);
    if (isAsked) setAttribute(link, 'data-active', links.includes(link) ? 'true' : null);
  }
}
