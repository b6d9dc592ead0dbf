import { compile, type Options } from 'css-select';
import { find, has, isElement, textOf, valueOf, type Element, type Node } from '../scan/markup.ts';

const childrenOf = (node?: Node | null) => (node && 'childNodes' in node ? node.childNodes : []);
const parentOf = (node: Node) => (isElement(node) ? (node.parentNode ?? null) : null);

const adapter: Options<Node, Element>['adapter'] = {
  isTag: isElement,
  getAttributeValue: valueOf,
  hasAttrib: has,
  getName: (element) => element.tagName,
  getChildren: childrenOf,
  getParent: parentOf,
  getSiblings: (node) => childrenOf(parentOf(node)),
  getText: (node) => (isElement(node) ? textOf(node) : (node.value ?? '')),
  removeSubsets: (nodes) => nodes,
};

/** As `querySelector`, but a malformed selector finds nothing. */
export function select(selector: string, roots: Node[]): Element | undefined {
  try {
    return find(roots, compile<Node, Element>(selector, { adapter }));
  } catch {
    return undefined;
  }
}
