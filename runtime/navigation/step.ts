// Every change of a trip's phase, decided with no browser.

/** A scroll has ended after this many milliseconds with no movement. */
export const REST = 150;
/** How often a page that has come to rest short of the goal is sent on. */
export const TRIES = 4;

/**
 * - `due`: the page is ours to move, if nobody but the browser has moved it yet.
 * - `sent`: we or the browser are taking it to the goal.
 * - `taken`: the page's own script is.
 * - `waiting`: that script has not moved it, but still may.
 * - `holding`: it is at the goal, and is put back there when the layout moves it.
 * - `strayed`: something else has moved it.
 * - `released`: we move it no more. The trip ends with the next scroll.
 */
export type Phase = 'due' | 'sent' | 'taken' | 'waiting' | 'holding' | 'strayed' | 'released';

/** Where a scroller is, and where it is to be. */
export interface Standing {
  y: number;
  maxY: number;
  goal: number;
  /** Where the target ends in the scroller's content, if there is one. */
  end?: number;
  /** Whether the page is where the trip found it, or where the browser's jump to the hash ends. */
  isUntouched?: boolean;
}

/** One look at the page. */
export interface Sighting extends Standing {
  time: number;
  /** Whether the top of the target shows. */
  isInView?: boolean;
  /** Whether the page is where a jump to the hash ends. */
  isAtHash?: boolean;
  /** Whether only a hash or an offset of ours can have sent the page to where it is. */
  isMisled?: boolean;
  /** Whether a smooth scroll that our first jump has cut short may still be moving the page on. */
  mayDrift?: boolean;
  /** Whether the page's script has prevented the click. */
  isPrevented?: boolean;
  /** Whether the browser has said that the last scroll is over. */
  hasScrollEnded?: boolean;
  /** Whether the time to wait for the page is up. */
  isLate?: boolean;
}

/** What a trip has come to. */
export interface Course {
  kind: 'click' | 'landing' | 'return';
  phase: Phase;
  /** Where the page last set off, and the goal at that time. */
  from?: number;
  aim?: number;
  last?: Standing;
  movedAt?: number;
  tries?: number;
  hasArrived?: boolean;
  /** Whether the page's own script has had the scroll. */
  wasTaken?: boolean;
  /** How we scroll to the goal now, if we do: at once, or as the click asked. */
  move?: 'jump' | 'glide';
}

/** A sighting, or that the reader has touched the page, or that the target is not there. */
export type News = Sighting | 'touched' | 'absent' | 'absentTooLong';

/** Whether two positions are the same, but for rounding. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1;

/** The same for a place that a script has worked out, from a rounded height and a rounded position. */
export const isAbout = (a: number, b: number): boolean => Math.abs(a - b) < 2;

export const hasLanded = (phase: Phase): boolean => phase === 'holding' || phase === 'released';

/** Whether the page is still to be brought to the goal. */
export const isUnderWay = (phase: Phase): boolean =>
  phase === 'due' || phase === 'sent' || phase === 'taken';

/**
 * How much of a move the layout does not explain. Scroll anchoring, or a page that gets shorter,
 * moves it by no more than its length changes, and not at all if that change is below the view.
 */
function scrolledBy(last: Standing, seen: Standing): number {
  const { y, end = NaN } = last;
  const isChangeBelow = end > y && isNear(end, seen.end ?? NaN) && seen.maxY >= y;
  return Math.abs(seen.y - y) - (isChangeBelow ? 0 : Math.abs(seen.maxY - last.maxY));
}

/** The phase that follows `due`, `holding` or `strayed`, by the position alone. */
export function hold(phase: Phase, last: Standing, seen: Standing): Phase {
  const isOurs =
    phase === 'due' ? seen.isUntouched : phase === 'holding' && scrolledBy(last, seen) < 1;
  return isOurs || isNear(seen.y, seen.goal) ? 'holding' : 'strayed';
}

