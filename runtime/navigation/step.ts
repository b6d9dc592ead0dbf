// A landing and a return are both a trip to a goal. This is its ordinary course, with no browser.
// `parts/landing/mend.ts` takes over where the page ends up elsewhere.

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

export interface Sighting {
  y: number;
  maxY: number;
  goal: number;
  /** Whether the page is where the trip found it, or where the browser's jump to the hash ends. */
  isUntouched?: boolean;
}

/** Whether two positions are the same, but for rounding. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1;

/** The phase once the reader has touched the page. Undefined is the trip's end. */
export const release = (phase: Phase): Phase | undefined =>
  /holding|released/.test(phase) ? 'released' : undefined;

/** The phase after one more look at the page. In `holding`, we scroll to the goal unless it is near. */
export function step(phase: Phase, last: Sighting, seen: Sighting): Phase | undefined {
  // Scroll anchoring, or a page that gets shorter, moves it by no more than its length changes.
  const hasScrolled = Math.abs(seen.y - last.y) > Math.abs(seen.maxY - last.maxY);
  if (phase === 'released') return hasScrolled ? undefined : phase;
  if (/taken|waiting/.test(phase)) return phase;
  if (isNear(seen.y, seen.goal)) return 'holding';
  if (phase === 'due') return seen.isUntouched ? 'holding' : 'strayed';
  return phase === 'holding' && hasScrolled ? 'strayed' : phase;
}
