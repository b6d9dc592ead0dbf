import { VARIANT } from '../attributes.ts';
import { changeAtOnce } from './animations.ts';
import type { Window } from './window.ts';

/**
 * Rules from another origin cannot be read, or made to match a copy. So the twins of what is hovered
 * or focused, and those that stand in for another tag, take what they lack from their sources.
 */
export function borrowStyles(original: HTMLElement, { copy, variant }: Window): void {
  const worn = original.getAttribute(VARIANT) ?? '';
  const sources = [...original.querySelectorAll<HTMLElement>('*')].filter(
    (source) =>
      source.matches(':hover,:focus-within,:hover>*,:focus-within>*') ||
      copy.twinOf(source)?.localName !== source.localName,
  );
  if (!sources.length) return;
  changeAtOnce(original, () => original.setAttribute(VARIANT, variant));
  for (const source of sources) {
    const twin = copy.twinOf(source);
    if (!twin?.style) continue;
    const theirs = getComputedStyle(source);
    const ours = getComputedStyle(twin);
    const lacking = [...theirs].filter(
      (name) => theirs.getPropertyValue(name) !== ours.getPropertyValue(name),
    );
    changeAtOnce(twin, () => {
      for (const name of lacking) twin.style.setProperty(name, theirs.getPropertyValue(name));
    });
  }
  changeAtOnce(original, () => original.setAttribute(VARIANT, worn));
}
