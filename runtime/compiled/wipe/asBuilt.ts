// Our script is async. So a page's own may have changed the markup before anything watched it.
import { ANCHOR, DEFAULT_VARIANT, ELEMENT, VARIANT, WINDOWS } from '../../attributes.ts';
import type { Strip } from '../../wipe/strips.ts';
import { handOver } from '../frames.ts';
import { all } from '../page.ts';

/** Hands over unless each element has its windows. Those whose element has gone are taken out. */
export function checkPairs(): void {
  const numbers = all(`[${ELEMENT}]:not([${WINDOWS}] *)`).map((each) => each.getAttribute(ANCHOR));
  const wrappers = all(`[${WINDOWS}]`);
  const orphans = wrappers.filter((wrapper) => !numbers.includes(wrapper.getAttribute(WINDOWS)));
  for (const wrapper of orphans) wrapper.remove();
  if (orphans.length || numbers.length !== wrappers.length) handOver();
}

/** Whether each window holds as many twins as there are sources. */
export const hasTwins = (windows: Element[], sources: Element[]): boolean =>
  windows.every((each) => all('*', each).length === sources.length);

/** Whether each section's variant has a copy. The default one is there even with no windows. */
export const hasCopies = (sections: Strip[], copies: Element[]): boolean =>
  sections.every(
    ({ variant }) =>
      variant === DEFAULT_VARIANT || copies.some((copy) => copy.getAttribute(VARIANT) === variant),
  );
