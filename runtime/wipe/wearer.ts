import { VARIANT } from '../attributes.ts';
import { setAttribute } from '../core/write.ts';
import { changeAtOnce } from './animations.ts';
import type { Frame } from './frame.ts';
import { maskWriter } from './mask.ts';
import { majorityOf } from './strips.ts';

/** Dresses the original: in the variant that covers most of it, and in a mask. */
export function wearerOf(original: HTMLElement) {
  const mask = maskWriter(original);
  let worn: string | undefined;
  let chosenAt = '';
  /** The mask that was last put on, and the style that this left. */
  let masked: { gradient?: string; style?: string | null } = {};

  return {
    choose({ strips: [first, second], variants }: Frame): string | undefined {
      // A variant may change the element's height, and with it the majority. Changing back would never end.
      const edge = `${first?.variant}${first?.bottom}${second?.variant}`;
      const keeps = edge === chosenAt && variants.some(({ name }) => name === worn);
      chosenAt = edge;
      return keeps ? worn : (worn = majorityOf(variants) ?? worn);
    },
    /** Puts on the chosen variant, and this mask or none. */
    wear(gradient?: string): void {
      // Tools that morph the DOM into new HTML undo both the variant and the mask.
      const isMasked =
        gradient === masked.gradient && original.getAttribute('style') === masked.style;
      if (isMasked && original.getAttribute(VARIANT) === worn) return;
      changeAtOnce(original, () => {
        if (worn) setAttribute(original, VARIANT, worn);
        if (!isMasked) mask(gradient);
      });
      masked = { gradient, style: original.getAttribute('style') };
    },
    stop(): void {
      mask();
      original.removeAttribute(VARIANT);
    },
  };
}
