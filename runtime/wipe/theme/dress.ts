// What we have put on, and what it replaced, is noted on the element. So a page from a server, a
// router's snapshot and a morphed page all tell the author's value from ours in the same way.
import { OWN, THEME, THEMED, VARIANT } from '../../attributes.ts';
import { setAttribute } from '../../core/write.ts';
import { canHoldTheme, needsTheme } from './themed.ts';

/** What the author wrote. Our class is the first, since a script adds its own at the end. */
function ownValue(original: Element, name: string): string | null {
  const value = original.getAttribute(name);
  const ours = original.getAttribute(THEMED);
  if (value === ours) return original.getAttribute(OWN);
  const isFirst = name === 'class' && ours && value?.startsWith(`${ours} `);
  return value && isFirst ? value.replace(`${ours} `, '') : value;
}

/** Gives the original, or a copy of it, the theme of the variant that it wears. */
export function dress(element: Element, original: Element): void {
  const name = original.getAttribute(THEME);
  if (!canHoldTheme(name)) return;
  const own = ownValue(original, name);
  const variant = element.getAttribute(VARIANT);
  const ours = needsTheme(name, own, variant) ? variant : null;
  const isAdded = name === 'class' && ours && own;
  setAttribute(element, name, isAdded ? `${ours} ${own}` : (ours ?? own));
  setAttribute(element, THEMED, ours);
  setAttribute(element, OWN, isAdded ? null : ours && own);
}
