// Which values a property can have on an element, at any width and in any state.
import type { Place } from '../diagnostics.ts';
import { isElement, placeOf, valueOf, type Element } from '../scan/markup.ts';
import { keysOf, stateOf, testFor, type Test } from './matching.ts';
import { layerOf, type Rule } from './pageStyles.ts';
import { parseStyleAttribute, type Condition, type Declaration } from './parseSheet.ts';
import { specificityOf, type Selector, type Token } from './selectors.ts';
import { wordsIn } from './syntax.ts';

export interface Value {
  written: string;
  /** The part of it that is this property's, in lower case. */
  text: string;
  place: Place;
  /** That of its rule. A style attribute has none. */
  selector?: string;
  /** It holds at every width and in every state. */
  isSure: boolean;
}

export interface Cascade {
  /** Strongest first, and down to the first that is sure. With none such, the default is possible too. */
  valuesOf(element: Element, property: string, pseudoElement?: string): Value[];
  /** The first of those that passes a test, by itself or by a value that one of its variables can have. */
  find(element: Element, property: string, test: RegExp, pseudoElement?: string): Value | undefined;
}

/** Says whether a token may hold at one time and not at another. */
export type Varies = (token: Token, selector: Token[]) => boolean;

const whole = (value: string) => value;
const side = (index: number) => (value: string) => {
  const [top, right = top, bottom = top, left = right] = wordsIn(value);
  return [top, right, bottom, left][index] ?? value;
};
const first = side(0);
const second = side(1);

/** For each longhand that is asked about: the other properties that set it, and the part of them that does. */
const SET_BY: Record<string, Record<string, (value: string) => string>> = {
  top: { inset: first, 'inset-block': first, 'inset-block-start': whole },
  right: { inset: second, 'inset-inline': second, 'inset-inline-end': whole },
  bottom: { inset: side(2), 'inset-block': second, 'inset-block-end': whole },
  left: { inset: side(3), 'inset-inline': first, 'inset-inline-start': whole },
  'margin-top': { margin: first, 'margin-block': first, 'margin-block-start': whole },
  'margin-bottom': { margin: side(2), 'margin-block': second, 'margin-block-end': whole },
  'padding-top': { padding: first, 'padding-block': first, 'padding-block-start': whole },
  'border-top-width': { border: first, 'border-top': first, 'border-width': first },
  'align-content': { 'place-content': first },
  'overflow-x': { overflow: first },
  'overflow-y': { overflow: second },
  'flex-direction': { 'flex-flow': whole },
  'container-type': { container: whole },
  'animation-iteration-count': { animation: whole },
  'transition-duration': { transition: whole },
  'animation-name': { animation: whole },
  'mask-image': { mask: whole, '-webkit-mask': whole, '-webkit-mask-image': whole },
  'backdrop-filter': { '-webkit-backdrop-filter': whole },
  'scroll-padding-top': {
    'scroll-padding': first,
    'scroll-padding-block': first,
    'scroll-padding-block-start': whole,
  },
  'scroll-margin-top': {
    'scroll-margin': first,
    'scroll-margin-block': first,
    'scroll-margin-block-start': whole,
  },
};

const alwaysHolds = ({ name, params }: Condition) =>
  name === 'layer' || (name === 'media' && /^(only )?(screen|all)$/i.test(params));

interface Candidate {
  rule: Rule;
  selector: Selector;
  declaration: Declaration;
}

/** Their case counts, and `text` has lost that. */
const variablesIn = ({ written, text }: Value): string[] =>
  (written.match(/--[\w-]+/g) ?? []).filter((name) => text.includes(name.toLowerCase()));

/** Compares two lists of numbers, the first of which matter most. */
function compareRanks(a: number[], b: number[]): number {
  return a.map((each, index) => each - (b[index] ?? 0)).find(Boolean) ?? 0;
}

function byDeclared(rules: Rule[]): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  for (const rule of rules) {
    for (const { property } of rule.declarations) {
      if (index.has(property)) index.get(property)?.push(rule);
      else index.set(property, [rule]);
    }
  }
  return index;
}

