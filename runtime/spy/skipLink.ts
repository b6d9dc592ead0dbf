import { boxOf, styleOf } from '../core/geometry.ts';

/** A skip link comes into sight with the focus, and is still one then. */
const skipLinks = new WeakSet<Element>();

/** Whether a link is cut down to a pixel, or put beyond both its nav and the window. */
function isOutOfSight(link: Element, nav: Element): boolean {
  const { width, bottom, left, right } = boxOf(link);
  const frame = boxOf(nav);
  return (
    width > 0 &&
    (width <= 1 ||
      bottom <= Math.min(0, frame.top) ||
      right <= Math.min(0, frame.left) ||
      left >= Math.max(window.innerWidth, frame.right))
  );
}

const holdsOthers = (target: Element, targets: Element[]) =>
  targets.some((each) => each !== target) && targets.every((each) => target.contains(each));

/**
 * Whether a link is only there for the keyboard to skip ahead by. Each sign alone is ordinary, in a
 * dot, a scrolled menu or a link named "Home", so it takes two. `targets` are those of the whole nav.
 */
export function isSkipLink(
  link: Element,
  target: Element,
  nav: Element,
  targets: Element[],
): boolean {
  const isPlaced = /absolute|fixed/.test(styleOf(link).position);
  const isAway = isOutOfSight(link, nav);
  const leadsToMain = () => target.contains(document.querySelector('main,[role=main]'));
  const isSkip = isPlaced
    ? isAway || leadsToMain() || holdsOthers(target, targets)
    : isAway && leadsToMain();
  if (isSkip) skipLinks.add(link);
  return skipLinks.has(link);
}
