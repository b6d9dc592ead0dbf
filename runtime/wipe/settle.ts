export function animationsIn(element: Element): Animation[] {
  return element.getAnimations({ subtree: true });
}

/** Skips to the end of an element's transitions and animations, but for those to `keep`. */
export function settle(element: Element, keep: Animation[] = []): void {
  const seen = new Set(keep);
  // Ending a transition of an inherited property starts the children's own.
  for (let count = -1; count < seen.size;) {
    count = seen.size;
    for (const animation of animationsIn(element)) {
      // Unlike finish(), this accepts an endless animation. Scroll-driven ones are right already.
      if (!seen.has(animation) && animation.timeline === document.timeline) {
        animation.currentTime = 1e9;
      }
      seen.add(animation);
    }
  }
}
