// Holds each attribute's value and tag to its row in the table.
import { parse } from 'css-what';
import type { ValueKind } from '../../runtime/spy/attributeTable.ts';
import { isLine } from '../../runtime/spy/line/line.ts';
import { levelsIn } from '../../runtime/spy/toc/outline.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { ATTRIBUTES } from './attributeTable.ts';
import { valueOf, warningAt } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';

interface Rule {
  accepts(value: string): unknown;
  problem: string;
}

function isSelector(value: string): boolean {
  try {
    return parse(value).length > 0;
  } catch {
    return false;
  }
}

// JSX writes a bare attribute as "true", and a condition that fails as "false".
const RULES: Record<Extract<ValueKind, string>, Rule | undefined> = {
  text: undefined,
  flag: undefined,
  name: { accepts: (value) => value.trim(), problem: 'is empty. Give it a value, or remove it.' },
  switch: {
    accepts: (value) => ['', 'true', 'false'].includes(value),
    problem: 'takes no value. Write it bare, or as "false" to turn it off.',
  },
  pixels: {
    accepts: (value) => /^\s*-?\d*\.?\d+(px)?\s*$/.test(value),
    problem: 'must be pixels, as in "80".',
  },
  line: {
    accepts: isLine,
    problem: 'must be pixels or a share of the view, as in "120" or "50%".',
  },
  levels: {
    accepts: levelsIn,
    problem: 'must name heading levels, as in "h2 h3" or "h2-h4", or be empty.',
  },
  selector: {
    accepts: (value) => value !== 'true' && isSelector(value),
    problem: 'must be a CSS selector.',
  },
};

function oneOf(values: readonly string[]): Rule {
  const words = values.map((value) => (value ? `"${value}"` : 'empty'));
  return {
    accepts: (value) => values.includes(value),
    problem: `must be ${words.slice(0, -1).join(', ')} or ${words.at(-1)}.`,
  };
}

export function* checkValues(scan: Scan): Generator<Diagnostic> {
  for (const { name, takes, problem, place } of ATTRIBUTES) {
    const rule = typeof takes === 'string' ? RULES[takes] : oneOf(takes);
    for (const element of markedWith(scan, name)) {
      const value = valueOf(element, name);
      if (rule && value !== undefined && !rule.accepts(value))
        yield warningAt(element, name, `${name} ${problem ?? rule.problem}`);
      // A component may pass it on to the right tag.
      if (place && !element.isComponent && !place.tags.test(element.tagName))
        yield warningAt(element, name, `${name} works only on ${place.words}. Move it there.`);
    }
  }
}
