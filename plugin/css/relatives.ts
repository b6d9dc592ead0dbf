// How a selector gets from one element to another. css-select walks all the siblings for each of them,
// which is quadratic in a long table. Here each is looked at once.
import type { Options } from 'css-select';
import { SelectorType } from 'css-what';
import { has, isElement, valueOf, type Element, type Node } from '../scan/markup.ts';
import { textOf } from '../scan/text.ts';

export type Test = (element: Element) => boolean;
type Step = (element: Element) => Element | undefined;

const childrenOf = (node?: Node | null) => (node && 'childNodes' in node ? node.childNodes : []);
const parentOf = (node: Node) => (isElement(node) ? (node.parentNode ?? null) : null);

/** How css-select reads our tree. */
export const adapter: Options<Node, Element>['adapter'] = {
  isTag: isElement,
  getAttributeValue: valueOf,
  hasAttrib: has,
  getName: (element) => element.tagName.toLowerCase(),
  getChildren: childrenOf,
  getParent: parentOf,
  getSiblings: (node) => childrenOf(parentOf(node)),
  getText: (node) => (isElement(node) ? textOf(node) : (node.value ?? '')),
  removeSubsets: (nodes) => nodes,
};

const siblingsOf = (element: Element): Node[] => {
  const siblings = childrenOf(element.parentNode);
  return siblings.length ? siblings : [element];
};

interface Rank {
  /** From 1. */
  place: number;
  peers: { count: number };
}

/** The result gives an element's place among those of its siblings that are of its kind. */
export function ranker(kindOf: (element: Element) => unknown): (element: Element) => Rank {
  const ranks = new Map<Element, Rank>();
  return (element) => {
    if (!ranks.has(element)) {
      const kinds = new Map<unknown, Rank['peers']>();
      for (const sibling of siblingsOf(element).filter(isElement)) {
        const kind = kindOf(sibling);
        const peers = kinds.get(kind) ?? { count: 0 };
        kinds.set(kind, peers);
        ranks.set(sibling, { place: ++peers.count, peers });
      }
    }
    return ranks.get(element) ?? { place: 1, peers: { count: 1 } };
  };
}

/** Where each node stood among its siblings when they were last counted. */
const indexes = new WeakMap<Node, number>();

const sibling =
  (direction: 1 | -1): Step =>
  (element) => {
    const nodes = siblingsOf(element);
    if (nodes[indexes.get(element) ?? 0] !== element)
      nodes.forEach((node, at) => indexes.set(node, at));
    let index = (indexes.get(element) ?? 0) + direction;
    while (nodes[index] && !isElement(nodes[index])) index += direction;
    return nodes[index] as Element | undefined;
  };

const parent: Step = ({ parentNode }) => (isElement(parentNode) ? parentNode : undefined);

function afterOne(step: Step, test: Test): Test {
  return (element) => {
    const next = step(element);
    return !!next && test(next);
  };
}

function afterAny(step: Step, test: Test): Test {
  const answers = new Map<Element, boolean>();
  return (element) => {
    const passed: Element[] = [];
    let answer: boolean | undefined;
    for (let next = step(element); next && answer === undefined; next = step(next)) {
      answer = answers.get(next) ?? (test(next) || undefined);
      passed.push(next);
    }
    for (const each of passed) answers.set(each, !!answer);
    return !!answer;
  };
}

function inChildren(test: Test): Test {
  return ({ childNodes }) => childNodes.some((node) => isElement(node) && test(node));
}

function inDescendants(test: Test): Test {
  const answers = new Map<Element, boolean>();
  function holds(element: Element): boolean {
    let answer = answers.get(element);
    for (const node of answer === undefined ? element.childNodes : [])
      if (isElement(node) && (answer = test(node) || holds(node))) break;
    answers.set(element, !!answer);
    return !!answer;
  }
  return holds;
}

/** Whether a combinator leads to an element from one that passes a test. */
export function lookBack(combinator: string, test: Test): Test {
  if (combinator === SelectorType.Child) return afterOne(parent, test);
  if (combinator === SelectorType.Adjacent) return afterOne(sibling(-1), test);
  return afterAny(combinator === SelectorType.Sibling ? sibling(-1) : parent, test);
}

/** Whether a combinator leads from an element to one that passes a test. */
export function lookAhead(combinator: string, test: Test): Test {
  if (combinator === SelectorType.Child) return inChildren(test);
  if (combinator === SelectorType.Adjacent) return afterOne(sibling(1), test);
  return combinator === SelectorType.Sibling ? afterAny(sibling(1), test) : inDescendants(test);
}
