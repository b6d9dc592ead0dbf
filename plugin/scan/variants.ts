import {
  AUTO,
  DEFAULT_VARIANT,
  ELEMENT,
  PROGRESS,
  SECTION,
  SPY,
  TARGET,
  TOC,
} from '../../runtime/attributes.ts';
import { Refusal } from '../diagnostics.ts';
import { MAX_VARIANTS } from '../limits.ts';
import { has, isElement, placeOf, valueOf, wordsOf, type Element, type Node } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';

/** What an element with `data-midday-auto` wears over dark content, whether a section names it or not. */
export const AUTO_VARIANT = 'dark';

const nameOf = (element: Element) => valueOf(element, ELEMENT)?.trim() ?? '';
const variantOf = (section: Element) => valueOf(section, SECTION)?.trim();

/** Gives the variants that an element can show, `default` first. */
export function variantFinder(scan: Scan): (element: Element) => string[] {
  /** By target; null stands for the sections that every element reacts to. */
  const byTarget = new Map<string | null, Set<string>>();
  for (const section of markedWith(scan, SECTION)) {
    const variant = variantOf(section);
    const targets = wordsOf(section, TARGET);
    if (!variant) continue;
    for (const target of targets.length ? targets : [null]) {
      byTarget.set(target, (byTarget.get(target) ?? new Set<string>()).add(variant));
    }
  }
  return (element) => {
    const named = byTarget.get(nameOf(element)) ?? [];
    const variants = new Set([DEFAULT_VARIANT, ...(byTarget.get(null) ?? []), ...named]);
    if (variants.size - 1 > MAX_VARIANTS) {
      throw new Refusal(
        `This element has ${variants.size - 1} variants, and the limit is ${MAX_VARIANTS}. Let sections that look alike share a name.`,
        placeOf(element, ELEMENT),
      );
    }
    if (has(element, AUTO)) variants.add(AUTO_VARIANT);
    return [...variants];
  };
}

const TAKES_NO_ROOM = /^(head|script|style|link|meta|template|noscript|dialog|svg|nav|input)$/;
const FLOATS =
  /loader|loading|overlay|backdrop|modal|offcanvas|cursor|skip|sr-only|visually-hidden/i;

function isOutOfFlow(element: Element): boolean {
  const style = valueOf(element, 'style') ?? '';
  return (
    TAKES_NO_ROOM.test(element.tagName) ||
    [ELEMENT, AUTO, SPY, TOC, 'hidden'].some((name) => has(element, name)) ||
    (!has(element, SECTION) &&
      (has(element, PROGRESS) ||
        /position:\s*(fixed|absolute)|display:\s*none/.test(style) ||
        (element.tagName === 'a' && !valueOf(element, 'href')?.match(/^[^#]/)) ||
        (FLOATS.test(`${valueOf(element, 'id')} ${valueOf(element, 'class')}`) &&
          !/^(html|body|main|section)$/.test(element.tagName))))
  );
}

/** The elements around the first thing in the page, outermost first. Undefined if there is nothing. */
export function openingOf(nodes: Node[]): Element[] | undefined {
  for (const node of nodes) {
    if (!isElement(node)) {
      if (node.nodeName === '#text' && node.value?.trim()) return [];
    } else if (!isOutOfFlow(node)) {
      const inner = openingOf(node.childNodes);
      // An empty block is there for its height, unless it only wraps what takes no room.
      const isBlock = !node.childNodes.some(isElement) && node.tagName !== 'span';
      if (inner || isBlock || has(node, SECTION)) return [node, ...(inner ?? [])];
    }
  }
}

/** Gives the variant that an element starts in, judged by the markup: the build has no layout. */
export function firstVariantFinder(roots: Node[]): (element: Element) => string {
  const opening = (openingOf(roots) ?? []).filter(variantOf);
  return (element) => {
    const section = opening.findLast((candidate) => {
      const targets = wordsOf(candidate, TARGET);
      return !targets.length || targets.includes(nameOf(element));
    });
    return (section && variantOf(section)) ?? DEFAULT_VARIANT;
  };
}
