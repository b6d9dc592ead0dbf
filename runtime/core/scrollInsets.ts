import { shared } from './shared.ts';
import { styleWriter } from './write.ts';

type Inset = 'scrollPaddingTop' | 'scrollMarginTop';

interface Override {
  pixels: number;
  authored(): number;
  undo(): void;
}

const overrides = (inset: Inset) => shared(inset, () => new WeakMap<Element, Override>());

/** An element's scroll padding or margin in CSS pixels, whoever set it. */
export function insetOf(element: Element, inset: Inset): number {
  const value = getComputedStyle(element)[inset];
  return (parseFloat(value) || 0) * (value.endsWith('%') ? element.clientHeight / 100 : 1);
}

export function authoredInsetOf(element: Element, inset: Inset): number {
  return overrides(inset).get(element)?.authored() ?? insetOf(element, inset);
}

// Unlike a style, an animation does not show in the DOM, so no framework objects to it, and no
// router wipes it or saves it in a snapshot.
function override(element: Element, inset: Inset, pixels: number): Override {
  const before = insetOf(element, inset);
  const frame = { [inset]: `${pixels}px` };
  const animation = element.animate([frame, frame], { fill: 'both' });
  const effect = animation.effect as KeyframeEffect;
  const undo = () => animation.cancel();
  function authored() {
    effect.target = null;
    const value = insetOf(element, inset);
    effect.target = element;
    return value;
  }
  if (before === pixels || insetOf(element, inset) !== before) return { pixels, authored, undo };

  // WebKit animates neither property.
  undo();
  const write = styleWriter(element as HTMLElement, inset.replace(/[A-Z]/g, '-$&').toLowerCase());
  write(`${pixels}px`);
  return { pixels, authored: () => before, undo: write };
}

/** Sets an element's scroll padding or margin in CSS pixels. Given none, leaves it to the author. */
export function setInset(element: Element, inset: Inset, pixels?: number): void {
  const all = overrides(inset);
  if (pixels === all.get(element)?.pixels) return;
  all.get(element)?.undo();
  if (pixels === undefined) all.delete(element);
  else all.set(element, override(element, inset, pixels));
}
