import { expect, test } from 'vitest';
import { bandsOf } from './bands.ts';

const rows = (count: number, lightAt: (row: number) => number) =>
  Array.from({ length: count }, (_, row) => lightAt(row));

test('a gradient turns where it gets dark', () => {
  const gradient = rows(100, (row) => 1 - (row + 0.5) / 100);
  expect(bandsOf(gradient, 10)).toEqual([
    { from: 0, isDark: false },
    { from: 50, isDark: true },
  ]);
});

test('a line, or a middle grey that wavers, makes no band', () => {
  const line = rows(100, (row) => (row > 40 && row < 45 ? 1 : 0));
  const wavering = rows(100, (row) => (row < 20 ? 0.1 : 0.5 + 0.04 * Math.sin(row / 8)));
  for (const each of [line, wavering])
    expect(bandsOf(each, 10)).toEqual([{ from: 0, isDark: true }]);
});

test('a start that is in doubt goes with what follows', () => {
  expect(bandsOf([0.48, 0.49, 0.52, 0.9], 0)).toEqual([{ from: 0, isDark: false }]);
});

test('a block that is all in doubt goes by its mean', () => {
  expect(bandsOf([0.48], 3)).toEqual([{ from: 0, isDark: true }]);
  expect(bandsOf([0.49, 0.53], 0)).toEqual([{ from: 0, isDark: false }]);
});
