/** A CSS animation has a name, a transition has a property, and one that a script started has neither. */
export type AnyAnimation = Animation & Partial<CSSAnimation & CSSTransition>;

/** A transition up to this many milliseconds long is waited for. A longer one is joined. */
const SHORT = 1000;

export function animationsIn(root: Element | ShadowRoot): AnyAnimation[] {
  return (root as Element).getAnimations({ subtree: true });
}

export function isShortTransition({ transitionProperty, effect }: AnyAnimation): boolean {
  return !!transitionProperty && (effect?.getTiming().duration as number) <= SHORT;
}

/** Makes a change, and skips whatever it sets in motion, which would smear the edge. */
export function changeAtOnce(element: Element, change: () => void): void {
  const known = animationsIn(element);
  change();
  // Ending a transition of an inherited property starts the children's own.
  for (
    let started;
    (started = animationsIn(element).filter((each) => !known.includes(each))).length;
  ) {
    known.push(...started);
    // Unlike finish(), this accepts an endless animation. Scroll-driven ones are right already.
    for (const each of started) if (each.timeline === document.timeline) each.currentTime = 1e9;
  }
}
