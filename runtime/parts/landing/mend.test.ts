import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mend, REST, TRIES } from './mend.ts';

const START = { y: 0, maxY: 4000, goal: 1000 };
const courseOf = (phase, y = 0) => ({ phase, start: START, y, movedAt: 0, tries: 0 });

/** What becomes of a page that has come to rest at `y`. */
function atRest(phase, y, clues) {
  const [course, moves] = mend(courseOf(phase, y), { ...START, y, time: REST + 1, ...clues }) ?? [];
  return moves ? 'moved' : (course?.phase ?? 'ended');
}

test.each([
  ['the header has shrunk on the way', 1000, { goal: 1030, isInView: true }, 'moved'],
  ['content has grown on the way', 1000, { goal: 3000 }, 'moved'],
  ['a router has taken it back to the start', 0, {}, 'moved'],
  ['a script has stopped it far from the target', 200, {}, 'ended'],
])("a link's scroll, where %s", (_, y, clues, outcome) => {
  expect(atRest('sent', y, clues)).toBe(outcome);
});

test.each([
  ['nowhere', 0, { isInView: true }, 'waiting'],
  ['to the goal', 1000, { isInView: true }, 'holding'],
  ['to a place of its own', 980, { isInView: true }, 'released'],
  ['to twice the offset', 920, { isInView: true, isMisled: true }, 'moved'],
  ['by an offset that has changed since', 1000, { goal: 1030, isInView: true }, 'moved'],
  ['somewhere else', 3000, {}, 'ended'],
])('a click that the page takes, and scrolls %s', (_, y, clues, outcome) => {
  expect(atRest('taken', y, clues)).toBe(outcome);
});

test("a page's script may set off late, until the time is up", () => {
  expect(atRest('waiting', 10)).toBe('taken');
  expect(atRest('waiting', 0)).toBe('waiting');
  expect(atRest('waiting', 0, { isLate: true })).toBe('ended');
});

test('after a return, only a jump to the hash is taken back', () => {
  expect(atRest('strayed', 820, { isMisled: true })).toBe('moved');
  expect(atRest('strayed', 2600, { isInView: true })).toBe('ended');
});

const position = fc.constantFrom(0, 400, 920, 1000, 3000);
const looks = fc.array(
  fc.record({
    pause: fc.constantFrom(0, 16, 100, 400),
    y: position,
    goal: position,
    isInView: fc.boolean(),
    isMisled: fc.boolean(),
  }),
  { minLength: 1, maxLength: 40, size: 'max' },
);

/** Each look at which we scroll. */
function movesIn(phase, all) {
  let course = courseOf(phase);
  let time = 0;
  const moves = [];
  for (const look of all) {
    const seen = { ...START, ...look, time: (time += look.pause) };
    const [next, isMoved] = mend(course, seen) ?? [];
    if (isMoved) moves.push({ before: course, seen });
    if (!next || /holding|released/.test(next.phase)) break;
    course = next;
  }
  return moves;
}

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1000 });

test('we give up after a few tries, whatever the page does', () => {
  holds(fc.constantFrom('sent', 'taken', 'strayed'), looks, (phase, all) => {
    expect(movesIn(phase, all).length).toBeLessThanOrEqual(TRIES);
  });
});

test("a click's scroll is left to finish", () => {
  holds(fc.constantFrom('sent', 'taken'), looks, (phase, all) => {
    for (const { before, seen } of movesIn(phase, all)) {
      expect(seen.y).toBe(before.y);
      expect(seen.time - before.movedAt).toBeGreaterThan(REST);
    }
  });
});

test('a click that the page takes, and does not scroll for, never moves it', () => {
  holds(looks, (all) => {
    expect(
      movesIn(
        'taken',
        all.map((look) => ({ ...look, y: START.y })),
      ),
    ).toEqual([]);
  });
});
