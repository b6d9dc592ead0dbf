// A copy wears another variant than its original, and `:has()` must not find that in the page.
import { withoutCopies } from './withoutCopies.ts';

export function hideCopiesFrom(rules: CSSStyleRule[]): void {
  for (const rule of rules) {
    const selector = withoutCopies(rule.selectorText);
    if (selector !== rule.selectorText) rule.selectorText = selector;
  }
}
