import { VARIANT } from '../../attributes.ts';
import { styleOf } from '../../core/geometry.ts';
import { animationsIn, isShortTransition } from '../animations.ts';
import { extentOf, passes, shownIn } from './check.ts';
import type { Copy } from './copy.ts';
import type { Verdict } from '../display.ts';
import { animations, glass, live, rich } from '../parts.ts';
import { OVERHANG } from '../pixels.ts';
import { RICH } from '../richTags.ts';
import { note } from './rules.ts';

/** An element that has grown by this much, with what hangs out of it, may have opened a menu. */
const OPENED = 50;

const isRich = (element: Element) =>
  RICH.test(element.localName) || element.shadowRoot || element.scrollLeft || element.scrollTop;

function isGlass(element: Element): boolean {
  const { backdropFilter, mixBlendMode } = styleOf(element);
  return backdropFilter?.includes('(') || mixBlendMode !== 'normal';
}

/**
 * The result says whether an element's copies can stand in for it, and calls in the parts that they
 * need. It takes what it said before. `onChange` asks for another look.
 */
export function inspector(original: HTMLElement, onChange: () => void) {
  let restingExtent = extentOf(original);

  return (copies: Copy[], before: Verdict, isAcross: boolean): Verdict => {
    const needsRich = shownIn(original).some(isRich);
    const needsAnimations = !animationsIn(original).every(isShortTransition);
    const richPart = rich(needsRich);
    const animationsPart = animations(needsAnimations);
    if ((needsRich && !richPart) || (needsAnimations && !animationsPart)) return 'failed';
    for (const copy of copies) {
      richPart?.follow(copy, onChange, note);
      animationsPart?.follow(copy);
      glass(shownIn(copy.element).some(isGlass))?.keepDrawn(copy.element);
    }

    const model = copies.find(({ variant }) => variant === original.getAttribute(VARIANT));
    const selection = getSelection();
    const extent = extentOf(original);
    restingExtent ||= extent;
    const hasGrown = extent > restingExtent + OPENED;
    const isLive =
      (selection?.type === 'Range' && original.contains(selection.anchorNode)) ||
      original.querySelector(':read-write:focus') ||
      richPart?.isLive(original);
    const mayNeedOriginal = isLive || hasGrown || extent > original.offsetHeight + OVERHANG;
    // Under a transformed ancestor a copy is fixed to that, and scrolls away from a sticky original.
    const isUnlike = model && (model.element.offsetParent || !passes(model));
    // A copy has missed the start of a transition, or began it a frame later.
    if (
      isUnlike &&
      !mayNeedOriginal &&
      [original, model.element].flatMap(animationsIn).some(isShortTransition)
    ) {
      onChange();
      return before;
    }
    const isInDoubt = mayNeedOriginal || isUnlike;
    const seen = { isInDoubt, isLive, hasGrown, isAcross, restingExtent };
    return (
      live(isInDoubt)?.judge(original, copies, seen) ?? (model && !isInDoubt ? 'passed' : 'failed')
    );
  };
}
