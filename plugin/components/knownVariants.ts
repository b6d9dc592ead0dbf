import { AUTO, ELEMENT, SECTION, TARGET, VARIANT } from '../../runtime/attributes.ts';
import { isHeadless } from '../html/copies.ts';
import {
  EXPRESSION,
  find,
  has,
  isDynamic,
  isElement,
  SLOT,
  type Element,
  type Node,
} from '../scan/markup.ts';
import { openingOf } from '../scan/opening.ts';
import { firstVariantOf } from '../scan/variants.ts';
import { rootsOf, unitOf, type LinkedModule } from './compose.ts';

/** Stands for content that only rendering would show. */
const UNKNOWN: Element = { nodeName: 'hr', tagName: 'hr', attrs: [], childNodes: [] };
/** Components that are expanded, at most. One that renders itself would never end. */
const MAX_USES = 2000;

/** A root's markup with every use of a component written out. Undefined if that is too much. */
function render(root: Node[], rootModule: LinkedModule): Node[] | undefined {
  let uses = 0;
  const expand = (nodes: Node[], module: LinkedModule, slot: Node[], depth: number): Node[] =>
    nodes.flatMap((node): Node[] => {
      if (node === SLOT) return slot;
      if (!isElement(node)) return [node === EXPRESSION ? UNKNOWN : node];
      const own = expand(node.childNodes, module, slot, depth);
      const unit = node.isComponent && unitOf(module, { name: node.tagName });
      if (!unit) return [{ ...node, childNodes: own }];
      if (depth > 50) uses = Infinity;
      if (++uses > MAX_USES) return [];
      // With several pieces of markup, as with an early return, any may be the one that renders.
      const blocks = new Set(unit.nodes.filter(isElement).map(({ block }) => block));
      const rendered = expand(unit.nodes, unit.module, own, depth + 1);
      return blocks.size > 1 ? [UNKNOWN, ...rendered] : rendered;
    });
  const nodes = expand(root, rootModule, [UNKNOWN], 0);
  return uses > MAX_USES ? undefined : nodes;
}

/** The variant that this use of an element starts in, if the markup leaves no doubt. */
function variantIn(nodes: Node[], element: Element): string | undefined {
  // A component from elsewhere may render anything, unless it only wraps the element, as a provider does.
  const resolve = (siblings: Node[]): Node[] =>
    siblings.map((node) => {
      if (!isElement(node) || node === UNKNOWN) return node;
      const isOpaque = node.isComponent && !find([node], (each) => each === element);
      return isOpaque ? UNKNOWN : { ...node, childNodes: resolve(node.childNodes) };
    });
  const opening = openingOf(resolve(nodes));
  const isUnsure = (each: Element) =>
    each.hasUnknownParts || isDynamic(each, SECTION) || isDynamic(each, TARGET);
  if (!opening.length || opening.some(isUnsure)) return;
  // Whatever is first inside a section, the section is under the element.
  if (opening.includes(UNKNOWN) && !has(opening.at(-2) ?? UNKNOWN, SECTION)) return;
  return firstVariantOf(element, opening);
}

/**
 * The first variant of each element in a file, by the offset of its attribute: for those that start
 * in the same one wherever these modules render them.
 */
export function knownVariants(modules: LinkedModule[], file: string): Map<number, string> {
  const found = new Map<number, string | undefined>();
  for (const root of rootsOf(modules)) {
    const blocks = new Set(root.nodes.filter(isElement).map(({ block }) => block));
    for (const block of blocks) {
      const own = root.nodes.filter((node) => !isElement(node) || node.block === block);
      const nodes = render(own, root.module);
      if (!nodes) return new Map();
      const seen = new Set<number>();
      find(nodes, (element) => {
        const offset = element.sourceCodeLocation?.attrs?.[ELEMENT]?.startOffset;
        if (element.file !== file || offset === undefined) return false;
        const isOurs =
          !element.isComponent && ![ELEMENT, AUTO].some((name) => isDynamic(element, name));
        // Twice in one root is in two of a router's routes.
        const isPlain =
          isOurs && !seen.has(offset) && !has(element, VARIANT) && !isHeadless(element);
        const variant = isPlain ? variantIn(nodes, element) : undefined;
        found.set(offset, found.has(offset) && found.get(offset) !== variant ? undefined : variant);
        seen.add(offset);
        return false;
      });
    }
  }
  return new Map([...found].filter((entry): entry is [number, string] => !!entry[1]));
}
