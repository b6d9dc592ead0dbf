import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choose as chooseAmong, thresholdOf } from './choose.ts';

const thresholdsOf = (arrivals, maxY) =>
  arrivals.map((arrival) => thresholdOf(arrival, arrivals.at(-1), arrivals.length, maxY));
const choose = (thresholds, ...rest) => chooseAmong(thresholds, Number, ...rest);

/** A page that scrolls: where its sections reach the line, and how far it goes. */
const page = fc
  .record({
    lead: fc.nat(1500),
    heights: fc.array(
      fc.oneof(fc.integer({ min: 1, max: 160 }), fc.double({ min: 1, max: 3000, noNaN: true })),
      {
        minLength: 1,
        maxLength: 15,
      },
    ),
    window: fc.integer({ min: 300, max: 1200 }),
    offset: fc.nat(120),
  })
  .map(({ lead, heights, window, offset }) => {
    let top = lead + offset;
    const arrivals = heights.map((height) => (top += height) - height - offset);
    return { arrivals, maxY: top - window };
  })
  .filter(({ maxY }) => maxY >= 50)
  .map(({ arrivals, maxY }) => ({ arrivals, maxY, thresholds: thresholdsOf(arrivals, maxY) }));

const share = fc.double({ min: 0, max: 1, noNaN: true });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1000 });

test('scrolling down never goes back to an earlier section', () => {
  holds(page, fc.array(share, { minLength: 2 }), ({ thresholds, maxY }, shares) => {
    let current = -1;
    for (const y of shares.map((each) => each * maxY).toSorted((a, b) => a - b)) {
      const next = choose(thresholds, y, current, 10);
      expect(next).toBeGreaterThanOrEqual(current);
      current = next;
    }
  });
});

test('every section that starts clear of the top is current somewhere, and the last at the bottom', () => {
  holds(page, ({ arrivals, thresholds, maxY }) => {
    thresholds.forEach((threshold, index) => {
      if (arrivals[index] < 20) return;
      const y = Math.max(0, threshold);
      expect(y).toBeLessThanOrEqual(maxY);
      expect(choose(thresholds, y, -1, 10)).toBe(index);
    });
    expect(choose(thresholds, maxY, -1, 10)).toBe(arrivals.length - 1);
  });
});

test('no section is current later than it reaches the line', () => {
  holds(page, ({ arrivals, thresholds }) =>
    arrivals.every((arrival, index) => thresholds[index] <= arrival),
  );
});

test('clear of a boundary, the answer does not depend on the last one', () => {
  holds(page, share, fc.nat(15), ({ thresholds, maxY }, at, previous) => {
    const y = at * maxY;
    fc.pre(!thresholds.some((threshold) => threshold > y && threshold <= y + 10));
    expect(choose(thresholds, y, previous % thresholds.length, 10)).toBe(
      thresholds.findLastIndex((threshold) => threshold <= y),
    );
  });
});

test('the line stays put where every section can reach it, or the page cannot scroll', () => {
  expect(thresholdsOf([0, 1000, 2000], 2300)).toEqual([-1, 999, 1999]);
  expect(thresholdsOf([0, 200, 400], 0)).toEqual([-1, 199, 399]);
  expect(thresholdsOf([], 1000)).toEqual([]);
});

test('the previous section is kept for the margin, but not at the very top', () => {
  expect([990, 989].map((y) => choose([0, 1000], y, 1, 10))).toEqual([1, 0]);
  expect(choose([5], 0, 0, 10)).toBe(-1);
});

test('a step to a neighbour looks at a few sections, and a jump at few more, however many there are', () => {
  const thresholds = Array.from({ length: 2000 }, (_, index) => index * 600);
  const looksFor = (y) => {
    const seen = new Set();
    chooseAmong(thresholds, (threshold) => seen.add(threshold) && threshold, y, 1000, 10);
    return seen.size;
  };
  expect([599_500, 600_100, 600_700].map(looksFor)).toEqual([3, 2, 2]);
  expect(looksFor(50)).toBeLessThanOrEqual(14);
});
