import { ACTIVE_ATTR, PARENT } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { setAttribute } from '../../core/write.ts';
import type { MarkOptions } from '../spyNav.ts';
import type { Section } from '../track.ts';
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
