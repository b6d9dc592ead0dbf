// The browser or the page's script does the scrolling. We tell it the offset, and correct its end.
import { clamp } from '../../core/geometry.ts';
import { hashAddress } from '../../navigation/address.ts';
import { DRIFTING_FRAMES, isSmooth, scrollFirmly } from '../../navigation/scrollFirmly.ts';
import { isAbout, isNear, REST } from '../../navigation/step.ts';
import { DEFAULT_HYSTERESIS } from '../../spy/choose.ts';
import { elementNamed, offsetAskedBy } from '../../spy/links.ts';
import { authoredOffsetOf, insetOf, renewInset, setInset } from '../../spy/scrollInsets.ts';
import { note, scrolling } from '../frames.ts';
import { manifest, root } from '../page.ts';
import { offsetOf, routed } from './track.ts';
import { carryAt, endOfPage, isReachable, topOf, view } from './view.ts';

export interface Plan {
  /**
   * - `due`: the page is ours to move, if nobody but the browser has moved it.
   * - `sent`: it is on its way, and is left alone until it rests.
   * - `holding`: it has arrived, and is put back when the layout moves the goal.
   * - `released`: we move it no more. The landing ends with the next scroll.
   */
  phase: 'due' | 'sent' | 'holding' | 'released';
  /** The target's, which may come later. */
  id: string;
  /** Where the page was at the start, or has since arrived. */
  y: number;
  /** After Back, Forward or a reload, the goal is where the reader was. */
  returnTo?: number;
  /** Whether the top is no choice of the page's. The browser goes there after a scroll lock, and a router for no hash. */
  mayJumpToTop?: boolean;
  /** The link that was clicked. With none, the target lands as its section's own link has it. */
  link?: Element;
  /** How a page that falls short goes on, once. */
  behavior?: ScrollBehavior;
  /** The scroll is the page's own once this has been prevented. */
  click?: Partial<Event>;
}

interface Landing extends Plan {
  /** The goal when the page set off. */
  aim?: number;
  /** The page's padding at that time. The browser's jump goes by it, and may make the header change. */
  firstPadding?: number;
  /** Where the target showed when the page arrived. Scroll anchoring keeps it there. */
  shownAt?: number;
  /** Whether a scroll would have shown by now. */
  isOverdue?: boolean;
  /** For how many more frames a glide that we have cut short may move the page on. */
  driftsFor?: number;
}

export let landing: Landing | undefined;
/** The element that has our margin. */
let aimedAt: Element | null = null;

function landingOffsetOf(element: Element): number {
  const link = landing?.link ?? routed.sections.find((each) => each.element === element)?.link;
  return offsetOf(
    { element, offset: link && offsetAskedBy(link) },
    { ...view, isForLanding: true },
  );
}

const withinPage = (y: number) => clamp(y, 0, endOfPage());

/** Gives the target the margin that makes up what the page's padding lacks. */
export function aim(): void {
  const target = landing && landing.returnTo === undefined ? elementNamed(landing.id) : null;
  if (aimedAt && aimedAt !== target) setInset(aimedAt, 'scrollMarginTop');
  aimedAt = target;
  if (!target) return;
  renewInset(target, 'scrollMarginTop');
  // Browsers aim at where a pinned element shows, not at where it starts.
  const below = landingOffsetOf(target) + carryAt(target);
  setInset(target, 'scrollMarginTop', below - insetOf(root, 'scrollPaddingTop'));
}

/** From now on the page is the reader's. */
export function letGo(): void {
  if (landing?.phase === 'holding') landing.phase = 'released';
  else if (landing && landing.phase !== 'released') land();
}

/** Starts a landing in place of the last one. Given none, only ends that. */
export function land(next?: Landing): void {
  landing = next;
  aim();
  note();
  if (!next) return;
  next.firstPadding = insetOf(root, 'scrollPaddingTop');
  function onOverdue(own: Landing) {
    own.isOverdue = true;
    note();
  }
  // Only a landing that has found its target, and has moved the page, outlasts its time.
  function onTimeout(own: Landing) {
    const isWaiting = own.aim === undefined || (own.phase === 'sent' && !scrolling);
    if (own === landing && (isWaiting || own.returnTo !== undefined)) letGo();
    // A scroll that comes later is no script's answer to the click.
    if (own.phase === 'holding') own.click = undefined;
  }
  // A tab in the background has no frame until it is shown.
  requestAnimationFrame(() => {
    setTimeout(onOverdue, REST, next);
    setTimeout(onTimeout, manifest.timeout ?? 3000, next);
  });
}

