// How both kinds of page read the page's rules, and have them match in a copy.
import { STATE } from '../../attributes.ts';

/** What an inert twin cannot be. */
export const STATES = [':hover', ':active', ':focus', ':focus-within', ':focus-visible'];

/** A string, a pseudo-element with its states, or a name with the marks before it: `#id`, `[attribute`. */
const TOKEN = /"[^"]*"|::[\w:-]+|[:#.[]?(\\[\da-f]+ |\\.|[\w-]|[^ -~])+/g;

/** A sheet, or a rule of any kind. */
export type Rule = CSSStyleSheet &
  Partial<
    Pick<CSSStyleRule & CSSImportRule, 'selectorText' | 'style' | 'styleSheet' | 'layerName'>
  > &
  Partial<Pick<CSSLayerStatementRule, 'nameList'>>;

/** The rules in a sheet or a rule. Undefined where another origin keeps them from us. */
export function rulesIn(parent: Rule): (ArrayLike<Rule> & Iterable<Rule>) | undefined {
  try {
    return ((parent.styleSheet ?? parent).cssRules as never) ?? [];
  } catch {
    // Nearly every site has a sheet from a font service, which styles nothing.
    if (/font|typekit/.test(`${parent.href}`)) return [];
  }
}

/** What a style rule names. A value may name an attribute too, also that of a custom property. */
export function tokensOf({ selectorText, style }: CSSStyleRule): string[] {
  const attributes = style.cssText.match(/attr\([\w-]+/g) ?? [];
  return `${selectorText} ${attributes}`.replaceAll('attr(', '[').match(TOKEN) ?? [];
}

/** Has a rule also match the twins that name a token as a state. It keeps its place and its specificity. */
export function twinRule(rule: CSSStyleRule, token: string): void {
  rule.selectorText = rule.selectorText.replace(TOKEN, (each) =>
    each === token ? `:is(${token},:where([${STATE}~="${token}"]))` : each,
  );
}
