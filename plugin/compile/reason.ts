import type { Value } from '../css/cascade.ts';
import type { Diagnostic } from '../diagnostics.ts';
import { placeOf, valueOf, wordsOf, type Element } from '../scan/markup.ts';

/** The kinds of reason that the reference explains. `fault` is an error in the compiler itself. */
export type ReasonKind =
  'off' | 'app' | 'feature' | 'markup' | 'layout' | 'rule' | 'links' | 'size' | 'script' | 'fault';

/** Why a page is not compiled. Its place has a `file` if it is in a stylesheet and not in the page. */
export interface Reason extends Diagnostic {
  kind: ReasonKind;
  /** What to change, as a sentence. */
  fix: string;
}

/** More classes than these tell no more of which element it is. */
const NAMING_CLASSES = 4;

/** An element as its author would look for it: by its id, or else by its classes. */
export function nameOf(element: Element): string {
  const id = valueOf(element, 'id');
  const classes = wordsOf(element, 'class').slice(0, NAMING_CLASSES).join(' ');
  const src = element.tagName === 'script' && valueOf(element, 'src');
  const known = src ? ` src="${src}"` : id ? ` id="${id}"` : classes && ` class="${classes}"`;
  return `<${element.tagName}${known}>`;
}

/** A reason in the markup. `problem` goes on from the element's name, as in "holds a <canvas>". */
export function reasonAt(kind: ReasonKind, element: Element, problem: string, fix: string): Reason {
  return { kind, message: `${nameOf(element)} ${problem}.`, fix, ...placeOf(element) };
}

/** A reason in the CSS: an element has this value for a property. `problem` says why that matters. */
export function reasonInRule(
  element: Element,
  property: string,
  { text, selector, place }: Value,
  problem: string,
  fix: string,
): Reason {
  const origin = selector ? `the rule for "${selector}"` : 'its style attribute';
  const message = `${nameOf(element)} ${problem}: it has "${property}: ${text}" from ${origin}.`;
  return { kind: 'layout', message, fix, ...place };
}
