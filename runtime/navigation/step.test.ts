import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hold, isNear, REST, step, TRIES } from './step.ts';

const KINDS = ['click', 'landing', 'return'];
const PHASES = ['due', 'sent', 'taken', 'waiting', 'holding', 'strayed', 'released'];
const at = (y, more) => ({ y, maxY: 4000, goal: 1000, time: 0, ...more });

/** A trip that set off from the top for 1000, and was last seen at `y`. */
const courseOf = (phase, y = 0, more) => ({
  kind: 'click',
  phase,
  from: 0,
  aim: 1000,
  last: at(y),
  movedAt: 0,
  ...more,
});
const outcomeOf = (course) => course?.move ?? course?.phase ?? 'ended';
/** What becomes of a page that has come to rest at `y`. */
const atRest = (phase, y, seen, more) =>
  outcomeOf(step(courseOf(phase, y, more), at(y, { time: REST + 1, ...seen })));
const after = (course, ...news) => news.reduce((now, each) => now && step(now, each), course);

test('a click holds once the browser has brought the page there, and not before', () => {
  expect(outcomeOf(after(courseOf('sent'), at(500), at(500)))).toBe('sent');
  expect(outcomeOf(after(courseOf('sent'), at(1000.4), at(1000.4)))).toBe('holding');
});

test('a click has not arrived where a section that slides up meets the page on its way', () => {
  const meeting = [at(940, { goal: 950 }), at(945, { goal: 945.4 }), at(945, { goal: 945.4 })];
  const end = { goal: 900, isInView: true, hasScrollEnded: true };
  expect(outcomeOf(after(courseOf('sent'), ...meeting))).toBe('sent');
  expect(outcomeOf(after(courseOf('sent'), ...meeting, at(1000, end), at(1000, end)))).toBe(
    'glide',
  );
});

test('a click holds at a goal that has moved, once the scroll has ended there', () => {
  const end = { goal: 900, isInView: true, hasScrollEnded: true };
  expect(outcomeOf(after(courseOf('sent'), at(900, end), at(900, end)))).toBe('holding');
});

test('a click goes on where a listener takes its arrival back', () => {
  const looks = [at(1000), at(0), at(0, { time: REST + 1 })];
  expect(outcomeOf(after(courseOf('sent'), ...looks))).toBe('glide');
});

test("a prevented click is the page's, and its scroll may pass through the goal", () => {
  const looks = [1100, 1000, 1000].map((y) => at(y, { isPrevented: true }));
  expect(outcomeOf(after(courseOf('sent'), ...looks))).toBe('taken');
});

test("a landing has not arrived where the browser's scroll to the hash passes through its goal", () => {
  const passing = after({ kind: 'landing', phase: 'due' }, at(16), at(960), at(1000));
  expect(passing.hasArrived).toBeFalsy();
  expect(outcomeOf(step(passing, at(1016)))).toBe('strayed');
  expect(outcomeOf(step(passing, at(1000)))).toBe('holding');
});

test('a return is ours to make only if nobody but the browser has moved the page', () => {
  const due = { kind: 'return', phase: 'due' };
  expect(outcomeOf(step(due, at(0, { isUntouched: true })))).toBe('jump');
  expect(outcomeOf(step(due, at(2600)))).toBe('strayed');
  expect(outcomeOf(after(due, at(700), at(820, { isAtHash: true })))).toBe('jump');
});

test('what a smooth scroll adds to our first jump is taken back, and a later scroll is not', () => {
  const jumped = step({ kind: 'landing', phase: 'due' }, at(0, { isUntouched: true }));
  expect(outcomeOf(step(jumped, at(1350, { mayDrift: true })))).toBe('jump');
  expect(outcomeOf(step(jumped, at(1350)))).toBe('strayed');
});

test('a return that cuts a scroll short sets off at once, and holds once that has ended', () => {
  const sent = step({ kind: 'return', phase: 'sent' }, at(2600));
  expect(outcomeOf(sent)).toBe('jump');
  expect(outcomeOf(after(sent, at(1000), at(1000)))).toBe('sent');
  expect(outcomeOf(after(sent, at(1000, { hasScrollEnded: true })))).toBe('holding');
});

test('a page goes on holding when a picture above it loads, or its position is rounded', () => {
  expect(hold('holding', at(1000), at(1600, { maxY: 4600 }))).toBe('holding');
  expect(hold('holding', at(1000), at(1000, { maxY: 4600, goal: 1600 }))).toBe('holding');
  expect(hold('holding', at(1000.4), at(1000, { goal: 1009 }))).toBe('holding');
});

test('a change below the target explains no move, unless the page has become too short', () => {
  const last = at(1000, { end: 1800 });
  expect(hold('holding', last, at(1600, { maxY: 4600, end: 1800 }))).toBe('strayed');
  expect(hold('holding', last, at(1600, { maxY: 3000, end: 1800 }))).toBe('strayed');
  expect(hold('holding', last, at(1600, { maxY: 4600, end: 2400 }))).toBe('holding');
  expect(hold('holding', last, at(900, { maxY: 900, end: 1800 }))).toBe('holding');
  // What lies between a target above the view and the view may have grown.
  const past = at(1000, { end: 400 });
  expect(hold('holding', past, at(1600, { maxY: 4600, end: 400 }))).toBe('holding');
});

test('a link stays current when a menu closes, and until the page scrolls', () => {
  const released = courseOf('released', 1000);
  expect(outcomeOf(step(released, at(780, { maxY: 3780 })))).toBe('released');
  expect(outcomeOf(step(released, at(990)))).toBe('ended');
});

