import { isTraversal, parse, SelectorType, type Selector as Token } from 'css-what';
import { ESCAPE, STRING } from './syntax.ts';

export type { Token };

export interface Selector {
  text: string;
  /** Without its pseudo-element. Undefined if it cannot be read. */
  tokens?: Token[];
  pseudoElement?: string;
  /** A tag, `.class` or `#id` that its subject must have, by which most selectors are ruled out. */
  key?: string;
  /** All such keys that it needs, on its subject or on another element. */
  needs?: string[];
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

function keyOf(token: Token | undefined): string | undefined {
  if (token?.type === SelectorType.Tag) return token.name.toLowerCase();
  if (token && idOf(token)) return `#${idOf(token)}`;
  return token && classOf(token) && `.${classOf(token)}`;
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
      key: keyOf(keyTokenOf(tokens)),
      needs: tokens.map(keyOf).filter((key) => key !== undefined),
    };
  } catch {
    return { text };
  }
}

const LETTER = String.raw`[a-z_\x80-\uffff]|${ESCAPE}`;
export const NAME = String.raw`(?:--|-?(?:${LETTER}))(?:[\d-]|${LETTER})*`;
export const ATTRIBUTE = String.raw`\[\s*(?:(?:${NAME}|\*)?\|)?${NAME}\s*(?:[~|^$*]?=\s*(?:${NAME}|${STRING})\s*(?:[is]\s*)?)?\]`;
/** Of `:is()` and its kin only the name, so that what they hold is looked at too. */
const PSEUDO = String.raw`:(?:is|where|not|has)(?=\()|::?${NAME}(?:\((?:[^()]|\([^()]*\))*\))?`;
const QUALIFIER = new RegExp(`[.#]${NAME}|${ATTRIBUTE}|${PSEUDO}`, 'gi');
const TYPE = new RegExp(String.raw`(?:${NAME}|\*)(?:\|(?:${NAME}|\*))?`, 'gi');

/** A selector with `*` for each tag and `&` for each class, id, attribute or pseudo-class. */
export const outlineOf = (text: string): string => text.replace(QUALIFIER, '&').replace(TYPE, '*');

/** css-what reads much that a browser does not, such as `a: hover`, `#1st` and `[href=#]`. */
export const isWellFormed = (outline: string): boolean =>
  !/[^&*(),>+~ \t\n\r\f]|[&*)]\*|(^|[>+~,])\s*([,)]|$)|[>+~]\s*[>+~]|\(\s*[,)]/.test(outline);

const EVERYWHERE =
  /^(active|after|any-link|backdrop|before|checked|default|defined|dir|disabled|empty|enabled|file-selector-button|first-letter|first-line|focus(-visible|-within)?|has|host|hover|indeterminate|(in)?valid|is|lang|link|marker|not|optional|placeholder(-shown)?|read-only|required|root|scope|selection|target|visited|where|(first|last|only|nth|nth-last)-(child|of-type)|-webkit-.*)$/;
const PSEUDO_NAME = new RegExp(`${ESCAPE}|${STRING}|:(${NAME})`, 'gi');

/** Whether a browser may not know a pseudo-class in it, be that new, one engine's own or a typo. */
export const mayBeUnknown = (text: string): boolean =>
  text.includes(':') &&
  [...text.matchAll(PSEUDO_NAME)].some(([, name]) => name && !EVERYWHERE.test(name.toLowerCase()));

const NESTING = new RegExp(`${ESCAPE}|${STRING}|&`, 'gi');

/** A nested rule's selector as it would be written at the top of a sheet. */
export function resolveNesting(text: string, parents: string[]): string {
  const list = parents.join();
  const isRelative = /^[>+~]/.test(text) || !text.match(NESTING)?.includes('&');
  return (isRelative ? `& ${text}` : text).replace(NESTING, (piece, offset: number) => {
    if (piece !== '&') return piece;
    return offset === 0 && parents.length === 1 ? list : `:is(${list})`;
  });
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
