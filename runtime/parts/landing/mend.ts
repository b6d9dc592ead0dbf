// What becomes of a trip whose page is not at its goal. This decides with no browser.
import { isNear, type Phase, type Sighting } from '../../navigation/step.ts';

/** A scroll has ended after this many milliseconds with no movement. */
export const REST = 150;
/** How often a page that has come to rest short of the goal is sent on. */
export const TRIES = 4;

export interface Course {
  phase: Phase;
  /** The sighting from which the page set off. */
  start: Sighting;
  y: number;
  movedAt: number;
  tries: number;
}

export interface Clues extends Sighting {
  time: number;
  /** Whether the top of the target shows. */
  isInView: boolean;
  /** Whether only a hash or an offset of ours can have sent the page to where it is. */
  isMisled: boolean;
  /** Whether the time to wait for the page's script is up. */
  isLate: boolean;
}

/** The course after one more look, and whether we scroll to the goal now. Undefined is the trip's end. */
export function mend(course: Course, seen: Clues): [Course, moves?: boolean] | undefined {
  const { phase, start, tries } = course;
  const { time, y, goal, isInView, isMisled } = seen;
  const movedAt = y === course.y ? course.movedAt : time;
  const hasSetOff = y !== start.y;
  const to = (next: Phase): [Course] => [{ ...course, phase: next, y, movedAt }];
  const send = (): [Course, true] => [
    { phase: 'sent', start: seen, y, movedAt: time, tries: tries + 1 },
    true,
  ];

  if (phase === 'waiting') return hasSetOff ? to('taken') : seen.isLate ? undefined : to(phase);
  if (phase === 'strayed' && isMisled && tries < TRIES) return send();
  // A library's scroll goes on for a while in steps too small to see, and overrides ours.
  if (time - movedAt <= REST * 2 ** tries) return to(phase);
  if (phase === 'strayed') return;
  if (isNear(y, goal)) return to('holding');
  if (phase === 'taken' && !hasSetOff) return to('waiting');

  // The header or the content may have changed since it was aimed, or a router have cut it short.
  const fellShort =
    phase === 'sent'
      ? isInView || !hasSetOff || goal !== start.goal
      : isMisled || isNear(y, start.goal);
  if (fellShort && tries < TRIES) return send();
  return isInView ? to('released') : undefined;
}
