import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitRuns } from './runs.ts';

const ELEMENT = { top: 0, bottom: 80 };
const stripsAt = (edges) =>
  [-300, ...edges].map((top, index) => ({
    top,
    bottom: edges[index] ?? 380,
    variant: `v${index}`,
  }));
const holds = (span, y) => !span || (span.top <= y && y < span.bottom);

test('a still edge outside the element needs no window beyond it', () => {
  const runs = splitRuns(stripsAt([-20, 30, 100, 200]), ELEMENT, new Set([-20, 100]));
  expect(runs.map(({ variant, still }) => [variant, still])).toEqual([
    ['v1', undefined],
    ['v2', undefined],
  ]);
});

test('each row of the element is shown by one run, that of its strip', () => {
  const edges = fc.uniqueArray(fc.integer({ min: -299, max: 379 }), { maxLength: 8 });
  fc.assert(
    fc.property(
      edges,
      fc.func(fc.boolean()),
      fc.integer({ min: 0, max: 79 }),
      (list, isStill, y) => {
        const strips = stripsAt(list.toSorted((a, b) => a - b));
        const runs = splitRuns(strips, ELEMENT, new Set(list.filter((edge) => isStill(edge))));
        expect(
          runs
            .filter(({ span, still }) => holds(span, y) && holds(still, y))
            .map(({ variant }) => variant),
        ).toEqual(strips.filter((strip) => holds(strip, y)).map(({ variant }) => variant));
      },
    ),
    { seed: 1 },
  );
});
