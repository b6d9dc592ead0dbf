import { decode, stemOf } from '../../runtime/core/fragment.ts';
import type { Anchor, Link, Scan } from './scan.ts';

/** Where a page is served, as far as the build knows. */
export interface PageUrl {
  /** Within the site, encoded, with a leading slash. */
  path?: string;
  /** The site's path on its host, ending in a slash. Absent for a relative base. */
  base?: string;
}

export interface PageLink extends Link {
  /** The hash without its "#", as written. */
  fragment: string;
  anchor?: Anchor;
}

const ORIGIN = 'https://site.invalid';

/** Whether a link leads to this page; undefined where that depends on where the site is served. */
function isOnPage(href: string, { path, base }: PageUrl): boolean | undefined {
  if (href.startsWith('#')) return true;
  const here = new URL((base ?? '/') + (path ?? '').slice(1), ORIGIN);
  const url = URL.canParse(href, here.href) ? new URL(href, here) : undefined;
  if (!url?.protocol.startsWith('http') || url.search) return false;
  if (path === undefined) return undefined;
  const isCertain = url.origin === ORIGIN && (base !== undefined || !href.startsWith('/'));
  if (isCertain) return stemOf(url.pathname) === stemOf(here.pathname);
  return stemOf(url.pathname).endsWith(stemOf(path)) && undefined;
}

/** The links to places on this page. One that only may be counts if its hash names an id here. */
export function pageLinks(scan: Scan, url: PageUrl): PageLink[] {
  const links: PageLink[] = [];
  for (const { element, href, isSpied } of scan.links) {
    const fragment = href.slice(href.indexOf('#') + 1).trim();
    const anchor = scan.ids.get(fragment) ?? scan.ids.get(decode(fragment));
    // The top of the page, a client-side route and a text directive are no ids.
    if (!anchor && /^($|top$|[/!]|:~:)/i.test(fragment)) continue;
    if (isOnPage(href.trim(), url) ?? anchor ?? scan.legacyNames.has(decode(fragment)))
      links.push({ element, href, isSpied, fragment, anchor });
  }
  return links;
}