test('a landing waits for its target until the time is up, and holds beyond that', () => {
  const due = { kind: 'landing', phase: 'due' };
  expect(outcomeOf(after(due, 'absent', at(0, { isUntouched: true })))).toBe('jump');
  expect(outcomeOf(step(due, 'absentTooLong'))).toBe('ended');
  expect(outcomeOf(step(due, at(0, { isUntouched: true, isLate: true })))).toBe('ended');
  expect(atRest('holding', 1000, { isLate: true }, { kind: 'landing' })).toBe('holding');
  expect(atRest('holding', 1000, { isLate: true }, { kind: 'return' })).toBe('released');
});

const JUST_ENDED = { time: 1, isInView: true, hasScrollEnded: true };

test.each([
  ['the header has shrunk on the way', 1000, { goal: 1030, isInView: true }, 'glide'],
  ['content has grown on the way', 1000, { goal: 3000 }, 'glide'],
  ['a router has taken it back to the start', 0, {}, 'glide'],
  ['a script has stopped it far from the target', 200, {}, 'ended'],
  ['it has ended at a stale goal', 1000, { ...JUST_ENDED, goal: 1060 }, 'glide'],
  ['a library pauses near the goal', 990, JUST_ENDED, 'sent'],
])("a link's scroll, where %s", (_, y, seen, outcome) => {
  expect(atRest('sent', y, seen)).toBe(outcome);
});

test('a goal that still moves after the last try is held', () => {
  const seen = { goal: 1030, isInView: true, hasScrollEnded: true };
  expect(atRest('sent', 1000, seen, { tries: TRIES })).toBe('jump');
});

test.each([
  ['nowhere', 0, { isInView: true }, 'waiting'],
  ['to the goal', 1000, { isInView: true }, 'holding'],
  ['to a place of its own', 980, { isInView: true }, 'released'],
  ['to twice the offset', 920, { isInView: true, isMisled: true }, 'glide'],
  ['by an offset that has changed since', 1000, { goal: 1030, isInView: true }, 'glide'],
  ['somewhere else', 3000, {}, 'ended'],
])('a click that the page takes, and scrolls %s', (_, y, seen, outcome) => {
  expect(atRest('taken', y, seen)).toBe(outcome);
});

test("a page's script may set off late, until the time is up", () => {
  expect(atRest('waiting', 10)).toBe('taken');
  expect(atRest('waiting', 0)).toBe('waiting');
  expect(atRest('waiting', 0, { isLate: true })).toBe('ended');
});

test('after a return, only a jump to the hash is taken back', () => {
  const back = { kind: 'return', hasArrived: true };
  expect(atRest('strayed', 820, { isMisled: true }, back)).toBe('jump');
  expect(atRest('strayed', 2600, { isInView: true }, back)).toBe('ended');
});

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1000 });
const position = fc.constantFrom(0, 400, 920, 1000, 1000.4, 3000);
const looks = fc.array(
  fc.record({
    pause: fc.constantFrom(0, 16, 100, 400),
    y: position,
    maxY: fc.constantFrom(4000, 4600),
    goal: position,
    isUntouched: fc.boolean(),
    isAtHash: fc.boolean(),
    isInView: fc.boolean(),
    isMisled: fc.boolean(),
    hasScrollEnded: fc.boolean(),
  }),
  { minLength: 1, maxLength: 40, size: 'max' },
);

/** Each step in which we scroll. */
function movesIn(first, all) {
  let course = first;
  let time = 0;
  const moves = [];
  for (const look of all) {
    const seen = { ...look, time: (time += look.pause) };
    const next = course && step(course, seen);
    if (next?.move) moves.push({ before: course, seen, next });
    course = next;
  }
  return moves;
}

test('once the reader has touched the page, we never move it', () => {
  holds(fc.constantFrom(...KINDS), fc.constantFrom(...PHASES), looks, (kind, phase, all) => {
    expect(movesIn(step(courseOf(phase, 0, { kind }), 'touched'), all)).toEqual([]);
  });
});

test('a scroll that neither the layout nor a hash explains is never taken back', () => {
  holds(fc.constantFrom(...KINDS), position, (kind, y) => {
    fc.pre(!isNear(y, 1000));
    const holding = courseOf('holding', 1000, { kind, hasArrived: true });
    expect(outcomeOf(step(holding, at(y, { isInView: true })))).toBe('strayed');
  });
});

test('we send the page on only a few times, whatever it does', () => {
  holds(fc.constantFrom('sent', 'taken', 'strayed'), looks, (phase, all) => {
    const sends = movesIn(courseOf(phase), all).filter(({ next }) => next.phase === 'sent');
    expect(sends.length).toBeLessThanOrEqual(TRIES);
  });
});

test("a click's scroll is left to finish", () => {
  holds(fc.constantFrom('sent', 'taken'), looks, (phase, all) => {
    for (const { before, seen, next } of movesIn(courseOf(phase), all)) {
      if (next.move !== 'glide') continue;
      expect(seen.y).toBe(before.last.y);
      const hasEnded = before.phase === 'sent' && seen.hasScrollEnded;
      expect(hasEnded || seen.time - before.movedAt > REST).toBe(true);
    }
  });
});

test('a click that the page takes, and does not scroll for, never moves it', () => {
  holds(looks, (all) => {
    const still = all.map((look) => ({ ...look, y: 0, goal: 1000 }));
    expect(movesIn(courseOf('taken'), still)).toEqual([]);
  });
});
