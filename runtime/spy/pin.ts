import { boxOf } from '../core/geometry.ts';

/** How far a transform moves an element down. */
const shiftOf = (element: Element): number => new DOMMatrix(getComputedStyle(element).transform).f;

/** Whether an element is sticky, or held by a script while a spacer around it keeps its room. */
export function isPinned(element: Element): boolean {
  const { position } = getComputedStyle(element);
  const spacer = element.matches(':only-child') && element.parentElement;
  const isHeld =
    !!spacer &&
    (position === 'fixed' || shiftOf(element) > 0) &&
    boxOf(spacer).height >= boxOf(element).height - 1;
  return isHeld || position === 'sticky';
}

/** How far a pin has carried an element from where it starts. */
export function carryOf(pinned: Element): number {
  const shown = boxOf(pinned).top;
  // An animation overrides the style without touching the author's DOM.
  const free = { position: 'static', transform: 'none' };
  const release = pinned.animate([free, free], 1000);
  const start = boxOf(pinned).top;
  release.cancel();
  return shown - start;
}
