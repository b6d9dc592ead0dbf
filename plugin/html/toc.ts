import { parseFragment } from 'parse5';
import { GENERATED, TOC, TOC_SCOPE } from '../../runtime/attributes.ts';
import {
  createSlugger,
  levelsIn,
  outlineOf,
  type OutlineEntry,
} from '../../runtime/toc/outline.ts';
import type { Diagnostic } from '../diagnostics.ts';
import {
  find,
  has,
  isElement,
  placeOf,
  textOf,
  valueOf,
  type Element,
  type Node,
} from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { escapeHtml } from './escape.ts';
import { islandAround } from './hydration.ts';
import { insertAttribute, type Insertion } from './insertions.ts';
import { select } from './select.ts';

function listOf(entries: OutlineEntry[], attributes = ''): string {
  const items = entries.map(({ id, text, children }) => {
    const href = escapeHtml(`#${id.replaceAll('%', '%25').replaceAll(' ', '%20')}`);
    return `<li><a href="${href}">${escapeHtml(text)}</a>${listOf(children)}</li>`;
  });
  return items.length ? `<ul${attributes}>${items.join('')}</ul>` : '';
}

function descendantsOf(scope: Element): Set<Element> {
  const descendants = new Set<Element>();
  find(scope.childNodes, (element) => !descendants.add(element));
  return descendants;
}

/** Fills each table of contents, after anything already in it, and gives its headings ids. The tree is changed to match. */
export function fillTocs(roots: Node[], scan: Scan) {
  const insertions: Insertion[] = [];
  const diagnostics: Diagnostic[] = [];
  const slugOf = createSlugger((id) => scan.ids.has(id));

  for (const nav of markedWith(scan, TOC)) {
    const offset = nav.sourceCodeLocation?.endTag?.startOffset;
    const isFilled = find(
      nav.childNodes,
      (child) => child.tagName === 'a' || has(child, GENERATED),
    );
    const levels = levelsIn(valueOf(nav, TOC) ?? '');
    // A list cannot stand in SVG or MathML.
    if (!nav.namespaceURI?.endsWith('xhtml')) continue;
    if (offset === undefined || isFilled || !levels || islandAround(nav)) continue;

    const selector = valueOf(nav, TOC_SCOPE);
    const scope = selector
      ? select(selector, roots)
      : (select('main', roots) ?? roots.find(isElement));
    if (!scope) {
      const message = `Scope ${JSON.stringify(selector)} matches no element. Give a CSS selector for the content, such as "main".`;
      diagnostics.push({ message, ...placeOf(nav, TOC_SCOPE) });
      continue;
    }
    const inScope = descendantsOf(scope);
    const headings = scan.headings.flatMap((heading) => {
      const level = Number(heading.tagName[1]);
      const text = levels.includes(level) && inScope.has(heading) && textOf(heading);
      if (!text) return [];
      if (!valueOf(heading, 'id') && !islandAround(heading)) {
        insertions.push(...insertAttribute(heading, 'id', slugOf(text)));
      }
      const id = valueOf(heading, 'id');
      return id ? { id, text, level } : [];
    });
    const text = listOf(outlineOf(headings), ` ${GENERATED}`);
    insertions.push({ offset, text });
    nav.childNodes.push(...(parseFragment(text).childNodes as Node[]));
  }
  return { insertions, diagnostics };
}
