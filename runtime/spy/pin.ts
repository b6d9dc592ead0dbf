import { boxOf, styleOf } from '../core/geometry.ts';

/** How far `transform` and `translate` move an element down. */
export function shiftOf(element: Element): number {
  const { transform, translate } = styleOf(element);
  // A computed `translate` keeps its percentages.
  const down = translate.split(' ')[1] ?? '';
  const unit = down.endsWith('%') ? boxOf(element).height / 100 : 1;
  return new DOMMatrix(transform).f + (parseFloat(down) || 0) * unit;
}

/** Whether an element is sticky, or held by a script while a spacer around it keeps its room. */
export function isPinned(element: Element): boolean {
  const { position } = styleOf(element);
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
  const free = { position: 'static', transform: 'none', translate: 'none' };
  const release = pinned.animate([free, free], 1000);
  const start = boxOf(pinned).top;
  release.cancel();
  return shown - start;
}
