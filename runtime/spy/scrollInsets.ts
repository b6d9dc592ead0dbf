import { stopAll, type Stop } from '../core/listen.ts';
import { shared } from '../core/shared.ts';
import type { Frame } from './view.ts';

type Inset = 'scrollPaddingTop' | 'scrollMarginTop';

/** Each scroller whose padding we have set, and each target whose margin. */
const overrides = /* @__PURE__ */ shared(
  'insets',
  () => new WeakMap<Element, [authored: number, undo: Stop]>(),
);

/** An element's scroll padding or margin in CSS pixels, whoever set it. */
export function insetOf(element: Element, inset: Inset): number {
  const value = getComputedStyle(element)[inset];
  return (parseFloat(value) || 0) * (/%/.test(value) ? element.clientHeight / 100 : 1);
}

/** The offset that the author's scroll padding and margin give an element, in CSS pixels. */
export const authoredOffsetOf = (element: Element, { box }: Frame): number =>
  (overrides.get(box)?.[0] ?? insetOf(box, 'scrollPaddingTop')) +
  (overrides.get(element)?.[0] ?? insetOf(element, 'scrollMarginTop'));

/** Sets an inline style. The result puts back the author's, and leaves no empty attribute. */
export function setStyle(
  element: HTMLElement,
  name: Inset | 'scrollBehavior',
  value: string,
): Stop {
  const authored = element.style[name];
  element.style[name] = value;
  const own = element.style[name];
  return () => {
    // The page may have set another since.
    if (element.style[name] === own) element.style[name] = authored;
    if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}

/** Sets a scroller's padding or a target's margin, in CSS pixels. Given none, leaves it to the author. */
export function setInset(element: Element, inset: Inset, pixels?: number): void {
  overrides.get(element)?.[1]();
  overrides.delete(element);
  if (pixels === undefined) return;
  const authored = insetOf(element, inset);
  if (pixels === authored) return;
  // Unlike a style, an animation does not show in the DOM, so no framework objects to it, and no
  // router wipes it or saves it in a snapshot.
  const value = `${pixels}px`;
  const animation = element.animate({ [inset]: [value, value] }, { fill: 'both' });
  // WebKit animates neither property.
  const undo =
    insetOf(element, inset) === authored
      ? setStyle(element as HTMLElement, inset, value)
      : undefined;
  overrides.set(element, [authored, stopAll(undo, () => animation.cancel())]);
}

/**
 * Reads the author's value anew, which only shows while ours is off. Ours is back before anything is laid
 * out, because a browser that is loading the page goes to its hash again at each layout.
 */
export function renewInset(element: Element, inset: Inset): void {
  if (overrides.has(element)) setInset(element, inset, insetOf(element, inset));
}
