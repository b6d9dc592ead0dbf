import { expect, test } from 'vitest';
import { isHeld } from './held.ts';

/** From a top, then a variant and a bottom for each strip. */
const strips = (...parts) =>
  parts.flatMap((variant, index) =>
    index % 2 ? { top: parts[index - 1], variant, bottom: parts[index + 1] } : [],
  );
const held = { strips: strips(-300, 'a', 100, 'b', 700, 'a', 1300), y: 1000 };
const after = (...parts) =>
  isHeld({ layers: strips(...parts), reach: { top: -300, bottom: 380 }, y: 1350 }, held);

test('windows hold what has only scrolled', () => {
  expect(after(-300, 'a', -250, 'b', 350, 'a', 380)).toBe(true);
});

test.each([
  ['an edge has moved', [-300, 'a', -250, 'b', 351, 'a', 380]],
  ['an edge has come', [-300, 'a', -250, 'b', 300, 'c', 350, 'a', 380]],
  ['an edge has gone', [-300, 'a', -250, 'b', 380]],
  ['another variant follows an edge', [-300, 'a', -250, 'b', 350, 'c', 380]],
])('they do not once %s', (_, parts) => {
  expect(after(...parts)).toBe(false);
});
