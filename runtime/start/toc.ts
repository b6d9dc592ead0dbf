import { GENERATED, TOC, TOC_SCOPE } from '../attributes.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { decode, stemOf } from '../core/fragment.ts';
import { findHeadings, watchHeadings } from '../spy/toc/headings.ts';
import { levelsIn, outlineOf, type OutlineEntry } from '../spy/toc/outline.ts';
import type { Phrase } from '../spy/toc/phrases.ts';
import { eachElement } from './eachElement.ts';

function elementOf(tag: string, phrases: Phrase[]): HTMLElement {
  const element = document.createElement(tag);
  for (const each of phrases)
    element.append(typeof each === 'string' ? each : elementOf(each.tag, each.children));
  return element;
}

function listOf(entries: OutlineEntry[], page: string): HTMLElement {
  const list = document.createElement('ul');
  for (const { id, phrases, children } of entries) {
    const link = elementOf('a', phrases);
    link.setAttribute('href', `${page}#${encodeURI(id)}`);
    const item = list.appendChild(document.createElement('li'));
    item.append(link, ...(children.length ? [listOf(children, page)] : []));
  }
  return list;
}

/** What a link needs before its hash: nothing, unless the author's `<base>` names another page. */
function pagePath(): string {
  const base = stemOf(new URL(document.baseURI).pathname);
  const here = stemOf(location.pathname);
  // In path mode the base is this page, and the URL is one of its sections.
  const section = here.startsWith(base) && decode(here.slice(base.length + 1));
  return here === base || (section && document.getElementById(section))
    ? ''
    : location.pathname + location.search;
}

function scopeOf(nav: Element): ParentNode | null {
  const selector = nav.getAttribute(TOC_SCOPE);
  try {
    return document.querySelector(selector || 'main') ?? (selector ? null : document);
  } catch {
    // A malformed selector matches nothing, as in the build.
    return null;
  }
}

function fill(nav: Element): Stop | undefined {
  let list = nav.querySelector(`[${GENERATED}]`);
  const levels = levelsIn(nav.getAttribute(TOC) ?? '');
  if (!levels || (!list && nav.querySelector('a'))) return;
  const selector = levels.map((level) => `h${level}`).join();
  return stopAll(
    watchHeadings(
      () => {
        const scope = scopeOf(nav);
        return scope ? findHeadings(selector, scope) : [];
      },
      (headings) => {
        list?.remove();
        list = headings.length ? nav.appendChild(listOf(outlineOf(headings), pagePath())) : null;
        list?.setAttribute(GENERATED, '');
      },
    ),
    () => list?.remove(),
  );
}

/** Fills tables of contents where no build saw the finished page: in components, or with no bundler. */
export function start(): void {
  eachElement('toc', [TOC], fill);
}
