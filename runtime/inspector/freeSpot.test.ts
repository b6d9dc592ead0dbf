import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeSpot } from './freeSpot.ts';

const VIEW = { width: 400, height: 300 };
const SIZE = { width: 28, height: 28 };

test('a spot is in the view and on no obstacle, and is kept while it is free', () => {
  const box = fc.record({
    left: fc.nat(400),
    top: fc.nat(300),
    width: fc.integer({ min: 1, max: 80 }),
    height: fc.integer({ min: 1, max: 80 }),
  });
  fc.assert(
    fc.property(fc.array(box, { maxLength: 8 }), (boxes) => {
      const spot = freeSpot(SIZE, VIEW, boxes);
      const isApart = ({ left, top, width, height }) =>
        left >= spot.left + 28 ||
        left + width <= spot.left ||
        top >= spot.top + 28 ||
        top + height <= spot.top;
      expect(boxes.every(isApart)).toBe(true);
      expect(Math.min(spot.left, spot.top, 372 - spot.left, 272 - spot.top)).toBeGreaterThan(0);
      expect(freeSpot(SIZE, VIEW, [], { current: spot })).toBe(spot);
    }),
    { seed: 1 },
  );
});

test('it starts at the bottom left, and there is none in a view that is all taken', () => {
  expect(freeSpot(SIZE, VIEW, [])).toMatchObject({ left: 8, top: 264 });
  expect(freeSpot(SIZE, VIEW, [{ left: 0, top: 0, ...VIEW }])).toBeUndefined();
});
