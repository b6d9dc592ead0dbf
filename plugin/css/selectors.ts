import { isTraversal, parse, SelectorType, type Selector as Token } from 'css-what';
import selectorParser from 'postcss-selector-parser';

export type { Token };

export interface Selector {
  text: string;
  /** Without its pseudo-element. Undefined if it cannot be read. */
  tokens?: Token[];
  pseudoElement?: string;
  /** A tag, `.class` or `#id` that its subject must have, by which most selectors are ruled out. */
  key?: string;
}

/** css-what reads `.a` and `#a` as attribute selectors, with this one difference. */
const isShorthand = (token: Token, name: string) =>
  token.type === SelectorType.Attribute && token.name === name && token.ignoreCase === 'quirks';

export const classOf = (token: Token): string | undefined =>
  isShorthand(token, 'class') && 'value' in token ? token.value : undefined;

export const idOf = (token: Token): string | undefined =>
  isShorthand(token, 'id') && 'value' in token ? token.value : undefined;

/** The selectors inside `:is()`, `:not()` and their like. */
export const innerOf = (token: Token): Token[][] =>
  token.type === SelectorType.Pseudo && Array.isArray(token.data) ? token.data : [];

/** Every token of a selector, at any depth. */
export const everyToken = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => [token, ...innerOf(token).flatMap(everyToken)]);

/** Every stretch between two combinators, at any depth. */
export function compoundsOf(tokens: Token[]): Token[][] {
  const compounds: Token[][] = [[]];
  for (const token of tokens) {
    if (isTraversal(token)) compounds.push([]);
    else compounds.at(-1)?.push(token);
  }
  return [...compounds, ...tokens.flatMap(innerOf).flatMap(compoundsOf)];
}

/** The tokens after the last combinator. */
export const subjectOf = (tokens: Token[]): Token[] =>
  tokens.slice(tokens.findLastIndex(isTraversal) + 1);

/** The name of the attribute that a token asks about, if it is written in brackets or as a class. */
export const attributeOf = (token: Token): string | undefined =>
  token.type === SelectorType.Attribute && idOf(token) === undefined
    ? token.name.toLowerCase()
    : undefined;

/** The first of these: an id, a tag, a class. A script may add the subject's other classes. */
export function keyTokenOf(tokens: Token[]): Token | undefined {
  const subject = subjectOf(tokens);
  return (
    subject.find(idOf) ??
    subject.find(({ type }) => type === SelectorType.Tag) ??
    subject.find(classOf)
  );
}

function keyOf(tokens: Token[]): string | undefined {
  const token = keyTokenOf(tokens);
  if (!token) return;
  if (token.type === SelectorType.Tag) return token.name.toLowerCase();
  return idOf(token) ? `#${idOf(token)}` : `.${classOf(token)}`;
}

export function readSelector(text: string): Selector {
  try {
    const [all = []] = parse(text);
    const end = all.findIndex(({ type }) => type === SelectorType.PseudoElement);
    const tokens = end < 0 ? all : all.slice(0, end);
    if (!subjectOf(tokens).length) tokens.push({ type: SelectorType.Universal, namespace: null });
    const pseudo = all[end];
    return {
      text,
      tokens,
      pseudoElement: pseudo && 'name' in pseudo ? pseudo.name : undefined,
      key: keyOf(tokens),
    };
  } catch {
    return { text };
  }
}

/** A nested rule's selector as it would be written at the top of a sheet. */
export function resolveNesting(text: string, parents: Selector[]): string {
  const list = parents.map((parent) => parent.text).join();
  const selector = selectorParser().astSync(text).first;
  let isExplicit = false;
  selector.walkNesting((node) => {
    const opensWithOne =
      parents.length === 1 && node === selector.first && node.next()?.type !== 'tag';
    node.value = (opensWithOne ? list : `:is(${list})`) as '&';
    isExplicit = true;
  });
  if (isExplicit) return selector.toString();
  return `${parents.length === 1 ? list : `:is(${list})`} ${text}`;
}

const ID_WEIGHT = 1e6;
const CLASS_WEIGHT = 1e3;

function weightOf(token: Token): number {
  if (token.type === SelectorType.Tag) return 1;
  if (token.type === SelectorType.Attribute) return idOf(token) ? ID_WEIGHT : CLASS_WEIGHT;
  if (token.type !== SelectorType.Pseudo || token.name === 'where') return 0;
  const inner = innerOf(token);
  return inner.length ? Math.max(...inner.map(specificityOf)) : CLASS_WEIGHT;
}

export function specificityOf(tokens: Token[]): number {
  return tokens.reduce((sum, token) => sum + weightOf(token), 0);
}
