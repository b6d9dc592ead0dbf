import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { measureSizes } from './sizes.js';

const sizes = await measureSizes();

/** The rows of a page's tables that are a label and a number of bytes. */
function statedIn(file) {
  const rows = readFileSync(file, 'utf8').matchAll(/^\| (.+?) +\| +([\d,]+) +\|$/gm);
  return new Map([...rows].map(([, label, bytes]) => [label, Number(bytes.replace(',', ''))]));
}

// The stated size is also the ceiling. The margin is for other versions of zlib.
test.each(sizes)('$label is the size that the docs state', ({ label, bytes }) => {
  const stated = statedIn('docs/performance.md').get(label);
  expect(Math.abs(bytes - stated), `${bytes} bytes; see "npm run sizes"`).toBeLessThanOrEqual(
    Math.max(8, stated / 100),
  );
});

test("the README's sizes are those of the docs", () => {
  const headlines = [...statedIn('README.md')];
  expect(headlines.length).toBeGreaterThan(1);
  expect([...statedIn('docs/performance.md')]).toEqual(expect.arrayContaining(headlines));
});

const MARKS = {
  wipe: 'midday:change',
  spy: 'aria-current',
  state: 'velocity',
  router: 'midday:left',
  restoration: 'midday:scroll',
};

test.each([
  ['Wipe', 'wipe'],
  ['Spy', 'spy'],
  ['Wipe, spy and hash routing', 'wipe spy router'],
  ['`useMidday` from `/react`', 'wipe'],
  ['`useScrollSpy` from `/react`', 'spy state'],
  ['`ScrollManager` from `/react`', 'restoration'],
  ['`useHeadings` from `/react`', ''],
  ['`vMidday` from `/vue`', 'wipe'],
  ['`useSectionRouting` from `/vue`', 'router'],
  ['`midday` from `/svelte`', 'wipe'],
  ['`createMidday` from `/solid`', 'wipe'],
])('%s holds only: %s', (label, features) => {
  const { code } = sizes.find((size) => size.label === label);
  expect(
    Object.keys(MARKS)
      .filter((name) => code.includes(MARKS[name]))
      .join(' '),
  ).toBe(features);
});
