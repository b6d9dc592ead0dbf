// The rules that the script's copies are sure to get wrong. Where the build is in doubt, the script's check decides.
import { stateOf, testFor, type Assume } from '../css/matching.ts';
import type { Rule } from '../css/pageStyles.ts';
import type { Selector } from '../css/selectors.ts';
import { isElement, type Element, type Node } from '../scan/markup.ts';
import { misledBy } from './misled.ts';
import { ancestorsOf, treeOf, type Page } from './page.ts';
import { nameOf } from './reason.ts';
import { asksVariant, create, selectorsFor, withAppended, wornBy } from './twins.ts';

/** Only by these can a selector tell where an element stands. */
const LOOKS_AROUND = /[+~>]|:(has|not|nth)/i;

function twinOf({ tagName, attrs }: Element, childNodes: Node[], own = {}): Element {
  const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
  return create(tagName, { ...attributes, ...own }, childNodes);
}

const contentOf = ({ childNodes }: Element): Node[] =>
  childNodes.map((node) => (isElement(node) ? twinOf(node, contentOf(node)) : node));

/** As the script makes them: each copy lies in twins of all its ancestors, which hold nothing else. */
function liveWindowsOf(original: Element, variants: string[], body: Element) {
  const copies = variants.map((variant) =>
    twinOf(original, contentOf(original), wornBy(original, variant)),
  );
  const windows = copies.map((copy) =>
    create('midday-window', {}, [
      [body, ...ancestorsOf(original)].reduceRight((inner, each) => twinOf(each, [inner]), copy),
    ]),
  );
  return { twins: treeOf(copies.slice(0, 1)), wrapper: create('midday-windows', {}, windows) };
}

/** Whether a selector's rule decides anything of an element's look. Its own margin only moves the original. */
function matters(
  { cascade }: Page,
  rule: Rule,
  selector: Selector,
  each: Element,
  isOriginal: boolean,
) {
  const margins =
    isOriginal && !selector.pseudoElement
      ? rule.declarations.filter(({ property }) => /margin/.test(property))
      : [];
  // A variable in a margin counts with it, as in Tailwind's `space-y-4`.
  const isSpacing = (name: string) =>
    margins.some(({ property, value }) => property === name || value.includes(`var(${name}`));
  return rule.declarations.some(
    ({ property }) =>
      !isSpacing(property) &&
      cascade
        .valuesOf(each, property, selector.pseudoElement)
        .some((value) => value.selector === selector.text),
  );
}

/** `variants` are those that the element can wear. */
export function checkRules(page: Page, original: Element, variants: string[]): void {
  const { body, styles, varies, reasons } = page;
  const { twins, wrapper } = liveWindowsOf(original, variants, body);
  const sources = treeOf([original]);

  // With a copy in each variant, `body:has([data-midday-variant=dark])` would always hold.
  for (const [{ place }, { text }] of misledBy(page, [wrapper], (token) =>
    asksVariant(token, original, variants),
  )) {
    const message = `The rule for "${text}" would also find the copies of ${nameOf(original)}.`;
    const fix =
      'Style only the element and what it holds by its variant, or name what the rule looks for by an id.';
    reasons.push({ kind: 'rule', message, fix, ...place });
  }

  const testOf = ({ tokens }: Selector) => {
    const assume: Assume = (token) =>
      stateOf(token) || varies(token, tokens ?? []) ? 'helps' : undefined;
    return (tokens && testFor(tokens, assume)) ?? (() => false);
  };

  // A copy has no siblings, so it would lack what `.promo + header` gives, and the page would hand over.
  for (const [rule, selector] of selectorsFor(styles, sources, [wrapper])) {
    if (!LOOKS_AROUND.test(selector.text)) continue;
    const matches = testOf(selector);
    const matched = sources.flatMap((source, index) => (matches(source) ? index : []));
    if (!matched.length) continue;
    const missed = withAppended(body, [wrapper], () => {
      const tests = rule.selectors
        .filter(({ pseudoElement }) => pseudoElement === selector.pseudoElement)
        .map(testOf);
      return matched.filter((index) => !tests.some((test) => test(twins[index] as Element)));
    })
      .map((index) => sources[index] as Element)
      .find((source) => matters(page, rule, selector, source, source === original));
    if (!missed) continue;
    const message = `The rule for "${selector.text}" applies to ${nameOf(missed)}, and cannot apply to a copy of it at the end of the page.`;
    const fix =
      'Have the selector start from an ancestor, as "body:has(#menu:checked) header" does, and not from a sibling.';
    reasons.push({ kind: 'rule', message, fix, ...rule.place });
  }
}
