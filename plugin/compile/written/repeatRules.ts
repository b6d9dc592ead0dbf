// A copy has no ids and no headings, and is no child of `<body>`. This finds the author's rules that
// therefore miss it, and gives each again in a form that does not.
import { SelectorType } from 'css-what';
import { COPY, ELEMENT } from '../../../runtime/attributes.ts';
import { stateOf, testFor, type Assume } from '../../css/matching.ts';
import { layerOf, type PageStyles, type Rule } from '../../css/pageStyles.ts';
import type { Declaration } from '../../css/parseSheet.ts';
import {
  classOf,
  readSelector,
  specificityOf,
  type Selector,
  type Token,
} from '../../css/selectors.ts';
import { has, valueOf, type Element } from '../../scan/markup.ts';
import { selectorsFor } from '../twins.ts';
import { overlaps } from './properties.ts';
import { onlyInWindows, throughWindow, translate } from './translate.ts';
import type { Pair } from './windows.ts';

export interface Repeat {
  rule: Rule;
  selector: string;
  declarations: Declaration[];
}

/** A repeat, with what tells whether another rule competes with it. */
interface Contender extends Repeat {
  pairs: Pair[];
  /** Rules compete by their order only if this is the same. */
  standing: string;
}

export interface Copies {
  wrappers: Element[];
  pairs: Pair[];
  /** Whether a token holds only while the element is in use. The original shows then. */
  asksUse(token: Token): boolean;
  asksVariant(token: Token): boolean;
  /** Whether a copy gets this from a twin of an ancestor. */
  isHandedDown(declaration: Declaration): boolean;
}

/** These look at where an element is, and a copy is elsewhere. */
const dependsOnPlace = ({ conditions }: Rule) =>
  conditions.some(({ name, params }) => name === 'scope' || /scroll-state|anchored/.test(params));

/** Classes and the reader's input mean the same in a copy, whose ancestors have twins. */
const appliesAlike = ({ tokens }: Selector) =>
  tokens?.every(
    (token) =>
      classOf(token) !== undefined ||
      token.type === SelectorType.Descendant ||
      /^(hover|active|focus.*)$/.test(stateOf(token) ?? ''),
  );

const isSame = (a: Pair[], b: Pair[]) =>
  a.length === b.length && a.every((pair, index) => pair === b[index]);

/** Undefined if some rule cannot be made to apply to the copies as it does to the original. */
export function repeatRules(styles: PageStyles, copies: Copies): Repeat[] | undefined {
  const { pairs } = copies;
  const inside = pairs.filter(({ isAncestor }) => !isAncestor);
  const atRest = new Set(inside.flatMap(({ source, twin }) => [source, twin]));
  const ids = new Set(pairs.flatMap(({ source }) => valueOf(source, 'id') ?? []));
  const wears = (element: Element) => has(element, ELEMENT) || has(element, COPY);

  const assume: Assume = (token) => {
    const state = stateOf(token) ? 'helps' : undefined;
    if (copies.asksUse(token)) return (element) => (atRest.has(element) ? false : state);
    if (copies.asksVariant(token)) return (element) => (wears(element) ? 'helps' : undefined);
    return stateOf(token) === 'defined' ? ({ tagName }) => !tagName.includes('-') : state;
  };

  /** The selector for the copies, which is the author's own if that serves, and what it matches. */
  function selectorFor(rule: Rule, { text, tokens, pseudoElement }: Selector) {
    const among = !pseudoElement && rule.declarations.some(copies.isHandedDown) ? pairs : inside;
    const test = tokens && testFor(tokens, assume);
    // What we cannot read does no harm, unless it names what a copy lacks.
    if (!test) return translate(text, ids) === text ? { text, matched: [] } : undefined;
    const matched = among.filter(({ source }) => test(source));
    const asWritten = among.filter(({ twin }) => test(twin));
    if (!asWritten.every((pair) => matched.includes(pair))) return;
    if (!matched.length) return { text, matched };
    if (dependsOnPlace(rule)) return;
    const translated = translate(text, ids);
    if (translated === text && isSame(asWritten, matched)) return { text, matched };
    const found = [translated, ...throughWindow(translated)].find((each) => {
      const { tokens: own } = readSelector(each);
      const matches = own && testFor(own, assume);
      return isSame(
        among.filter(({ twin }) => matches?.(twin)),
        matched,
      );
    });
    return found ? { text: found, matched } : undefined;
  }

  const repeats: Contender[] = [];
  const subjects = pairs.map(({ source }) => source);
  for (const [rule, selector] of selectorsFor(styles, subjects, copies.wrappers)) {
    const specificity = specificityOf(selector.tokens ?? []);
    const standing = [layerOf(rule.conditions), specificity, selector.pseudoElement].join();
    const rivals = repeats.filter((each) => each.rule !== rule && each.standing === standing);
    if (!rivals.length && appliesAlike(selector) && !dependsOnPlace(rule)) continue;
    const found = selectorFor(rule, selector);
    if (!found) return;
    // Our sheet comes last, so a repeat would outrank the later rules that it lost to. They follow it.
    const outranked = rivals
      .filter((each) => each.pairs.some((pair) => found.matched.includes(pair)))
      .flatMap((each) => each.declarations);
    const declarations =
      found.text === selector.text
        ? rule.declarations.filter((own) => outranked.some((other) => overlaps(own, other)))
        : rule.declarations;
    if (declarations.length)
      repeats.push({
        rule,
        selector: onlyInWindows(found.text),
        declarations,
        pairs: found.matched,
        standing,
      });
  }
  return repeats;
}