/** `layers` are the page's, weakest first. */
export function cascadeOf(rules: Rule[], layers: string[], varies: Varies): Cascade {
  const declaring = byDeclared(rules);
  const byProperty = new Map<string, Map<string | undefined, Candidate[]>>();
  const tests = new Map<Selector, { may?: Test; must?: Test }>();
  const keys = new Map<Element, (string | undefined)[]>();
  const inline = new Map<Element, Declaration[]>();

  const sets = (property: string) => (declaration: Declaration) =>
    declaration.property === property ||
    Object.hasOwn(SET_BY[property] ?? {}, declaration.property);

  /** The last one, unless an earlier one is important. */
  function winnerAmong(declarations: Declaration[], property: string) {
    const setting = declarations.filter(sets(property));
    return setting.findLast(({ isImportant }) => isImportant) ?? setting.at(-1);
  }

  function candidatesFor(property: string) {
    const known = byProperty.get(property);
    if (known) return known;
    const byKey = new Map<string | undefined, Candidate[]>();
    const names = [property, ...Object.keys(SET_BY[property] ?? {})];
    for (const rule of new Set(names.flatMap((name) => declaring.get(name) ?? []))) {
      const declaration = winnerAmong(rule.declarations, property) as Declaration;
      for (const selector of rule.selectors) {
        if (!byKey.has(selector.key)) byKey.set(selector.key, []);
        byKey.get(selector.key)?.push({ rule, selector, declaration });
      }
    }
    byProperty.set(property, byKey);
    return byKey;
  }

  function testsOf(selector: Selector) {
    const { tokens } = selector;
    if (tokens && !tests.has(selector)) {
      const testIf = (assumption: 'helps' | 'hinders') =>
        testFor(tokens, (token) =>
          stateOf(token) || varies(token, tokens) ? assumption : undefined,
        );
      tests.set(selector, { may: testIf('helps'), must: testIf('hinders') });
    }
    return tests.get(selector) ?? {};
  }

  function rankOf({ rule, selector, declaration }: Candidate): number[] {
    const layer = layerOf(rule.conditions);
    const strength = layer ? layers.indexOf(layer) : layers.length;
    return [
      Number(declaration.isImportant),
      declaration.isImportant ? -strength : strength,
      specificityOf(selector.tokens ?? []),
      rule.order,
    ];
  }

  function valuesOf(element: Element, property: string, pseudoElement?: string): Value[] {
    const valueFrom = (declaration: Declaration, place: Place, isSure: boolean): Value => {
      const partOf = SET_BY[property]?.[declaration.property] ?? whole;
      const text = partOf(declaration.value.trim().toLowerCase());
      return { written: declaration.value, text, place, isSure };
    };
    const byKey = candidatesFor(property);
    const style = pseudoElement ? undefined : valueOf(element, 'style');
    if (!byKey.size && !style) return [];
    if (!keys.has(element)) keys.set(element, [undefined, ...new Set(keysOf(element))]);
    const ranked = (keys.get(element) ?? [])
      .flatMap((key) => byKey.get(key) ?? [])
      .filter(
        ({ selector }) =>
          selector.pseudoElement === pseudoElement && testsOf(selector).may?.(element),
      )
      .map((candidate) => {
        const { rule, selector, declaration } = candidate;
        const isSure = rule.conditions.every(alwaysHolds) && !!testsOf(selector).must?.(element);
        const value: Value = {
          ...valueFrom(declaration, rule.place, isSure),
          selector: selector.text,
        };
        return { rank: rankOf(candidate), value };
      });

    if (style && !inline.has(element)) inline.set(element, parseStyleAttribute(style));
    const own = style && winnerAmong(inline.get(element) ?? [], property);
    if (own) {
      const rank = [Number(own.isImportant), layers.length + 1];
      ranked.push({ rank, value: valueFrom(own, placeOf(element, 'style'), true) });
    }

    const values = ranked.sort((a, b) => compareRanks(b.rank, a.rank)).map(({ value }) => value);
    const end = values.findIndex(({ isSure }) => isSure);
    return end < 0 ? values : values.slice(0, end + 1);
  }

  /** The values that a custom property can have on an element, its own or inherited. */
  function valuesOfVariable(element: Element, name: string): Value[] {
    const own = valuesOf(element, name);
    const { parentNode } = element;
    const inherits = !own.at(-1)?.isSure && isElement(parentNode);
    return inherits ? [...own, ...valuesOfVariable(parentNode, name)] : own;
  }

  function passes(element: Element, value: Value, test: RegExp, seen = new Set<string>()): boolean {
    return (
      test.test(value.text) ||
      variablesIn(value).some((name) => {
        if (seen.has(name)) return false;
        seen.add(name);
        return valuesOfVariable(element, name).some((each) => passes(element, each, test, seen));
      })
    );
  }

  return {
    valuesOf,
    find: (element, property, test, pseudoElement) =>
      valuesOf(element, property, pseudoElement).find((value) => passes(element, value, test)),
  };
}
