import { addOns } from '../spy/addOns.ts';
import { lineOf } from '../spy/line/lineOf.ts';

export function start(): void {
  Object.assign(addOns, { lineOf }).wake?.();
}
