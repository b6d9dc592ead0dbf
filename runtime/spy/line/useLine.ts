import { addOns } from '../addOns.ts';
import { isLine } from './line.ts';
import { lineOf } from './lineOf.ts';

/** For the API, which no markup brings the add-on to. Throws if the option is no line. */
export function useLine(option: unknown): void {
  if (option !== undefined && !isLine(option)) {
    throw new TypeError(
      `midday: line must be pixels or a share of the view, as in 120 or "50%", but is "${String(option)}".`,
    );
  }
  addOns.lineOf ??= lineOf;
}
