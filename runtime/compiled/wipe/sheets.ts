// The page's stylesheets and our own, as the copies need them.
import { rulesIn, tokensOf, twinRule, type Rule } from '../../wipe/copies/selectors.ts';
import type { Sheets } from '../../wipe/copies/twin.ts';
import { manifest } from '../page.ts';

/** Only a selector with an id, a state or an attribute can miss a twin. */
const MAY_MISS = /[#:[]/;

/** For each token, the rules that have it and do not yet match twins by it. */
const index = new Map<string, CSSStyleRule[]>();
/** The sheets and rules that have been read, each with the number of rules that it held. */
const lengths = new WeakMap<Rule, number | undefined>();
let isPartial = false;
let ours: CSSStyleSheet | undefined;

function read(rule: Rule) {
  const inner = rulesIn(rule);
  isPartial ||= !inner;
  if (!inner || lengths.get(rule) === inner.length) return;
  lengths.set(rule, inner.length);
  for (const each of inner) read(each);
  if (!MAY_MISS.test(rule.selectorText ?? '')) return;
  const styleRule = rule as unknown as CSSStyleRule;
  for (const token of tokensOf(styleRule)) {
    if (!index.get(token)?.push(styleRule)) index.set(token, [styleRule]);
  }
}

/** Reads the rules that are new, and puts ours back if the page has dropped them. */
export function readSheets(): void {
  for (const sheet of document.styleSheets) read(sheet);
  // Unlike a <style>, an adopted sheet passes any content policy.
  if (!ours) (ours = new CSSStyleSheet()).replaceSync(manifest.css);
  if (!document.adoptedStyleSheets.includes(ours)) document.adoptedStyleSheets.push(ours);
}

export const sheets: Sheets = {
  names: (token) => index.has(token),
  twinToken(token) {
    for (const rule of new Set(index.get(token)?.splice(0))) twinRule(rule, token);
    return true;
  },
  isPartial: () => isPartial,
};
