import { GENERATED, TOC, TOC_SCOPE } from '../attributes.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { findHeadings, watchHeadings } from '../toc/headings.ts';
import { levelsIn, outlineOf, type OutlineEntry } from '../toc/outline.ts';
import { eachElement } from './eachElement.ts';

function listOf(entries: OutlineEntry[]): HTMLElement {
  const list = document.createElement('ul');
  for (const { id, text, children } of entries) {
    const link = Object.assign(document.createElement('a'), { href: `#${encodeURI(id)}`, text });
    const item = list.appendChild(document.createElement('li'));
    item.append(link, ...(children.length ? [listOf(children)] : []));
  }
  return list;
}

function fill(nav: Element): Stop | undefined {
  let list = nav.querySelector(`[${GENERATED}]`);
  const levels = levelsIn(nav.getAttribute(TOC) ?? '');
  if (!levels || (!list && nav.querySelector('a'))) return;
  const selector = levels.map((level) => `h${level}`).join();
  const scope = () => document.querySelector(nav.getAttribute(TOC_SCOPE) || 'main');
  return stopAll(
    watchHeadings(
      () => findHeadings(selector, scope()),
      (headings) => {
        list?.remove();
        list = headings.length ? nav.appendChild(listOf(outlineOf(headings))) : null;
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
