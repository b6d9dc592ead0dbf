import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf, sharesOf, stripsUnder } from './strips.ts';

const HEADER = { top: 0, bottom: 80 };
const section = fc
  .tuple(fc.integer({ min: -50, max: 120 }), fc.nat(150), fc.constantFrom('a', 'b', 'default'))
  .map(([top, height, variant]) => ({ top, bottom: top + height, variant }));

test('every row shows the last section over it, and strips meet with no gap or repeat', () => {
  fc.assert(
    fc.property(fc.array(section, { maxLength: 8 }), (sections) => {
      const strips = stripsUnder(HEADER, sections);
      const rows = strips.flatMap(({ top, bottom, variant }) => Array(bottom - top).fill(variant));
      const expected = Array.from(
        { length: 80 },
        (_, y) =>
          sections.findLast(({ top, bottom }) => top <= y && y < bottom)?.variant ?? 'default',
      );
      expect(rows).toEqual(expected);
      strips.slice(1).forEach((strip, index) => {
        expect(strip.top).toBe(strips[index].bottom);
        expect(strip.variant).not.toBe(strips[index].variant);
      });
      expect(sharesOf(strips).reduce((sum, { progress }) => sum + progress, 0)).toBeCloseTo(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a variant's share adds up all its strips", () => {
  expect(sharesOf(stripsUnder(HEADER, [{ top: 30, bottom: 50, variant: 'dark' }]))).toEqual([
    { name: 'default', progress: 0.75 },
    { name: 'dark', progress: 0.25 },
  ]);
});

test('a hidden element has no strips', () => {
  expect(stripsUnder({ top: 0, bottom: 0 }, [])).toEqual([]);
});

test('runs show what their strips do, and scrolling moves each as a whole', () => {
  const reach = { top: -300, bottom: 380 };
  fc.assert(
    fc.property(
      fc.array(section, { maxLength: 8 }),
      fc.integer({ min: -90, max: 90 }),
      (sections, by) => {
        const shift = (span) => ({ ...span, top: span.top - by, bottom: span.bottom - by });
        const runs = runsOf(stripsUnder(reach, sections), reach);
        fc.pre(runs.length > 1);
        expect(stripsUnder(reach, runs)).toEqual(stripsUnder(reach, sections));
        expect(runsOf(stripsUnder(reach, sections.map(shift)), reach)).toEqual(runs.map(shift));
      },
    ),
    { seed: 1 },
  );
});
