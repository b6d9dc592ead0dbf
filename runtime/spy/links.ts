import { OFFSET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { part } from '../core/part.ts';
import { ANY_NAV } from '../navs.ts';
import { closest } from './view.ts';
import { decode, stemOf } from '../core/fragment.ts';
import { isSkipLink } from './skipLink.ts';
import { spied } from './spied.ts';
import type { Section } from './track.ts';

export interface LinkedSection extends Section {
  link: HTMLAnchorElement;
}

/** The element with this id, or else the anchor with this name. */
export function elementNamed(id: string): HTMLElement | null {
  return document.getElementById(id) ?? document.anchors.namedItem(id);
}

/** The id in a hash, read as browsers do: as written, then decoded. */
export function idIn(hash: string): string {
  const id = hash.slice(1);
  return elementNamed(id) ? id : decode(id);
}

/** The element that a link leads to on this page, which has this path. */
export function targetOf(
  { origin, pathname, search, hash }: HTMLAnchorElement,
  path = location.pathname,
): Element | null {
  const isOnThisPage =
    origin === location.origin &&
    (!search || search === location.search) &&
    stemOf(pathname) === stemOf(path);
  return isOnThisPage ? elementNamed(idIn(hash)) : null;
}

/** The same, also in path mode. */
export const destinationOf = (link: HTMLAnchorElement): Element | null =>
  targetOf(link, spied.path);

/** The navs of the markup. One inside another is part of it. */
export const outermostNavs = (): Element[] =>
  findAll(ANY_NAV).filter((nav) => !nav.parentElement?.closest(ANY_NAV));

/** The innermost spied nav around a link. */
export const navOf = (link: Element): Element | null => closest(link, (nav) => spied.navs.has(nav));

/** An option given as an attribute on an element or any ancestor. */
export function inherited(element: Element, attribute: string): string | null | undefined {
  return element.closest(`[${attribute}]`)?.getAttribute(attribute);
}

/** The offset that a link or an ancestor asks for by attribute. */
export function offsetAskedBy(link: Element): number | undefined {
  const offset = parseFloat(inherited(link, OFFSET) as string);
  return isNaN(offset) ? undefined : offset;
}

export const menus = /* @__PURE__ */ part('menus', () => import('./parts/menus/index.ts'));

/** More than these take too long to go through whenever a link or an id comes anywhere. */
const MANY_LINKS = 50;

/** A section for each of these links of a nav that leads to this page, but for a skip link. */
export function sectionsOf(
  links: HTMLAnchorElement[],
  nav: Element,
  path?: string,
): LinkedSection[] {
  const linked = links.flatMap((link) => {
    const element = targetOf(link, path);
    return element ? { id: idIn(link.hash), element, link, offset: offsetAskedBy(link) } : [];
  });
  const targets = linked.map(({ element }) => element);
  return linked.filter(({ link, element }) => !isSkipLink(link, element, nav, targets));
}

/** A section for each of a nav's links that counts. */
export function linkedSectionsOf(nav: Element): LinkedSection[] {
  const links = findAll<HTMLAnchorElement>('a[href]', nav);
  const all = sectionsOf(
    links.filter((link) => navOf(link) === nav),
    nav,
    spied.path,
  );
  return menus(links.length > MANY_LINKS)?.withoutHidden(all) ?? all;
}
