import { shared } from './shared.ts';
import type { View } from './view.ts';

// Ours is set by an animation. Unlike a style, it does not show in the DOM, so no framework objects
// to it, no router wipes it or saves it in a snapshot, and no content policy forbids it.
const effects = /* @__PURE__ */ shared('padding', () => new WeakMap<Element, KeyframeEffect>());

/** Sets a scroller's `scroll-padding-top` in CSS pixels. Given none, leaves it to the author. */
export function setPadding(box: Element, pixels?: number): void {
  const effect = effects.get(box) ?? (box.animate(null, { fill: 'both' }).effect as KeyframeEffect);
  const frame = { scrollPaddingTop: `${pixels}px` };
  effects.set(box, effect);
  effect.setKeyframes(pixels === undefined ? null : [frame, frame]);
}

/** The author's `scroll-padding-top` on a view, in CSS pixels. */
export function authoredPaddingOf({ box, height }: View): number {
  const effect = effects.get(box);
  if (effect) effect.target = null;
  const padding = getComputedStyle(box).scrollPaddingTop;
  if (effect) effect.target = box;
  return (parseFloat(padding) || 0) * (padding.endsWith('%') ? height / 100 : 1);
}
