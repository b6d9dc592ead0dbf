// Copies are in the page, so a rule that looks for something, or counts from the end, may find them.
import { SelectorType } from 'css-what';
import { stateOf, testFor, type Assume } from '../css/matching.ts';
import type { Rule } from '../css/pageStyles.ts';
import { compoundsOf, keyTokenOf, type Selector, type Token } from '../css/selectors.ts';
import { isElement, type Element } from '../scan/markup.ts';
import { treeOf, type Page } from './page.ts';
import { withAppended } from './twins.ts';

/** Not `:last-child`: our script has taken that place on any kind of page. */
const LOOKS_AHEAD = /:(has|nth-last-child|(last|only)-of-type|nth-last-of-type)/i;

const looksAhead = (token: Token) =>
  token.type === SelectorType.Pseudo && LOOKS_AHEAD.test(`:${token.name}`);

/**
 * The selectors that would match the author's own elements otherwise once these windows are there.
 * `parts` says whether a token may come to hold, or to fail, for the original while the copies stay as they are.
 */
export function misledBy(
  { root, body, elements, styles }: Page,
  wrappers: Element[],
  parts: (token: Token) => boolean,
): [Rule, Selector][] {
  const outermost = [root, body, ...body.childNodes.filter(isElement)];
  const inWindows = new Set(treeOf(wrappers));
  const either: Assume = (token) => (stateOf(token) || parts(token) ? 'helps' : undefined);

  /** The elements for which the copies change the answer to one token of a compound. */
  function misledAt(token: Token, compound: Token[]): Element[] {
    const key = keyTokenOf(compound);
    const hasKey = key && testFor([key], () => undefined);
    const hosts = hasKey ? outermost.filter(hasKey) : outermost;
    if (!hosts.length) return [];
    return [true, false].flatMap((holds) => {
      const assume: Assume = (each) => {
        if (!parts(each)) return stateOf(each) ? holds : undefined;
        return (element) => (inWindows.has(element) ? (stateOf(each) ? false : undefined) : holds);
      };
      const [without, among] = [[], wrappers].map((added) =>
        withAppended(body, added, () => hosts.map(testFor([token], assume) ?? (() => false))),
      );
      return hosts.filter((_, index) => without?.[index] !== among?.[index]);
    });
  }

  function hangsOn(tokens: Token[], token: Token, misled: Element[]): boolean {
    const [yes, no] = [true, false].map((holds) =>
      testFor(tokens, (each) =>
        each === token ? (element) => misled.includes(element) && holds : either(each),
      ),
    );
    return elements.some((element) => yes?.(element) !== no?.(element));
  }

  const isMisled = ({ text, tokens = [] }: Selector) =>
    LOOKS_AHEAD.test(text) &&
    compoundsOf(tokens).some((compound) =>
      compound.filter(looksAhead).some((token) => {
        const misled = misledAt(token, compound);
        return misled.length > 0 && hangsOn(tokens, token, misled);
      }),
    );

  return styles.inUse.flatMap((rule): [Rule, Selector][] => {
    const selector = rule.selectors.find(isMisled);
    return selector ? [[rule, selector]] : [];
  });
}
