import { DEFAULT_VARIANT, ELEMENT, SECTION, TARGET } from '../../runtime/attributes.ts';
import { isElement, valueOf, wordsOf, type Element, type Node } from '../scan/markup.ts';

/** A stretch of the page with one variant. All but the first start at an edge of a section. */
export interface Run {
  variant: string;
  start?: { section: Element; side: 'top' | 'bottom' };
}

/** Splits the page into runs, as this element sees it. What lies between two sections is a run too. */
export function runsFor(element: Element, body: Element): Run[] {
  const name = valueOf(element, ELEMENT)?.trim() ?? '';
  const runs: Run[] = [{ variant: DEFAULT_VARIANT }];

  function variantOf(section: Element) {
    const targets = wordsOf(section, TARGET);
    return !targets.length || targets.includes(name)
      ? valueOf(section, SECTION)?.trim()
      : undefined;
  }

  function visit(node: Node, outer: string) {
    if (!isElement(node)) return;
    const variant = variantOf(node) || outer;
    if (variant !== outer) runs.push({ variant, start: { section: node, side: 'top' } });
    for (const child of node.childNodes) visit(child, variant);
    if (variant !== outer) runs.push({ variant: outer, start: { section: node, side: 'bottom' } });
  }

  visit(body, DEFAULT_VARIANT);
  return runs;
}
