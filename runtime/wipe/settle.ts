export function animationsIn(element: Element): Animation[] {
  return element.getAnimations({ subtree: true });
}

/** Skips to the end of an element's transitions and animations, but for those to `keep`. */
export function settle(element: Element, keep: Animation[] = []): void {
  const started = animationsIn(element).filter((animation) => !keep.includes(animation));
  for (const animation of started) {
    // Unlike finish(), this accepts an endless animation. Scroll-driven ones are right already.
    if (animation.timeline === document.timeline) animation.currentTime = 1e9;
  }
  // Ending a transition of an inherited property starts the children's own.
  if (started.length) settle(element, [...keep, ...started]);
}