/** The course after some news. Undefined is the trip's end. */
export function step(course: Course, seen: News): Course | undefined {
  if (seen === 'absent') return { ...course, last: undefined, move: undefined };
  if (typeof seen === 'string') return letGo(course);
  // A click and a landing outlast their time once they have found their target.
  const isOver = seen.isLate && (course.kind === 'return' || !course.last);
  const going = isOver ? letGo(course) : course;
  return going && look(going, seen);
}

const letGo = (course: Course): Course | undefined =>
  hasLanded(course.phase) ? { ...course, phase: 'released', move: undefined } : undefined;

function look(course: Course, seen: Sighting): Course | undefined {
  const { y, goal, time } = seen;
  const { kind, from = y, aim = goal, last = seen, tries = 0 } = course;
  const isReturn = kind === 'return';
  const isThere = isNear(y, goal);
  const isStill = y === last.y;
  const movedAt = isStill ? (course.movedAt ?? time) : time;
  let phase = seen.isPrevented && !course.wasTaken ? 'taken' : course.phase;

  const to = (next: Phase, move?: Course['move']): Course => ({
    ...course,
    phase: next,
    from,
    aim,
    last: move === 'jump' ? { ...seen, y: goal } : seen,
    movedAt,
    hasArrived: course.hasArrived || next === 'holding',
    wasTaken: course.wasTaken || next === 'taken',
    move,
  });
  const arrive = () => to('holding', isThere ? undefined : 'jump');
  const send = (move: Course['move']): Course => ({
    ...to('sent', move),
    from: y,
    aim: goal,
    movedAt: time,
    tries: tries + 1,
  });

  if (phase === 'released') return scrolledBy(last, seen) > 0 ? undefined : to(phase);
  if (phase === 'waiting') return y !== from ? to('taken') : seen.isLate ? undefined : to(phase);
  if (phase === 'sent') {
    // A return that cuts a scroll short sets off at once, and is not there until that has stopped.
    if (isReturn && !course.last) return to(phase, 'jump');
    // A goal that moves may meet a page that is still on its way to where it was aimed.
    const hasCome = isThere && isNear(y, aim);
    // It takes two looks, since a listener after ours may take the scroll back.
    if (!isReturn && hasCome && isNear(y, last.y)) return arrive();
  } else if (phase !== 'taken') {
    // Under smooth CSS, a return may find the browser on its way to the hash.
    if (isReturn && !course.hasArrived && seen.isAtHash) return arrive();
    if (seen.mayDrift) return arrive();
    // The browser's scroll to the hash may pass through the goal.
    const mayBePassing = phase === 'strayed' && !isReturn && !course.hasArrived && !isStill;
    if (!mayBePassing) phase = hold(phase, last, seen);
    if (phase === 'holding') return arrive();
    if (seen.isMisled && tries < TRIES) return send('jump');
  }

  const isWithinReach = isReturn ? phase === 'sent' : seen.isInView;
  const hasEnded = phase === 'sent' && isWithinReach && isStill && seen.hasScrollEnded;
  // A library's scroll ends in every frame, goes on in steps too small to see, and overrides ours.
  // So the browser's word counts only where we know that the page has to move on.
  const isAtRest = (hasEnded && (isReturn || goal !== aim)) || time - movedAt > REST * 2 ** tries;
  if (!isAtRest) return to(phase);
  if (phase === 'strayed') return;
  if (isThere) return arrive();
  if (phase === 'taken' && y === from) return to('waiting');

  // The header or the content may have changed since it was aimed, or a router have cut it short.
  const isWhereAimed = isNear(y, aim);
  const fellShort =
    phase === 'sent' ? isWithinReach || y === from || goal !== aim : seen.isMisled || isWhereAimed;
  if (fellShort && tries < TRIES) return send('glide');
  // The goal is still moving.
  if (isWhereAimed) return arrive();
  return isWithinReach ? to('released') : undefined;
}
