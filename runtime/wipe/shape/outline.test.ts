import { expect, test } from 'vitest';
import { outlineOf } from './outline.ts';

const SQUARE = ['0px', '0px', '0px', '0px'];
const of = (clipPath, corners = SQUARE) => outlineOf({ clipPath, corners }, 400, 200);

test('a polygon’s lengths, percentages and sums become pixels', () => {
  expect(of('polygon(evenodd, 0px -5px, 100% calc(50% - 20px), calc(-10% + 1e+02px) 100%)')).toBe(
    'M0,-5,400,80,60,200Z',
  );
});

test('radii that do not fit shrink together, as in a pill', () => {
  expect(of('none', ['999px', '999px', '999px', '999px'])).toBe(of('inset(0px round 100px)'));
  expect(of('inset(0px round 100px)')).toContain('M0,100a100,100 0 0 1 100,-100L300,0');
});

test.each([
  ['ellipse()', 'ellipse(200px 100px at 200px 100px)'],
  ['circle(farthest-side at 25% 50%)', 'ellipse(300px 300px at 100px 100px)'],
  ['inset(10% 25%)', 'inset(20px 100px 20px 100px)'],
  ['url("#wave")', 'inset(0px)'],
])('%s is %s', (short, long) => expect(of(short)).toBe(of(long)));
