import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf, withSpares } from './runs.ts';

const ELEMENT = { top: 0, bottom: 80 };
const stripsAt = (edges) =>
  [-300, ...edges].map((top, index) => ({
    top,
    bottom: edges[index] ?? 380,
    variant: `v${index}`,
  }));
const holds = (span, y) => !span || (span.top <= y && y < span.bottom);

test('a still edge outside the element needs no window beyond it', () => {
  const runs = runsOf(stripsAt([-20, 30, 100, 200]), ELEMENT, new Set([-20, 100]));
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
        const runs = runsOf(strips, ELEMENT, new Set(list.filter((edge) => isStill(edge))));
        expect(
          runs
            .filter(({ moving, still }) => holds(moving, y) && holds(still, y))
            .map(({ variant }) => variant),
        ).toEqual(strips.filter((strip) => holds(strip, y)).map(({ variant }) => variant));
      },
    ),
    { seed: 1 },
  );
});

test('each open window that no run needs gets a run that shows nothing', () => {
  const runs = [{ variant: 'a' }, { variant: 'c' }];
  const open = [...'aba'].map((variant) => ({ variant }));
  const moving = { top: 0, bottom: 0 };
  expect(withSpares(runs, open)).toEqual([
    ...runs,
    { variant: 'b', moving },
    { variant: 'a', moving },
  ]);
});
