import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createPace } from './pace.ts';

afterEach(() => vi.useRealTimers());

/** Asks for a write after each of these pauses, and gives the writes that are made. */
function writesAfter(pauses) {
  vi.useFakeTimers();
  const pace = createPace();
  const start = performance.now();
  const writes = [];
  pauses.forEach((pause, index) => {
    vi.advanceTimersByTime(pause);
    pace(() => writes.push({ index, time: performance.now() - start }));
  });
  vi.runAllTimers();
  return writes;
}

test('writes are more than 300 ms apart and in order, and the last is made', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(800), { minLength: 1 }), (pauses) => {
      const writes = writesAfter(pauses);
      expect(writes.at(-1).index).toBe(pauses.length - 1);
      writes.slice(1).forEach(({ index, time }, before) => {
        expect(time - writes[before].time).toBeGreaterThan(300);
        expect(index).toBeGreaterThan(writes[before].index);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('at a reading pace each section is written at once, and those that fly past never', () => {
  expect(writesAfter([0, 1000, 100, 100, 100, 100, 2000])).toEqual([
    { index: 0, time: 0 },
    { index: 1, time: 1000 },
    { index: 5, time: 1710 },
    { index: 6, time: 3400 },
  ]);
});
