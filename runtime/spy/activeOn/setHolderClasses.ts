import { setClasses } from '../setClasses.ts';
import { holderOf } from './holderOf.ts';

/** Where each link's classes went. The link may leave that element before they come off. */
const holders = new WeakMap<Element, Element>();

export function setHolderClasses(link: Element, names: string[], isOn: boolean): void {
  const holder = holderOf(link);
  const before = holders.get(link) ?? link;
  if (before !== holder) setClasses(before, names, false);
  setClasses(holder, names, isOn);
  holders.set(link, holder);
}
