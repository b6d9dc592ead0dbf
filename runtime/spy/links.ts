import { BEHAVIOR, OFFSET } from '../attributes.ts';
import { placementOf } from '../core/geometry.ts';
import { page } from '../core/page.ts';
import { decode, stemOf } from './fragment.ts';
import type { TravelOptions } from './travel.ts';

/** The element that a hash names, looked up as browsers do: as written, then decoded. */
export function elementOf(hash: string): HTMLElement | null {
  const id = hash.slice(1);
  return document.getElementById(id) ?? document.getElementById(decode(id));
}

/** Whether scrolling can bring an element into view. If not, we are told when that changes. */
export function isReachable(element: Element | null | undefined): element is Element {
  return (
    !!element &&
    placementOf(element).pin !== 'fixed' &&
    (element.checkVisibility?.() ?? element.getClientRects().length > 0)
  );
}

export function isOnThisPage({ origin, pathname, search }: HTMLAnchorElement): boolean {
  return (
    origin === location.origin &&
    (!search || search === location.search) &&
    stemOf(pathname) === stemOf(page.path ?? location.pathname)
  );
}

/** The element on this page that a link leads to. */
export function destinationOf(link: HTMLAnchorElement): Element | undefined {
  const element = link.hash && isOnThisPage(link) ? elementOf(link.hash) : null;
  return isReachable(element) ? element : undefined;
}

/** The innermost spied nav around a link. */
export function navOf(link: Element): Element | null {
  let nav: Element | null = link;
  while (nav && !page.navs.has(nav)) nav = nav.parentElement;
  return nav;
}

/** An option given as an attribute on an element or any ancestor. */
export function inherited(element: Element, attribute: string): string | undefined {
  return element.closest(`[${attribute}]`)?.getAttribute(attribute) ?? undefined;
}

/** How to travel from a link: by its attributes or its ancestors', else by the options. */
export function travelOptionsOf(link: Element, options: TravelOptions): TravelOptions {
  const offset = parseFloat(inherited(link, OFFSET) ?? '');
  return {
    offset: Number.isNaN(offset) ? options.offset : offset,
    behavior: (inherited(link, BEHAVIOR) as ScrollBehavior | undefined) ?? options.behavior,
  };
}
