// Whether a selector matches an element, where some of the answer is only known in the browser.
import { compile } from 'css-select';
import { isTraversal, parse, SelectorType, type PseudoSelector } from 'css-what';
import { valueOf, wordsOf, type Element, type Node } from '../scan/markup.ts';
import { adapter, lookAhead, lookBack, ranker, type Test } from './relatives.ts';
import { innerOf, type Token } from './selectors.ts';

export type { Test };

/**
 * What is assumed of a token: that it holds, that it fails, that it does whichever lets the selector
 * match, or whichever keeps it from that. With no answer it is looked up.
 */
export type Assumption = boolean | 'helps' | 'hinders' | undefined;

/** The pseudo-classes that the markup answers. */
const STRUCTURAL = /^(root|empty|(first|last|only)-(child|of-type)|nth-(last-)?(child|of-type))$/;

/** Those that hold for nothing that we ask about: in a shadow tree or the top layer, or in one engine's controls. */
const FOREIGN = /^(host|modal|popover-open|fullscreen|-\w+-(?!focusring|any-link).*)$/;

/** The name of a pseudo-class that only the browser can answer, such as `hover`. */
export function stateOf(token: Token): string | undefined {
  if (token.type !== SelectorType.Pseudo || innerOf(token).length) return;
  return STRUCTURAL.test(token.name) ? undefined : token.name;
}

/** What is assumed may depend on the element. */
export type Assume = (token: Token) => Assumption | ((element: Element) => Assumption);

const NTH = /^(?:nth-(last-)?|(first|last|only)-)(child|of-type)$/;

/** Whether a place, counted from 1, is one of those that `2n+1` or `odd` names. */
function formulaOf(text: string): (place: number) => boolean {
  const plain = text.toLowerCase().replace('even', '2n').replace('odd', '2n+1').replace(/\s/g, '');
  const [whole, sign, digits, rest = 0] = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(plain) ?? [];
  if (!whole) throw new SyntaxError(`"${text}" is no formula.`);
  const step = sign === undefined ? 0 : Number(sign + (digits || 1));
  return (place) => {
    const distance = place - Number(rest);
    return step ? distance % step === 0 && distance / step >= 0 : distance === 0;
  };
}

function placeTest({ name, data }: PseudoSelector, assume: Assume, isNegated: boolean): Test {
  const [, last, end, among] = NTH.exec(name) ?? [];
  const [formula = '', filter] = end ? ['1'] : `${data}`.split(/\s+of\s+(.*)/is);
  const isNamed = formulaOf(formula);
  const counts = filter ? anyOf(parse(filter), assume, isNegated) : undefined;
  const rankOf = ranker((each) => (counts ? counts(each) : among === 'child' || each.tagName));
  return (element) => {
    if (counts && !counts(element)) return false;
    const { place, peers } = rankOf(element);
    if (end === 'only') return peers.count === 1;
    return isNamed(last || end === 'last' ? peers.count + 1 - place : place);
  };
}

function anyOf(list: Token[][], assume: Assume, isNegated: boolean, read = chainOf): Test {
  const tests = list.map((tokens) => read(tokens, assume, isNegated));
  return (element) => tests.some((test) => test(element));
}

/** Pages share their sheets, and so their tokens. */
const plainTests = new WeakMap<Token, Test>();

function lookUp(token: Token, assume: Assume, isNegated: boolean): Test {
  const name = token.type === SelectorType.Pseudo ? token.name : '';
  const inner = innerOf(token);
  if (name === 'has') return anyOf(inner, assume, isNegated, relativeOf);
  if (name === 'not') {
    const test = anyOf(inner, assume, !isNegated);
    return (element) => !test(element);
  }
  if (inner.length) return anyOf(inner, assume, isNegated);
  if (NTH.test(name)) return placeTest(token as PseudoSelector, assume, isNegated);
  if (!plainTests.has(token))
    plainTests.set(token, compile<Node, Element>([[token]], { adapter, relativeSelector: false }));
  return plainTests.get(token) as Test;
}

function tokenTest(token: Token, assume: Assume, isNegated: boolean): Test {
  if (token.type === SelectorType.Pseudo && FOREIGN.test(token.name)) return () => false;
  const holds = (answer: Assumption) =>
    typeof answer === 'boolean' ? answer : (answer === 'helps') !== isNegated;
  const assumed = assume(token);
  if (assumed === undefined) return lookUp(token, assume, isNegated);
  if (typeof assumed !== 'function') return () => holds(assumed);
  let lookedUp: Test | undefined;
  return (element) => {
    const answer = assumed(element);
    if (answer !== undefined) return holds(answer);
    return (lookedUp ??= lookUp(token, assume, isNegated))(element);
  };
}

/** Each compound, with the combinator before it. */
function stepsOf(tokens: Token[], assume: Assume, isNegated: boolean) {
  const steps: { combinator?: string; tests: Test[] }[] = [];
  for (const token of tokens) {
    if (isTraversal(token)) steps.push({ combinator: token.type, tests: [] });
    else if (!steps.length) steps.push({ tests: [tokenTest(token, assume, isNegated)] });
    else steps.at(-1)?.tests.push(tokenTest(token, assume, isNegated));
  }
  return steps;
}

function allOf(tests: Test[]): Test {
  return (element) => tests.every((test) => test(element));
}

function chainOf(tokens: Token[], assume: Assume, isNegated: boolean): Test {
  let before: Test = () => false;
  for (const { combinator, tests } of stepsOf(tokens, assume, isNegated))
    before = allOf(combinator ? [...tests, lookBack(combinator, before)] : tests);
  return before;
}

/** For a selector in `:has()`, which leads away from the element that is tested. */
function relativeOf(tokens: Token[], assume: Assume, isNegated: boolean): Test {
  let after: Test = () => true;
  for (const { combinator, tests } of stepsOf(tokens, assume, isNegated).toReversed())
    after = lookAhead(combinator ?? SelectorType.Descendant, allOf([...tests, after]));
  return after;
}

/**
 * Undefined for a selector that we do not know. A test remembers what it has seen, so a tree that has
 * changed needs another.
 */
export function testFor(tokens: Token[], assume: Assume): Test | undefined {
  try {
    return chainOf(tokens, assume, false);
  } catch {
    return undefined;
  }
}

/** What a selector's `key` can be, for it to match this element. */
export function keysOf(element: Element): string[] {
  const id = valueOf(element, 'id');
  const classes = wordsOf(element, 'class').map((name) => `.${name}`);
  return [element.tagName.toLowerCase(), ...classes, ...(id ? [`#${id}`] : [])];
}
