import { setHolderClasses } from '../spy/activeOn/setHolderClasses.ts';
import { addOns } from '../spy/addOns.ts';

export function start(): void {
  // A second copy would not know where the first has put the classes.
  addOns.setClasses ??= setHolderClasses;
  addOns.wake?.();
}
