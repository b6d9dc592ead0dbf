import type { Rule } from '../../css/pageStyles.ts';
import type { Declaration } from '../../css/parseSheet.ts';
import { toAscii } from '../../css/quote.ts';
import { isClosed } from '../../css/syntax.ts';
import type { Repeat } from './repeatRules.ts';

/** A layer with no name cannot be opened again. */
const canOpen = ({ conditions }: Rule) =>
  conditions.every(({ name, params }) => name !== 'layer' || !/^\d/.test(params));

/** Not with a bracket that is never closed, or a relative URL in a bare string or with an escape. */
const canMove = ({ value }: Declaration) =>
  isClosed(value) && !/image-set\(\s*["']|url\(\s*["']?(?!["']?data:)[^)]*\\/i.test(value);

export const canWrite = ({ rule, declarations }: Repeat): boolean =>
  canOpen(rule) && declarations.every(canMove);

const openingOf = ({ conditions }: Rule) =>
  conditions.map(({ name, params }) => `@${name} ${params}{`).join('');

/** The rules as CSS, in their order and under their conditions. */
export function writeRepeats(repeats: Repeat[]): string {
  let css = '';
  for (const [index, { rule, selector, declarations }] of repeats.entries()) {
    const isUnderSame = (other?: Repeat) => other && openingOf(other.rule) === openingOf(rule);
    const written = declarations.map(
      ({ property, value, isImportant }) =>
        `${property}:${value}${isImportant ? '!important' : ''}`,
    );
    if (!isUnderSame(repeats[index - 1])) css += openingOf(rule);
    css += `${selector}{${written.join(';')}}`;
    if (!isUnderSame(repeats[index + 1])) css += '}'.repeat(rule.conditions.length);
  }
  return toAscii(css);
}
