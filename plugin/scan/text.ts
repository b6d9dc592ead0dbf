import {
  entryLabelOf,
  labelOf,
  textIn,
  type EntryLabel,
  type Tree,
} from '../../runtime/spy/toc/label.ts';
import { titleFrom } from '../../runtime/spy/toc/outline.ts';
import { textOfPhrases } from '../../runtime/spy/toc/phrases.ts';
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

export function headingTextOf(heading: Element): string {
  const text = textOfPhrases(labelOf<Node>(heading, MARKUP).phrases);
  const hasExpression = ({ childNodes }: Element) =>
    childNodes.some(({ nodeName }) => nodeName === '#expression');
  // In a component, an expression may give the words, and leave us only the mark beside them.
  const isUnknown = !/[\p{L}\p{N}]/u.test(text) && find([heading], hasExpression);
  return isUnknown ? '' : text;
}

export const entryOf = (heading: Element): EntryLabel => entryLabelOf<Node>(heading, MARKUP);
