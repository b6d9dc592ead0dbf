type Named = Partial<CSSAnimation & CSSTransition> & Animation;

const effectOf = (animation: Animation) => animation.effect as KeyframeEffect;
/** Those that a script started have none. */
const nameOf = (animation: Named) => animation.animationName ?? animation.transitionProperty;

export function animationsIn(root: Element | ShadowRoot): Animation[] {
  return (root as Element).getAnimations({ subtree: true });
}

function skip(animation: Animation): void {
  // Unlike finish(), this accepts an endless animation. Scroll-driven ones are right already.
  if (animation.timeline === document.timeline) animation.currentTime = 1e9;
}

/** Makes a change, and skips whatever it sets in motion, which would smear the edge. */
export function changeAtOnce(element: Element, change: () => void): void {
  const known = animationsIn(element);
  change();
  // Ending a transition of an inherited property starts the children's own.
  for (let count = -1; count < known.length;) {
    count = known.length;
    for (const animation of animationsIn(element)) {
      if (known.includes(animation)) continue;
      skip(animation);
      known.push(animation);
    }
  }
}

/**
 * Gives a function that puts a copy's animations in step with the original's. A copy that is new
 * has missed the start of those that run, and must not replay those that are over.
 */
export function animationFollower(twinOf: (source: Element) => Element | undefined) {
  let clones = new Map<Animation, Animation>();
  return (sources: Named[], own: Animation[], isNew: boolean): void => {
    const before = clones;
    clones = new Map();
    if (isNew) own.forEach(skip);
    for (const source of sources) {
      const effect = effectOf(source);
      const name = nameOf(source);
      const target = effect.target && twinOf(effect.target);
      let twin = own.find(
        (each) =>
          name &&
          nameOf(each) === name &&
          effectOf(each).target === target &&
          effectOf(each).pseudoElement === effect.pseudoElement,
      );
      if (
        !twin &&
        target &&
        (!name || before.has(source) || (isNew && source.transitionProperty))
      ) {
        twin = before.get(source) ?? new Animation(new KeyframeEffect(effect), source.timeline);
        before.delete(source);
        clones.set(source, twin);
        effectOf(twin).target = target;
      }
      if (!twin || (twin.playState === source.playState && twin.startTime === source.startTime))
        continue;
      twin.playbackRate = source.playbackRate;
      if (source.playState === 'paused') twin.pause();
      else if (source.pending) twin.play();
      if (source.startTime === null) twin.currentTime = source.currentTime;
      else twin.startTime = source.startTime;
    }
    for (const clone of before.values()) clone.cancel();
  };
}
