import { addOns } from '../spy/addOns.ts';
import { markVisible, unmarkVisible } from '../spy/visible/markVisible.ts';

export function start(): void {
  Object.assign(addOns, { markVisible, unmarkVisible }).wake?.();
}
