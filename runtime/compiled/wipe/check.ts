// Whether an element's copies can stand in for it.
import { VARIANT } from '../../attributes.ts';
import { animationsIn, type AnyAnimation } from '../../wipe/animations.ts';
import type { Copy } from '../../wipe/copies/copy.ts';
import { isAlike } from '../../wipe/copies/likeness.ts';
import { DRAWN } from '../../wipe/richTags.ts';
import { all } from '../page.ts';

/**
 * - `alike`: they can.
 * - `changing`: they differ, but may be alike once a transition has ended.
 * - `unlike`: only the full runtime can show it.
 */
export type Verdict = 'alike' | 'changing' | 'unlike';

const effectOf = ({ effect }: Animation) => effect as KeyframeEffect;

const hasBox = (element: Element) => element.getClientRects().length > 0;

/** Gives a copy the state that is no attribute: values, scroll positions and the time of animations. */
export function followState({ original, element, twinOf }: Copy): void {
  for (const source of all<HTMLInputElement>('*', original)) {
    const twin = twinOf(source);
    const { value, checked, scrollLeft: left, scrollTop: top } = source;
    if (twin.value !== value || twin.checked !== checked) Object.assign(twin, { value, checked });
    if (twin.scrollLeft !== left || twin.scrollTop !== top)
      twin.scroll({ left, top, behavior: 'instant' });
  }
  for (const source of animationsIn(original)) {
    const isItsTwin = (own: AnyAnimation) =>
      own.animationName === source.animationName &&
      effectOf(own).target === twinOf(effectOf(source).target as Element) &&
      effectOf(own).pseudoElement === effectOf(source).pseudoElement;
    const twin = source.animationName && animationsIn(element).find(isItsTwin);
    if (twin && source.startTime) twin.startTime = source.startTime;
  }
}

/** Compares the original with the copy of the variant that it wears. */
export function judge(original: Element, copies: Copy[]): Verdict {
  const model = copies.find(({ variant }) => variant === original.getAttribute(VARIANT));
  if (!model) return 'changing';
  const shown = [original, ...all('*', original)].filter(
    (source) => hasBox(source) || hasBox(model.twinOf(source)),
  );
  const animations = [original, model.element].flatMap(animationsIn);
  // Copies follow attributes and styles, and `animate()` changes neither.
  const isScripted = animations.some((each) => !each.animationName && !each.transitionProperty);
  if (isScripted || shown.some(({ localName }) => DRAWN.test(localName))) return 'unlike';
  if (shown.every((source) => isAlike(source, model.twinOf(source)))) return 'alike';
  return animations.some((each) => each.transitionProperty || each.pending) ? 'changing' : 'unlike';
}
