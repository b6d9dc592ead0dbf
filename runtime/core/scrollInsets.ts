import { shared } from './shared.ts';

// Ours are set by an animation. Unlike a style, it does not show in the DOM, so no framework objects
// to it, no router wipes it or saves it in a snapshot, and no content policy forbids it.

type Inset = 'scrollPaddingTop' | 'scrollMarginTop';

const ours = (inset: Inset) =>
  shared(inset, () => new WeakMap<Element, { pixels?: number; animation?: Animation }>());

/** Sets an element's scroll padding or margin in CSS pixels. Given none, leaves it to the author. */
export function setInset(element: Element, inset: Inset, pixels?: number): void {
  const last = ours(inset).get(element);
  if (pixels === last?.pixels) return;
  last?.animation?.cancel();
  const frame = { [inset]: `${pixels}px` };
  const animation =
    pixels === undefined ? undefined : element.animate([frame, frame], { fill: 'both' });
  ours(inset).set(element, { pixels, animation });
}

/** An element's scroll padding or margin in CSS pixels, whoever set it. */
export function insetOf(element: Element, inset: Inset): number {
  const value = getComputedStyle(element)[inset];
  return (parseFloat(value) || 0) * (value.endsWith('%') ? element.clientHeight / 100 : 1);
}

export function authoredInsetOf(element: Element, inset: Inset): number {
  const effect = ours(inset).get(element)?.animation?.effect as KeyframeEffect | undefined;
  if (effect) effect.target = null;
  const pixels = insetOf(element, inset);
  if (effect) effect.target = element;
  return pixels;
}
