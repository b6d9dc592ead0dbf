import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isNear, release, step } from './step.ts';

const PHASES = ['due', 'sent', 'taken', 'waiting', 'holding', 'strayed', 'released'];
const at = (y, more) => ({ y, maxY: 4000, goal: 1000, ...more });
const position = fc.constantFrom(0, 400, 1000, 1000.4, 1600, 4000);
const sighting = fc.record({
  y: position,
  maxY: fc.constantFrom(4000, 4600),
  goal: position,
  isUntouched: fc.boolean(),
});
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1000 });

test('a click holds once the browser has brought the page there, and not before', () => {
  expect(step('sent', at(0), at(500))).toBe('sent');
  expect(step('sent', at(500), at(1000.4))).toBe('holding');
});

test("a page's own scroll may pass through the goal", () => {
  expect(step('taken', at(1100), at(1000))).toBe('taken');
});

test('a return is ours to make only if nobody but the browser has moved the page', () => {
  expect(step('due', at(0), at(0, { isUntouched: true }))).toBe('holding');
  expect(step('due', at(2600), at(2600))).toBe('strayed');
});

test('a page that holds goes on holding when a picture above it loads, with or without anchoring', () => {
  expect(step('holding', at(1000), at(1600, { maxY: 4600 }))).toBe('holding');
  expect(step('holding', at(1000), at(1000, { maxY: 4600, goal: 1600 }))).toBe('holding');
});

test('a link stays current when a menu closes, and until the page scrolls', () => {
  expect(step('released', at(1000), at(780, { maxY: 3780 }))).toBe('released');
  expect(step('released', at(1000), at(990))).toBeUndefined();
});

test('once the reader has scrolled, we never move the page', () => {
  holds(fc.constantFrom(...PHASES), fc.array(sighting, { minLength: 2 }), (first, sightings) => {
    let phase = release(first);
    sightings.slice(1).forEach((seen, index) => {
      phase &&= step(phase, sightings[index], seen);
      // No other phase scrolls, or is handed to the part that does.
      expect([undefined, 'released']).toContain(phase);
    });
  });
});

test('a scroll that the layout cannot explain is never taken back', () => {
  holds(sighting, position, (last, y) => {
    fc.pre(y !== last.y && !isNear(y, last.goal));
    for (const phase of ['holding', 'strayed']) {
      expect(step(phase, last, { ...last, y })).toBe('strayed');
    }
  });
});
