// The browser or the page's script does the scrolling. We tell it the offset, and correct its end.
import { scrollFirmly } from '../../navigation/scrollFirmly.ts';
import { isNear, REST, TRIES } from '../../navigation/step.ts';
import { startTimeout } from '../../navigation/timeout.ts';
import { DEFAULT_HYSTERESIS } from '../../spy/choose.ts';
import { elementNamed, idIn } from '../../spy/links.ts';
import { authoredOffsetOf, insetOf, renewInset, setInset } from '../../spy/scrollInsets.ts';
import type { View } from '../../spy/view.ts';
import { note, scrolling } from '../frames.ts';
import { manifest, root } from '../page.ts';
import { offsetOf } from './track.ts';
import { carryAt, isReachable, topOf, view, withinPage } from './view.ts';

export interface Landing {
  /**
   * - `due`: the page is ours to move, if nobody but the browser has moved it.
   * - `sent`: it is on its way, and is left alone until it rests.
   * - `waiting`: the page's script has taken the click, and has yet to scroll.
   * - `holding`: it is at the goal, and is put back when the layout moves that.
   * - `strayed`: something else is moving it.
   * - `released`: we move it no more. The landing ends with the next scroll.
   */
  phase: 'due' | 'sent' | 'waiting' | 'holding' | 'strayed' | 'released';
  /** The target's. It may come later. */
  id: string;
  /** Where the page was at the start. */
  from: number;
  /** After Back, Forward or a reload: where the reader was. That is then the goal, and not the target. */
  returnTo?: number;
  /** What the link asks for. */
  offset?: number;
  behavior?: ScrollBehavior;
  /** Says `defaultPrevented` once the scroll is the page's own. */
  click?: { defaultPrevented: boolean };
}

interface Course extends Landing {
  isLate(): boolean;
  /** The element that has our margin. */
  aimedAt?: Element | null;
  /** The goal when the page set off. */
  aim?: number;
  /** The position and the target's top, when the page last arrived or was released. */
  held?: { y: number; top: number };
  /** Whether a scroll would have shown by now. */
  isOverdue?: boolean;
  tries: number;
}

export let landing: Course | undefined;

const landingOffsetOf = (element: Element) =>
  offsetOf({ element, offset: landing?.offset }, { ...view, isForLanding: true });

const scrollTo = (top: number, behavior?: ScrollBehavior) =>
  scrollFirmly({ box: root, scroller: root } as Partial<View> as View, top, behavior);

/** Gives the target the margin that makes up what the page's padding lacks. */
export function aim(): void {
  const target = landing && landing.returnTo === undefined && elementNamed(landing.id);
  if (!target) return;
  (landing as Course).aimedAt = target;
  renewInset(target, 'scrollMarginTop');
  // Browsers aim at where a pinned element shows, not at where it starts.
  const below = landingOffsetOf(target) + carryAt(target);
  setInset(target, 'scrollMarginTop', below - insetOf(root, 'scrollPaddingTop'));
}

function setOff(course: Course) {
  course.isOverdue = false;
  setTimeout(() => {
    course.isOverdue = true;
    note();
  }, REST);
}

/** Starts a landing in place of the last one. Given none, only ends that. */
export function land(next?: Landing): void {
  if (landing?.aimedAt) setInset(landing.aimedAt, 'scrollMarginTop');
  landing = next && { ...next, isLate: startTimeout(manifest.timeout), tries: 0 };
  if (landing) setOff(landing);
  aim();
  note();
}

/** From now on the page is the reader's. */
export function letGo(): void {
  if (landing?.phase === 'holding') landing.phase = 'released';
  else if (landing && landing.phase !== 'released') land();
}

/** Takes the landing a step on. Gives its target, if that counts as current. */
export function advance(): Element | undefined {
  if (!landing) return;
  const course = landing;
  const { from, held, returnTo, click } = course;
  const isReturn = returnTo !== undefined;
  // Any other landing outlasts its time once it has found its target.
  const isLimited = isReturn || course.aim === undefined || course.phase === 'waiting';
  if (isLimited && course.isLate()) letGo();
  const named = elementNamed(course.id);
  const target = named && isReachable(named) ? named : undefined;
  if (!landing || !(target || isReturn)) return;

  const y = window.scrollY;
  const top = target ? topOf(target) : NaN;
  const place = target ? withinPage(top - landingOffsetOf(target)) : NaN;
  const goal = isReturn ? withinPage(returnTo) : place;
  const aimed = (course.aim ??= goal);
  const isThere = isNear(y, goal);
  const isTaken = click?.defaultPrevented;
  const isAtRest = course.isOverdue && !scrolling;
  const isInView = top - y > -2 && top - y < window.innerHeight;
  /** Scroll anchoring keeps the target where it shows. */
  const isWithin = (slack: number) =>
    held && (Math.abs(y - held.y) < slack || Math.abs(y - top - held.y + held.top) < slack);

  /** Whether only the hash, or an offset of ours, can have sent the page to where it is. */
  function isMisled() {
    if (!target) return;
    const padding = insetOf(root, 'scrollPaddingTop');
    const published = padding + insetOf(target, 'scrollMarginTop');
    const offsets = [published];
    // Some scripts add the header's height to our offset.
    if (isTaken) offsets.push(2 * published);
    // The browser may have set off before our offset was published, and a script may read no CSS.
    if (!held && (!isTaken || idIn(location.hash) === course.id))
      offsets.push(0, padding, authoredOffsetOf(target, view));
    return offsets.some((offset) => Math.abs(y - withinPage(top - offset)) < 2);
  }

  function settle(phase: 'holding' | 'released', at: number) {
    course.phase = phase;
    course.held = { y: at, top };
  }

  function hold() {
    // At the goal itself, this stops a glide to the hash that has yet to show.
    if (!isThere || course.phase === 'due') scrollTo(goal);
    // Nothing tells of the steps of a transition that moves the goal.
    if (held && !isNear(held.y, goal)) note();
    settle('holding', goal);
  }

  if (course.phase === 'waiting' && y !== from) course.phase = 'sent';
  if (course.phase === 'released') {
    // A script's glide may end in steps that are far apart.
    if (!held) settle('released', y);
    else if (!isWithin(isTaken ? DEFAULT_HYSTERESIS : 1)) land();
  } else if (course.phase === 'sent') {
    const fellShort = isTaken
      ? isNear(y, aimed) || (isAtRest && isMisled())
      : isReturn || isInView || y === from || goal !== aimed;
    if (isThere && (isAtRest || (click && !isTaken && goal === aimed))) hold();
    else if (isAtRest) {
      if (isTaken && y === from) course.phase = 'waiting';
      else if (fellShort && course.tries++ < TRIES) {
        scrollTo((course.aim = goal), course.behavior);
        setOff(course);
      } else if (isInView) settle('released', y);
      else land();
    }
  } else if (course.phase !== 'waiting') {
    const isUntouched =
      course.phase === 'due' ? y === from : course.phase === 'holding' && isWithin(1);
    if (isThere || isUntouched || isMisled()) hold();
    else if (isAtRest) land();
    else course.phase = 'strayed';
  }

  if (
    isReturn
      ? isNear(window.scrollY, place)
      : course.phase !== 'strayed' && course.phase !== 'waiting'
  )
    return landing && target;
}
