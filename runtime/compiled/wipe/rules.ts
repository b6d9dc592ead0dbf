// A twin has no id and cannot be hovered. This has the page's rules match it all the same.
import { STATES, TOKEN, twinned } from '../../wipe/copies/tokens.ts';

/** What twins stand in for: the states, and the ids that they have met. */
export const tokens = new Set(STATES);

function twinRulesIn(parent: CSSStyleSheet & { styleSheet?: CSSStyleSheet }) {
  try {
    for (const rule of (parent.styleSheet ?? parent).cssRules as Iterable<CSSStyleRule>) {
      const selector = rule.selectorText;
      const wider = selector?.replace(TOKEN, (token) =>
        tokens.has(token) && !selector.includes(`${token}, :where(`) ? twinned(token) : token,
      );
      if (wider !== selector) rule.selectorText = wider;
      if ('cssRules' in rule || 'styleSheet' in rule) twinRulesIn(rule as never);
    }
  } catch {
    // Another origin keeps them from us. The check of the copies tells if that matters.
  }
}

/** How many of them the rules have been given. */
let given = 0;

export function twinRules(): void {
  given = tokens.size;
  [...document.styleSheets].forEach(twinRulesIn);
}

export function twinNewTokens(): void {
  if (tokens.size > given) twinRules();
}
