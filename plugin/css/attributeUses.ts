// The attributes that a page's sheets ask about or show, under any condition. A class is one too.
import { SelectorType, type AttributeSelector } from 'css-what';
import type { Sheet } from './parseSheet.ts';
import { attributeOf, innerOf, readSelector, type Token } from './selectors.ts';

/** A test in a selector, or an `attr()`, which has none. */
export interface AttributeUse {
  test?: AttributeSelector;
  isNegated?: boolean;
}

type Uses = Map<string, AttributeUse[]>;

function usesIn({ items }: Sheet): Uses {
  const uses: Uses = new Map();

  function add(name: string, use: AttributeUse) {
    if (!uses.has(name)) uses.set(name, []);
    uses.get(name)?.push(use);
  }

  function addTests(tokens: Token[] = [], isNegated = false) {
    for (const token of tokens) {
      const name = attributeOf(token);
      if (name) add(name, { test: token as AttributeSelector, isNegated });
      if (token.type !== SelectorType.Pseudo) continue;
      for (const inner of innerOf(token)) addTests(inner, isNegated || token.name === 'not');
    }
  }

  for (const item of items) {
    if (item.kind !== 'rule') continue;
    for (const { text, tokens } of item.selectors) addTests(tokens ?? readSelector(text).tokens);
    for (const { params } of item.conditions.filter(({ name }) => name === 'scope'))
      addTests(readSelector(params.replace(/^\(|(?:^|\s)to\s*\(/g, ' :is(')).tokens);
    for (const { value } of item.declarations.filter((each) => each.value.includes('attr(')))
      for (const [, name = ''] of value.matchAll(/\battr\(\s*([\w-]+)/g))
        add(name.toLowerCase(), {});
  }
  return uses;
}

/** Pages share their sheets. */
const known = new WeakMap<Sheet, Uses>();

function usesOf(sheet: Sheet): Uses {
  if (!known.has(sheet)) known.set(sheet, usesIn(sheet));
  return known.get(sheet) as Uses;
}

/** In lower case. */
export const attributesNamedIn = (sheets: Sheet[]): string[] => [
  ...new Set(sheets.flatMap((sheet) => [...usesOf(sheet).keys()])),
];

export const usesOfAttribute = (sheets: Sheet[], name: string): AttributeUse[] =>
  sheets.flatMap((sheet) => usesOf(sheet).get(name.toLowerCase()) ?? []);
