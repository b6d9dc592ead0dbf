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
  type Attribute,
  type Element,
  type Node,
} from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { islandAround } from './hydration.ts';
import { insertAttribute, type Insertion } from './insertions.ts';
import { serialize } from './serialize.ts';
import { select } from './select.ts';

function create(tagName: string, attrs: Attribute[], childNodes: Node[]): Element {
  return { nodeName: tagName, tagName, attrs, childNodes };
}

function listOf(entries: OutlineEntry[], attrs: Attribute[] = []): Element[] {
  const items = entries.map(({ id, text, children }) => {
    const href = `#${id.replace(/[% ]/g, encodeURIComponent)}`;
    const link = create('a', [{ name: 'href', value: href }], [{ nodeName: '#text', value: text }]);
    return create('li', [], [link, ...listOf(children)]);
  });
  return items.length ? [create('ul', attrs, items)] : [];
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
      : (find(roots, ({ tagName }) => tagName === 'main') ?? roots.find(isElement));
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
    for (const list of listOf(outlineOf(headings), [{ name: GENERATED, value: '' }])) {
      insertions.push({ offset, text: serialize(list) });
      nav.childNodes.push(list);
    }
  }
  return { insertions, diagnostics };
}
