import { GENERATED, LABEL, TOC, TOC_SCOPE, TOC_SKIP } from '../../runtime/attributes.ts';
import type { EntryLabel } from '../../runtime/spy/toc/label.ts';
import { levelsIn, outlineOf, withIds, type OutlineEntry } from '../../runtime/spy/toc/outline.ts';
import type { Phrase } from '../../runtime/spy/toc/phrases.ts';
import { Refusal, type Diagnostic } from '../diagnostics.ts';
import { MAX_BYTES } from '../limits.ts';
import {
  find,
  has,
  isDynamic,
  isElement,
  placeOf,
  valueOf,
  type Attribute,
  type Element,
  type Node,
} from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { entryOf } from '../scan/text.ts';
import { islandAround } from './hydration.ts';
import { insertAttribute, type Insertion } from './insertions.ts';
import type { Document } from './parse.ts';
import { authoredBaseOf } from './sectionPages.ts';
import { serialize } from './serialize.ts';
import { selectEach } from './select.ts';

function create(tagName: string, attrs: Attribute[], childNodes: Node[]): Element {
  return { nodeName: tagName, tagName, attrs, childNodes };
}

const nodeOf = (phrase: Phrase): Node =>
  typeof phrase === 'string'
    ? { nodeName: '#text', value: phrase }
    : create(phrase.tag, [], phrase.children.map(nodeOf));

const hiddenIf = (isHidden: boolean): Attribute[] =>
  isHidden ? [{ name: 'hidden', value: '' }] : [];

/** The entries with `closedIds` start hidden. The browser shows each once its heading can be reached. */
function listOf(
  entries: OutlineEntry[],
  closedIds: Set<string>,
  attrs: Attribute[] = [],
): Element[] {
  const isAllClosed = ({ id, children }: OutlineEntry): boolean =>
    closedIds.has(id) && children.every(isAllClosed);
  const items = entries.map((entry) => {
    const { id, phrases, children } = entry;
    const href = { name: 'href', value: `#${id.replace(/[% ]/g, encodeURIComponent)}` };
    const link = create('a', [href, ...hiddenIf(closedIds.has(id))], phrases.map(nodeOf));
    return create('li', hiddenIf(isAllClosed(entry)), [link, ...listOf(children, closedIds)]);
  });
  return items.length ? [create('ul', attrs, items)] : [];
}

function isWithin(node: Node | null | undefined, test: (element: Element) => boolean): boolean {
  return isElement(node) && (test(node) || isWithin(node.parentNode, test));
}

const isAriaHidden = (element: Element) => valueOf(element, 'aria-hidden') === 'true';
const isSkipped = (element: Element) =>
  has(element, TOC_SKIP) && valueOf(element, TOC_SKIP) !== 'false';

/** The content's headings in a scope, and whether a server or a script is yet to add to them. */
function contentFinder(scan: Scan) {
  const isContent = new Set(scan.headings);
  const known = new Map<Element, { headings: Element[]; isUnknown: boolean }>();
  return (scope: Element) => {
    const content = known.get(scope) ?? { headings: [], isUnknown: false };
    if (known.has(scope)) return content;
    find([scope], (element) => {
      const isHeading = element !== scope && isContent.has(element);
      if (isHeading && !isAriaHidden(element) && !isWithin(element, isSkipped))
        content.headings.push(element);
      const deciding = isHeading ? ['id', LABEL, TOC_SKIP] : [TOC_SKIP];
      content.isUnknown ||=
        !!element.hasUnknownParts || deciding.some((name) => isDynamic(element, name));
      return false;
    });
    known.set(scope, content);
    return content;
  };
}

const SHORTEST_LINK = '<li><a href="#"></a></li>'.length;

function tooLong(nav: Element): Refusal {
  return new Refusal(
    `The tables of contents come to more than 32 MB, which is the limit. Give each a ${TOC_SCOPE}.`,
    placeOf(nav, TOC),
  );
}

const levelOf = (heading: Element) => Number(heading.tagName[1]);

/** Gives an id to each of these headings that has none. */
function giveIds(labels: Map<Element, EntryLabel>, scan: Scan): Insertion[] {
  const nameless = [...labels]
    .filter(([heading]) => !valueOf(heading, 'id') && !islandAround(heading))
    .map(([heading, label]) => ({ heading, ...label }));
  return withIds(nameless, (id) => scan.ids.has(id)).flatMap(({ heading, id, alias }) => {
    const insertions = insertAttribute(heading, 'id', id);
    const { endTag, startTag } = heading.sourceCodeLocation ?? {};
    // At the end, where it opens no gap before the words of a flex box.
    const offset = endTag?.startOffset ?? startTag?.endOffset;
    if (!alias || offset === undefined) return insertions;
    const target = create('span', [{ name: 'id', value: alias }], []);
    heading.childNodes.push(target);
    return [...insertions, { offset, text: serialize(target) }];
  });
}

/**
 * Fills each table of contents, after anything already in it, and gives its headings ids. The tree
 * is changed to match. `needsBrowser` says that only the browser can get one of them right,
 * as where components will render headings into the page.
 */
export function fillTocs(document: Document, scan: Scan, hasComponents: boolean) {
  const { roots } = document;
  const diagnostics: Diagnostic[] = [];
  const navs = markedWith(scan, TOC);
  const contentOf = contentFinder(scan);
  const scopes = selectEach(
    navs.map((nav) => valueOf(nav, TOC_SCOPE) || 'main'),
    roots,
  );
  // Under a <base>, a link needs the page's own URL, which the build may not know.
  const hasBase = !!authoredBaseOf(document);
  let needsBrowser = hasComponents;
  const lists: { nav: Element; offset: number; headings: Element[] }[] = [];
  const labels = new Map<Element, EntryLabel>();
  let linkCount = 0;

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
    const headings = content.headings.filter((heading) => {
      if (!levels.includes(levelOf(heading))) return false;
      const label = labels.get(heading) ?? entryOf(heading);
      if (!label.entry) return false;
      labels.set(heading, label);
      needsBrowser ||= hasBase || label.entry.includes('{{');
      return true;
    });
    lists.push({ nav, offset, headings });
    // Each link takes more than this, so there is no need to go on to be refused.
    if ((linkCount += headings.length) * SHORTEST_LINK > MAX_BYTES) throw tooLong(nav);
  }

  const insertions = giveIds(labels, scan);
  let size = 0;
  for (const { nav, offset, headings: elements } of lists) {
    const headings = elements.flatMap((heading) => {
      const id = valueOf(heading, 'id');
      const { entry, phrases } = labels.get(heading) as EntryLabel;
      return id ? { id, text: entry, phrases, level: levelOf(heading) } : [];
    });
    const closed = elements.filter((heading) => isWithin(heading, isAriaHidden));
    const closedIds = new Set(closed.flatMap((heading) => valueOf(heading, 'id') ?? []));
    for (const list of listOf(outlineOf(headings), closedIds, [{ name: GENERATED, value: '' }])) {
      const text = serialize(list);
      if ((size += text.length) > MAX_BYTES) throw tooLong(nav);
      insertions.push({ offset, text });
      nav.childNodes.push(list);
    }
  }
  return { insertions, diagnostics, needsBrowser };
}
