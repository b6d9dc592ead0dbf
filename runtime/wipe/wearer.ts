import { VARIANT } from '../attributes.ts';
import { setAttribute, styleWriter } from '../core/write.ts';
import { addOns } from './addOns.ts';
import { changeAtOnce } from './animations.ts';
import { UNMASKED } from './copies/windowStyles.ts';
import { isSame } from './isSame.ts';
import { maskProperty } from './mask.ts';

/** The result puts a variant and a mask on the original. Given neither, it takes both off. */
export function wearerOf(original: HTMLElement): (variant?: string | null, mask?: string) => void {
  // A snapshot of the page may have kept our mask.
  if (/mask.*000px/.test(original.style.cssText)) original.style.removeProperty(maskProperty());
  const writeMask = styleWriter(original, maskProperty());
  /** What was last put on, and what that left in the DOM. */
  let dressed: object | undefined;

  return (variant, mask) => {
    // Tools that morph the DOM into new HTML undo both. A theme's code may come late.
    const state = () => ({
      variant,
      mask,
      worn: original.getAttribute(VARIANT),
      style: original.getAttribute('style'),
      dress: addOns.dress,
    });
    if (isSame(dressed, state())) return;
    changeAtOnce(original, () => {
      setAttribute(original, VARIANT, variant ?? null);
      addOns.dress?.(original, original);
      writeMask(mask && `var(${UNMASKED},${mask})`);
    });
    dressed = state();
  };
}
