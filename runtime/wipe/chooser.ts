import { VARIANT } from '../attributes.ts';
import { isSame } from './isSame.ts';
import { majorityOf } from './strips.ts';
import type { Frame } from './wipe.ts';

/** The result gives the variant that the original is to wear: the one that covers most of it. */
export function chooserOf(
  original: HTMLElement,
): (frame: Pick<Frame, 'strips' | 'variants'>) => string | null {
  let chosenAt: { above?: string; below?: string; at?: number } | undefined;
  return ({ strips: [first, second], variants }) => {
    const worn = original.getAttribute(VARIANT);
    // A variant may change the element's height, and with it the majority. Changing back would never end.
    const edge = {
      above: first?.variant,
      below: second?.variant,
      at: first && first.bottom - first.top,
    };
    const keeps = isSame(edge, chosenAt) && variants.some(({ name }) => name === worn);
    chosenAt = edge;
    return keeps ? worn : (majorityOf(variants) ?? worn);
  };
}
