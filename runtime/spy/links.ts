import { OFFSET } from '../attributes.ts';
import { cached } from '../core/cached.ts';
import { findAll } from '../core/findAll.ts';
import { decode, stemOf } from './fragment.ts';
import { spied } from './spied.ts';
import type { Section } from './track.ts';

export interface LinkedSection extends Section {
  link: HTMLAnchorElement;
}

/** The element with this id, or else the anchor with this name. */
export function elementNamed(id: string): HTMLElement | null {
  return document.getElementById(id) ?? document.anchors.namedItem(id);
}

export function idOf(element: Element): string {
  return element.id || (element as HTMLAnchorElement).name;
}

/** The element that a hash names, looked up as browsers do: as written, then decoded. */
export function elementOf(hash: string): HTMLElement | null {
  const id = hash.slice(1);
  return id ? (elementNamed(id) ?? elementNamed(decode(id))) : null;
}

export function isOnThisPage({ origin, pathname, search }: HTMLAnchorElement): boolean {
  return (
    origin === location.origin &&
    (!search || search === location.search) &&
    stemOf(pathname) === stemOf(spied.path ?? location.pathname)
  );
}

/** The element on this page that a link leads to. */
export function destinationOf(link: HTMLAnchorElement): Element | null {
  return isOnThisPage(link) ? elementOf(link.hash) : null;
}

/** The innermost spied nav around a link. */
export function navOf(link: Element): Element | null {
  let nav: Element | null = link;
  while (nav && !spied.navs.has(nav)) nav = nav.parentElement;
  return nav;
}

/** An option given as an attribute on an element or any ancestor. */
export function inherited(element: Element, attribute: string): string | undefined {
  return element.closest(`[${attribute}]`)?.getAttribute(attribute) ?? undefined;
}

/** The offset that a link or an ancestor asks for by attribute. */
export function offsetAskedBy(link: Element): number | undefined {
  const offset = parseFloat(inherited(link, OFFSET) ?? '');
  return Number.isNaN(offset) ? undefined : offset;
}

/** A section for each of a nav's links to this page. */
export const linkedSectionsOf = /* @__PURE__ */ cached((nav): LinkedSection[] =>
  findAll<HTMLAnchorElement>('a[href]', nav).flatMap((link) => {
    const element = navOf(link) === nav && destinationOf(link);
    return element ? { id: idOf(element), element, link, offset: offsetAskedBy(link) } : [];
  }),
);
