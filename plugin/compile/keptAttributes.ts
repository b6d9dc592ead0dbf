import { ONLY, SHOWS } from '../../runtime/attributes.ts';
import { ACTIVE, OFTEN_STYLED, OURS, PLAIN } from '../../runtime/wipe/copies/copyRules.ts';
import { attributesNamedIn } from '../css/attributeUses.ts';
import type { Page } from './page.ts';

/** Those of SVG's that have a dash. */
const PRESENTATION = /^(stroke|fill|stop|clip|font|text|marker|paint|vector|dominant|shape)-/;

/** A pattern for the attributes that twins keep. It follows the rules of the full runtime's twins. */
export function keptAttributes({ styles }: Page): string {
  const isPartial = styles.unread.length > 0;
  const named = [ONLY, ...attributesNamedIn(styles.sheets)].filter((name) =>
    /^\w*-[\w-]*$/.test(name),
  );
  const patterns = [PLAIN, PRESENTATION, ...(isPartial ? [OFTEN_STYLED, OURS] : [])];
  const kept = [...patterns.map(({ source }) => source), ...named.map((name) => `${name}$`)];
  return `^(?!${ACTIVE.source}|${SHOWS})(${kept.join('|')})`;
}
