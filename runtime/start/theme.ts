import { THEME, THEMED } from '../attributes.ts';
import { dress } from '../wipe/theme/dress.ts';
import { addOns } from '../wipe/addOns.ts';

type Rewrite = MutationRecord & { target: Element; attributeName: string };

/** Whether the author has now set the very value that we had put there. `classList` does so in passing. */
const isAdopted = ({ target, attributeName: name, oldValue }: Rewrite) =>
  name !== 'class' && name === target.getAttribute(THEME) && oldValue === target.getAttribute(name);

export function start(): void {
  const observer = new MutationObserver(repair);

  /** A framework that renders the attribute anew takes the theme off. It is back before any paint. */
  function repair(records: MutationRecord[]) {
    const rewrites = records as Rewrite[];
    for (const { target } of rewrites.filter(isAdopted)) target.removeAttribute(THEMED);
    for (const { target } of rewrites) dress(target, target);
    observer.takeRecords();
  }

  // A second observer would take the writes of the first for the author's.
  addOns.dress ??= (element, original) => {
    repair(observer.takeRecords());
    dress(element, original);
    observer.takeRecords();
    observer.observe(original, { attributeOldValue: true });
  };
  addOns.wake?.();
}
