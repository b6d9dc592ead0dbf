import {
  entryLabelOf,
  labelOf,
  textIn,
  type EntryLabel,
  type Tree,
} from '../../runtime/spy/toc/label.ts';
import { titleFrom, type Label } from '../../runtime/spy/toc/outline.ts';
import { find, isElement, valueOf, type Element, type Node } from './markup.ts';

const MARKUP: Tree<Node> = {
  textOf: (node) => (isElement(node) ? undefined : node.nodeName === '#text' ? node.value : ''),
  nameOf: (element) => (element as Element).tagName,
  attributeOf: (element, name) => valueOf(element as Element, name),
  childrenOf: (element) => (element as Element).childNodes,
};

/** The text of an element, on one line, without what is `aria-hidden`. */
export function textOf(element: Element): string {
  return titleFrom(textIn<Node>(element, MARKUP));
}

export function headingLabelOf(heading: Element): Label {
  const label = labelOf<Node>(heading, MARKUP);
  const hasExpression = ({ childNodes }: Element) =>
    childNodes.some(({ nodeName }) => nodeName === '#expression');
  // In a component, an expression may give the words, and leave us only the mark beside them.
  const isUnknown = !/[\p{L}\p{N}]/u.test(label.text) && find([heading], hasExpression);
  return isUnknown ? { ...label, text: '' } : label;
}

export const entryOf = (heading: Element): EntryLabel => entryLabelOf<Node>(heading, MARKUP);
