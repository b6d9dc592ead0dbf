// What the page's style rules say, and how they are made to match in a copy.
import { STATE } from '../attributes.ts';

export type Root = Document | ShadowRoot;

interface Reading {
  length?: number;
  text: string;
  rules: CSSStyleRule[];
  /** It, or a sheet that it imports, is from another origin. */
  isPartial?: boolean;
  /** The selectors that have been given a twin. */
  twinned: Set<string>;
  /** The same rules, for a twin's shadow root. */
  adoptable?: CSSStyleSheet;
}

const readings = new WeakMap<CSSStyleSheet, Reading>();

function rulesOf(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {}
}

export function read(sheet: CSSStyleSheet): Reading {
  const length = rulesOf(sheet)?.length;
  const known = readings.get(sheet);
  if (known && known.length === length) return known;

  const reading: Reading = { length, text: '', rules: [], twinned: new Set() };
  function visit(parent: CSSStyleSheet) {
    const rules = rulesOf(parent);
    // Nearly every site has a sheet from a font service, which styles nothing.
    reading.isPartial ||= !rules && !/font|typekit/.test(`${parent.href}`);
    for (const rule of rules ?? []) {
      if (!rule.parentRule) reading.text += rule.cssText;
      if (rule instanceof CSSStyleRule) reading.rules.push(rule);
      const inner = (rule as CSSImportRule).styleSheet ?? rule;
      if ('cssRules' in inner) visit(inner);
    }
  }
  visit(sheet);
  readings.set(sheet, reading);
  return reading;
}

export function sheetsOf(root?: Root | null): CSSStyleSheet[] {
  return [...(root?.styleSheets ?? []), ...(root?.adoptedStyleSheets ?? [])];
}

/** Has the rules with a selector, such as `:hover` or a tag, also match twins that name it as a state. */
export function twinSelector(root: Root, selector: string): void {
  // Not in an escaped class name, a longer name, a pseudo-element's states, or a twin made before.
  const before = selector[0] === ':' ? '["\\\\]|::[\\w-]+' : '[^\\s>+~(]';
  const pattern = new RegExp(`(?<!${before})${selector}(?![\\w-]|, :where\\(\\[${STATE})`, 'g');
  for (const { rules, twinned } of sheetsOf(root).map(read)) {
    if (twinned.has(selector)) continue;
    twinned.add(selector);
    // This keeps the rule's place and its specificity.
    rewrite(rules, pattern, `:is($&, :where([${STATE}~="$&"]))`);
  }
}

export function untwinSelectors(root: Root): void {
  for (const sheet of sheetsOf(root)) {
    const reading = readings.get(sheet);
    rewrite(reading?.rules ?? [], /:is\(([^,(]+), :where\(\[data-midday-state[^\]]+]\)\)/g, '$1');
    reading?.twinned.clear();
  }
}

function rewrite(rules: CSSStyleRule[], pattern: RegExp, replacement: string): void {
  for (const rule of rules) {
    const selector = rule.selectorText.replace(pattern, replacement);
    if (selector !== rule.selectorText) rule.selectorText = selector;
  }
}
