import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HORIZON, nearbyOf } from './nearby.ts';

const section = fc.record({
  top: fc.nat(50_000),
  height: fc.nat(12_000),
  viewIndex: fc.nat(1),
  pin: fc.constantFrom(undefined, undefined, undefined, 'sticky'),
});
const move = fc.tuple(fc.nat(1), fc.integer({ min: -3000, max: 6000 }));

test('however views move, nearby sections are all given, in order, and far ones are not', () => {
  fc.assert(
    fc.property(fc.array(section, { size: 'medium' }), fc.array(move), (specs, moves) => {
      const views = [700, 300].map((height) => ({ y: 0, height }));
      const sections = specs.map(({ top, height, viewIndex, pin }) => ({
        top,
        bottom: top + height,
        pin,
        view: views[viewIndex],
      }));
      const within = (distance) =>
        sections.filter(
          ({ pin, top, bottom, view }) =>
            pin || (bottom >= view.y - distance && top <= view.y + view.height + distance),
        );
      const nearby = nearbyOf(sections);
      for (const [index, distance] of moves) {
        views[index].y += distance;
        const given = nearby();
        expect(within(HORIZON).filter((each) => !given.includes(each))).toEqual([]);
        expect(within(3 * HORIZON).filter((each) => given.includes(each))).toEqual(given);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
