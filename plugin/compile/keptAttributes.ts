import { ONLY, SHOWS } from '../../runtime/attributes.ts';
import { ACTIVE, OFTEN_STYLED, OURS, PLAIN } from '../../runtime/wipe/copies/copyRules.ts';
import { attributeOf, everyToken } from '../css/selectors.ts';
import type { Page } from './page.ts';

/** Those of SVG's that have a dash. */
const PRESENTATION = /^(stroke|fill|stop|clip|font|text|marker|paint|vector|dominant|shape)-/;

/** The attributes that a page's rules name, in a selector or by `attr()`. */
function namedByRules({ styles }: Page): Set<string> {
  const named = new Set<string>();
  for (const { selectors, declarations } of styles.rules) {
    for (const { tokens = [] } of selectors.filter(({ text }) => text.includes('[')))
      for (const token of everyToken(tokens)) named.add(attributeOf(token) ?? 'class');
    for (const { value } of declarations.filter((each) => each.value.includes('attr(')))
      for (const [, name = ''] of value.matchAll(/\battr\(\s*([\w-]+)/g)) named.add(name);
  }
  return named;
}

/** A pattern for the attributes that twins keep. It follows the rules of the full runtime's twins. */
export function keptAttributes(page: Page): string {
  const isPartial = page.styles.unread.length > 0;
  const named = [ONLY, ...namedByRules(page)].filter((name) => /^\w*-[\w-]*$/.test(name));
  const patterns = [PLAIN, PRESENTATION, ...(isPartial ? [OFTEN_STYLED, OURS] : [])];
  const kept = [...patterns.map(({ source }) => source), ...named.map((name) => `${name}$`)];
  return `^(?!${ACTIVE.source}|${SHOWS})(${kept.join('|')})`;
}