/** The offsets at which only the hash, or an offset of ours, can have left a target. */
function misleadingOffsets(
  { phase, id, click, firstPadding = 0 }: Landing,
  target: Element,
): number[] {
  const padding = insetOf(root, 'scrollPaddingTop');
  const published = padding + insetOf(target, 'scrollMarginTop');
  // The browser may have set off before our offset was published, and a script may read no CSS.
  const wentToHash = (phase !== 'holding' || click?.defaultPrevented) && hashAddress.read() === id;
  return [
    published,
    ...(phase === 'due' ? [published - padding + firstPadding] : []),
    // Some scripts add the header's height to our offset.
    ...(click ? [2 * published] : []),
    ...(wentToHash || phase === 'due' ? [0, padding, authoredOffsetOf(target, view)] : []),
  ];
}

/** Takes the landing a step on. Gives its target, if that counts as current. */
export function advance(own: Landing): Element | undefined {
  const { phase, returnTo, click, behavior } = own;
  const named = elementNamed(own.id);
  const target = isReachable(named) ? named : undefined;
  const isReturn = returnTo !== undefined;
  if (!target && !isReturn) return;

  const y = window.scrollY;
  const top = target ? topOf(target) : NaN;
  const place = target ? withinPage(top - landingOffsetOf(target)) : NaN;
  const goal = isReturn ? withinPage(returnTo) : place;
  own.aim ??= goal;
  const isThere = isNear(y, goal);
  const isTaken = click?.defaultPrevented;
  const isAtRest = own.isOverdue && !scrolling;
  const isInView = top - y > -2 && top - y < window.innerHeight;
  const isStill = isNear(y, own.y) || isNear(top - y, own.shownAt ?? NaN);
  const isMisled = () =>
    target && misleadingOffsets(own, target).some((offset) => isAbout(y, withinPage(top - offset)));

  function settle(next: Plan['phase'], at: number) {
    Object.assign(own, { phase: next, y: at, shownAt: top - at });
    if (!isReturn || isNear(at, place)) return target;
  }

  function hold() {
    // At the goal itself, this stops a glide to the hash that has yet to show.
    if (!isThere || phase === 'due') scrollFirmly(view, goal);
    if (own.driftsFor) own.driftsFor--;
    if (phase === 'due' && isSmooth(view)) own.driftsFor = DRIFTING_FRAMES;
    // Nothing tells of the steps of a transition that moves the goal.
    if (own.y !== goal || own.driftsFor) note();
    return settle('holding', goal);
  }

  if (phase === 'sent') {
    // A goal that moves may meet a page that is still on its way to where it was aimed.
    if (isThere && (isAtRest || (click && !isTaken && goal === own.aim))) return hold();
    if (isReturn && !isThere && isMisled()) return hold();
    if (!isAtRest) return target;
    // The page's script may yet scroll.
    if (isTaken && isStill) return;
    const fellShort = isTaken
      ? isNear(y, own.aim) || isMisled()
      : isReturn || isInView || isStill || goal !== own.aim;
    if (fellShort && behavior) {
      scrollFirmly(view, goal, behavior);
      land({ phase, id: own.id, y, link: own.link, click: {} });
      return target;
    }
    if (fellShort) return hold();
    if (isInView) return settle('released', y);
  } else if (phase === 'released') {
    // The last steps of a script's glide may be far apart.
    if (isStill || (isTaken && Math.abs(y - own.y) < DEFAULT_HYSTERESIS))
      return !isReturn || isNear(y, place) ? target : undefined;
  } else {
    // To a browser, a URL with no hash leads to the top.
    const isAtTop = y < 1 && (phase === 'due' || own.mayJumpToTop);
    const hasDrifted = own.driftsFor && Math.abs(y - goal) <= top;
    const glidesToHash =
      phase === 'due' && isReturn && scrolling && y < Math.max(top, goal) && isSmooth(view);
    // Scroll anchoring may hold something above the target, and so follow only part of its move.
    const targetMoved = top - own.y - (own.shownAt ?? NaN);
    const isAnchored = !isReturn && isNear(y, clamp(y, own.y, own.y + targetMoved));
    const isOurs = isThere || isStill || isAnchored || isAtTop || hasDrifted || glidesToHash;
    if (isOurs || isMisled()) return hold();
    if (!isAtRest) return;
  }
  land();
}
