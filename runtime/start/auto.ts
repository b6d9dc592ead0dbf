import { blocksUnder } from '../auto/blocks.ts';
import { addOns } from '../wipe/addOns.ts';

export function start(): void {
  Object.assign(addOns, { blocksUnder }).wake?.();
}
