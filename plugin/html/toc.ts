import { GENERATED, TOC, TOC_SCOPE } from '../../runtime/attributes.ts';
import {
  createSlugger,
  levelsIn,
  outlineOf,
  type OutlineEntry,
} from '../../runtime/toc/outline.ts';
import { Refusal, type Diagnostic } from '../diagnostics.ts';
import { MAX_BYTES } from '../limits.ts';
import {
  find,
  has,
  isDynamic,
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
import type { Document } from './parse.ts';
import { authoredBaseOf } from './sectionPages.ts';
import { serialize } from './serialize.ts';
import { selectEach } from './select.ts';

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

/** The content's headings in a scope, and whether a server or a script is yet to add to them. */
function contentFinder(scan: Scan) {
  const isContent = new Set(scan.headings);
  const known = new Map<Element, { headings: Element[]; isUnknown: boolean }>();
  return (scope: Element) => {
    const content = known.get(scope) ?? { headings: [], isUnknown: false };
    if (known.has(scope)) return content;
    find([scope], (element) => {
      const isHeading = element !== scope && isContent.has(element);
      if (isHeading && valueOf(element, 'aria-hidden') !== 'true') content.headings.push(element);
      content.isUnknown ||= !!element.hasUnknownParts || (isHeading && isDynamic(element, 'id'));
      return false;
    });
    known.set(scope, content);
    return content;
  };
}

/**
 * Fills each table of contents, after anything already in it, and gives its headings ids. The tree
 * is changed to match. `needsBrowser` says that only the browser can get one of them right,
 * as where components will render headings into the page.
 */
export function fillTocs(document: Document, scan: Scan, hasComponents: boolean) {
  const { roots } = document;
  const insertions: Insertion[] = [];
  const diagnostics: Diagnostic[] = [];
  const navs = markedWith(scan, TOC);
  const slugOf = createSlugger((id) => scan.ids.has(id));
  const contentOf = contentFinder(scan);
  const scopes = selectEach(
    navs.map((nav) => valueOf(nav, TOC_SCOPE) || 'main'),
    roots,
  );
  // Under a <base>, a link needs the page's own URL, which the build may not know.
  const hasBase = !!authoredBaseOf(document);
  let needsBrowser = hasComponents;
  let size = 0;

  for (const nav of navs) {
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
    const scope = selector ? scopes.get(selector) : (scopes.get('main') ?? roots.find(isElement));
    const content = scope && contentOf(scope);
    const isUnknown = content?.isUnknown ?? (scan.hasUnknownParts || hasComponents);
    if (isUnknown || isDynamic(nav, TOC) || isDynamic(nav, TOC_SCOPE)) {
      needsBrowser = true;
      continue;
    }
    if (!content) {
      const message = `Scope ${JSON.stringify(selector)} matches no element. Give a CSS selector for the content, such as "main".`;
      diagnostics.push({ message, ...placeOf(nav, TOC_SCOPE) });
      continue;
    }
    const headings = content.headings.flatMap((heading) => {
      const level = Number(heading.tagName[1]);
      const text = levels.includes(level) && textOf(heading);
      if (!text) return [];
      needsBrowser ||= hasBase || text.includes('{{');
      if (!valueOf(heading, 'id') && !islandAround(heading)) {
        insertions.push(...insertAttribute(heading, 'id', slugOf(text)));
      }
      const id = valueOf(heading, 'id');
      return id ? { id, text, level } : [];
    });
    for (const list of listOf(outlineOf(headings), [{ name: GENERATED, value: '' }])) {
      const text = serialize(list);
      if ((size += text.length) > MAX_BYTES) {
        throw new Refusal(
          `The tables of contents come to more than 32 MB, which is the limit. Give each a ${TOC_SCOPE}.`,
          placeOf(nav, TOC),
        );
      }
      insertions.push({ offset, text });
      nav.childNodes.push(list);
    }
  }
  return { insertions, diagnostics, needsBrowser };
}
