import { chromium } from '@playwright/test';
import { afterAll, expect, test } from 'vitest';
import { scriptFor } from '../dist/plugin/script.js';
import { removeFolders } from '../e2e/support/folders.js';
import { findChromium } from './browsers.js';
import { ROWS } from './sizes/rows.js';
import { PAGES, statedIn } from './sizes/stated.js';

const browser = await chromium.launch(findChromium().launchOptions);
afterAll(() => browser.close().then(removeFolders));

const results = {};
const measured = (label) =>
  (results[label] ??= ROWS.find((row) => row.label === label).measure(browser));

// A visit mostly waits for frames, so several run at once.
test.concurrent.each(ROWS.filter(({ budget }) => budget))(
  '$label takes at most $budget bytes',
  async ({ label, budget }) => {
    const { bytes, files } = await measured(label);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes, [...files].join('; ')).toBeLessThanOrEqual(budget);
  },
);

const [manual, readme] = PAGES.map(statedIn);

// The margin is for other versions of zlib.
test.concurrent.each(ROWS.filter(({ label, isSlow }) => manual.has(label) && !isSlow))(
  '$label is the size that the manual states',
  async ({ label }) => {
    const { bytes } = await measured(label);
    expect(
      Math.abs(bytes - manual.get(label)),
      `${bytes} bytes; run "npm run sizes -- --write"`,
    ).toBeLessThanOrEqual(Math.max(8, bytes / 100));
  },
);

test("the README's sizes are the manual's, and are measured", () => {
  expect(readme.size).toBeGreaterThan(1);
  expect([...manual]).toEqual(expect.arrayContaining([...readme]));
  expect(ROWS.map(({ label }) => label)).toEqual(expect.arrayContaining([...readme.keys()]));
});

const MARKS = {
  wipe: 'midday:change',
  spy: 'midday:spy',
  state: 'velocity',
  router: 'midday:left',
  restoration: 'midday:scroll',
};

const featuresIn = (code) =>
  Object.keys(MARKS)
    .filter((name) => code.includes(MARKS[name]))
    .join(' ');

test.each([
  ['wipe', 'wipe'],
  ['spy', 'spy'],
  ['wipe-spy-hash', 'wipe spy router'],
])('the script for %s holds only: %s', (set, features) => {
  expect(featuresIn(scriptFor(set.split('-')).code)).toBe(features);
});

test.each([
  ['`useMidday` from `/react`', 'wipe'],
  ['`useScrollSpy` from `/react`', 'spy state'],
  ['`ScrollManager` from `/react`', 'restoration'],
  ['`useHeadings` from `/react`', ''],
  ['`vMidday` from `/vue`', 'wipe'],
  ['`useSectionRouting` from `/vue`', 'router'],
  ['`midday` from `/svelte`', 'wipe'],
  ['`createMidday` from `/solid`', 'wipe'],
])('%s holds only: %s', async (label, features) => {
  expect(featuresIn((await measured(label)).code)).toBe(features);
});
