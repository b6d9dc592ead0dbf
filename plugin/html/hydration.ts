import { AUTO, ELEMENT, PENDING, PROGRESS, SPY, TOC } from '../../runtime/attributes.ts';
import { find, has, isElement, valueOf, type Element } from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { insertAttribute, type Insertion } from './insertions.ts';
import type { Document } from './parse.ts';

const isIsland = (element: Element) => element.tagName === 'astro-island';

export function islandAround(element: Element): Element | undefined {
  for (let node = element.parentNode; isElement(node); node = node.parentNode) {
    if (isIsland(node)) return node;
  }
}

/** The framework that will hydrate the whole page, told by the script that starts it. */
function frameworkOf({ source, roots }: Document): string | undefined {
  const startsWith = (pattern: RegExp) =>
    pattern.test(source) &&
    find(
      roots,
      ({ tagName, childNodes: [code] }) =>
        tagName === 'script' && !isElement(code) && pattern.test(code?.value ?? ''),
    );
  if (startsWith(/__sveltekit_/)) return 'sveltekit';
  if (startsWith(/__VP_HASH_MAP__/) || isVitePressShell(source)) return 'vue';
}

/** With `metaChunk`, VitePress moves its data out of the page. */
function isVitePressShell(source: string): boolean {
  return (
    /<meta name="generator" content="VitePress/.test(source) && /\/app\.[\w-]+\.js/.test(source)
  );
}

/** An island matters if we would write into it: it holds one of our elements, or links in a nav. */
function islandsOf(scan: Scan): Set<Element> {
  const islands = new Set<Element>();
  for (const element of [ELEMENT, AUTO, SPY, TOC, PROGRESS].flatMap((name) =>
    markedWith(scan, name),
  )) {
    const island = islandAround(element);
    if (island) islands.add(island);
  }
  for (const { element, isSpied } of scan.links) {
    const island = isSpied && islandAround(element);
    // One that waits for a media query or to be seen may never hydrate.
    if (island && /^(load|idle)$/.test(valueOf(island, 'client') ?? '')) islands.add(island);
  }
  return islands;
}

/** Marks what a framework will hydrate, so that the runtime leaves it alone until then. */
export function markPending(document: Document, scan: Scan): Insertion[] {
  const framework = frameworkOf(document);
  if (framework && document.body) return insertAttribute(document.body, PENDING, framework);
  const islands = document.source.includes('<astro-island') ? [...islandsOf(scan)] : [];
  return islands.flatMap((island) =>
    has(island, PENDING) ? [] : insertAttribute(island, PENDING, 'island'),
  );
}
