// Keeps a copy's animations at the same point as the original's. Short transitions run by themselves.
import { animationsIn, isShortTransition, type AnyAnimation } from '../../animations.ts';
import type { Copy } from '../../copies/copy.ts';

const effectOf = (animation: Animation) => animation.effect as KeyframeEffect;
/** Those that a script started have none. */
const nameOf = (animation: AnyAnimation) => animation.animationName ?? animation.transitionProperty;

/** For each copy, the clones of the original's animations that it does not have by itself. */
const clonesIn = new WeakMap<Copy, Map<Animation, Animation>>();

function allIn(root: Element | ShadowRoot): AnyAnimation[] {
  const shadows = [root as Element, ...root.querySelectorAll('*')].flatMap(
    (each) => each.shadowRoot ?? [],
  );
  return [...animationsIn(root), ...shadows.flatMap(allIn)];
}

function keepInStep(twin: Animation, source: Animation) {
  const isPaused = source.playState === 'paused';
  if (!isPaused && twin.playState === source.playState && twin.startTime === source.startTime)
    return;
  twin.playbackRate = source.playbackRate;
  if (isPaused) twin.pause();
  else if (source.pending) twin.play();
  if (source.startTime === null) twin.currentTime = source.currentTime;
  else twin.startTime = source.startTime;
}

export function follow(copy: Copy): void {
  const own = allIn(copy.element);
  const before = clonesIn.get(copy) ?? new Map<Animation, Animation>();
  const clones = new Map<Animation, Animation>();
  clonesIn.set(copy, clones);
  for (const source of allIn(copy.original)) {
    const effect = effectOf(source);
    if (isShortTransition(source) || !effect.target) continue;
    const target = copy.twinOf(effect.target);
    const name = nameOf(source);
    let twin = own.find(
      (each) =>
        name &&
        nameOf(each) === name &&
        effectOf(each).target === target &&
        effectOf(each).pseudoElement === effect.pseudoElement,
    );
    // A rule may give an animation to one variant alone.
    const isNamedInCopy = () =>
      getComputedStyle(target, effect.pseudoElement).animationName.includes(`${name}`);
    if (!twin && (!source.animationName || isNamedInCopy())) {
      twin = before.get(source) ?? new Animation(new KeyframeEffect(effect), source.timeline);
      effectOf(twin).target = target;
      before.delete(source);
      clones.set(source, twin);
    }
    if (twin) keepInStep(twin, source);
  }
  for (const clone of before.values()) clone.cancel();
}
