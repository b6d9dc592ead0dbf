// A copy has no ids, cannot be hovered, and is no child of `<body>`. This finds the author's rules that
// therefore miss it, and gives each again in a form that does not.
import { isForPrint, type Varies } from '../../css/cascade.ts';
import { keysOf, stateOf, testFor, type Assumption } from '../../css/matching.ts';
import { layerOf, type Rule } from '../../css/pageStyles.ts';
import type { Declaration } from '../../css/parseSheet.ts';
import {
  everyToken,
  idOf,
  readSelector,
  specificityOf,
  type Selector,
  type Token,
} from '../../css/selectors.ts';
import { valueOf, type Element } from '../../scan/markup.ts';
import type { Page } from '../page.ts';
import { isInherited, overlaps } from './properties.ts';
import { Declined } from '../reason.ts';
import { MIRRORED, throughWindow, translate } from './translate.ts';

/** One of the author's elements, and what stands for it in a window. */
export interface Pair {
  source: Element;
  twin: Element;
  /** It is around the copy and has no box, so only what is inherited from it counts. */
  isAncestor: boolean;
}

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

const isMirrored = (token: Token) => MIRRORED.has(stateOf(token) ?? '');

/** A repeated rule cannot be put back under these. */
const isUnrepeatable = ({ conditions }: Rule) =>
  conditions.some(({ name, params }) =>
    name === 'layer'
      ? /^\d/.test(params)
      : !/^(media|supports|container|starting-style)$/.test(name),
  );

/** A relative URL that we cannot rewrite: one in a bare string, with an escape, or in a variable. */
const hasStrayUrl = ({ property, value }: Declaration) =>
  /image-set\(\s*["']|url\(\s*["']?(?!["']?data:)[^)]*\\/i.test(value) ||
  (property.startsWith('--') && /url\(\s*["']?(?![a-z]+:)[\w.]/i.test(value));

/** These look at where an element is, and a copy is elsewhere. */
const dependsOnPlace = ({ conditions }: Rule) =>
  conditions.some(({ name, params }) => name === 'scope' || /scroll-state|anchored/.test(params));

function missed(rule: Rule, { text }: Selector): Declined {
  const message = `The rule for ${JSON.stringify(text)} would not apply to a copy as it does to the element.`;
  return new Declined('rule', rule.place, message);
}

export function repeatRules(page: Page, pairs: Pair[]): Repeat[] {
  const keys = new Set(pairs.flatMap(({ source }) => keysOf(source)));
  const ids = new Set(pairs.flatMap(({ source }) => valueOf(source, 'id') ?? []));

  /** The pairs whose source or twin a selector may match. `mirrored` is what is assumed of hover and its like. */
  function matching(
    tokens: Token[],
    among: Pair[],
    side: 'source' | 'twin',
    varies: Varies,
    mirrored: Assumption,
  ) {
    const test = testFor(tokens, (token) => {
      if (isMirrored(token)) return mirrored;
      return stateOf(token) || varies(token, tokens) ? 'helps' : undefined;
    });
    return test && among.filter((pair) => test(pair[side]));
  }

  /** The selector for the copies, or the author's own if that serves. Undefined if it matches none of them. */
  function selectorFor(
    rule: Rule,
    selector: Selector,
  ): { text: string; pairs: Pair[] } | undefined {
    const { text, tokens = [] } = selector;
    const handsDown = rule.declarations.some(({ property }) => isInherited(property));
    const among = pairs.filter(
      ({ isAncestor }) => !isAncestor || (handsDown && !selector.pseudoElement),
    );
    const isSame = (a: Pair[] | undefined, b: Pair[]) =>
      a?.length === b.length && a.every((pair) => b.includes(pair));
    const later =
      selector.tokens && matching(tokens, among, 'source', page.variesByScript, 'helps');
    if (!later) {
      // What we cannot read does no harm, unless it names what a copy lacks.
      if (/:(hover|active|focus)/.test(text) || [...ids].some((id) => text.includes(`#${id}`)))
        throw missed(rule, selector);
      return;
    }

    const now = matching(tokens, among, 'source', page.varies, 'helps') ?? [];
    const asWritten = matching(tokens, among, 'twin', page.varies, false) ?? [];
    const always = matching(tokens, among, 'source', page.varies, 'hinders') ?? [];
    if (!asWritten.every((pair) => always.includes(pair))) throw missed(rule, selector);
    if (!later.length) return;
    if (now.length && dependsOnPlace(rule)) throw missed(rule, selector);

    const namesLack = everyToken(tokens).some(
      (token) => isMirrored(token) || ids.has(idOf(token) ?? ''),
    );
    if (!namesLack && isSame(asWritten, now)) return { text, pairs: later };
    const translated = translate(text, ids);
    const found = [translated, ...throughWindow(translated)].find((each) =>
      isSame(matching(readSelector(each).tokens ?? [], among, 'twin', page.varies, 'helps'), now),
    );
    if (!found) throw missed(rule, selector);
    return { text: found, pairs: later };
  }

  const repeats: Contender[] = [];
  for (const rule of page.styles.rules) {
    for (const selector of rule.selectors) {
      if ((selector.key && !keys.has(selector.key)) || isForPrint(rule)) continue;
      const found = selectorFor(rule, selector);
      if (!found) continue;
      const standing = JSON.stringify([
        layerOf(rule.conditions),
        specificityOf(selector.tokens ?? []),
        selector.pseudoElement,
      ]);
      // Our sheet comes last, so a repeat would outrank the later rules that it lost to. They follow it.
      const outranked = repeats
        .filter((each) => each.rule !== rule && each.standing === standing)
        .filter((each) => each.pairs.some((pair) => found.pairs.includes(pair)))
        .flatMap((each) => each.declarations);
      const declarations =
        found.text === selector.text
          ? rule.declarations.filter((own) => outranked.some((other) => overlaps(own, other)))
          : rule.declarations;
      if (!declarations.length) continue;
      if (isUnrepeatable(rule) || declarations.some(hasStrayUrl)) throw missed(rule, selector);
      repeats.push({ rule, selector: found.text, declarations, pairs: found.pairs, standing });
    }
  }
  return repeats;
}
