// A screenshot makes WebKit paint the page anew, so only the screen shows what a scroll leaves out.
import { expect, test } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { findWebKit } from '../../scripts/browsers.js';
import { CASES, COLUMNS, HEIGHT, SECTION } from '../bench/edgePages.js';
import { SCREENS } from '../bench/screens.js';
import { median } from '../bench/statistics.js';
import { folderWith, removeFolders } from '../support/folders.js';
import { serve } from '../support/server.js';

test.skip(!findWebKit() && !process.env.CI, 'WebKitGTK is not installed.');

/** The header is red or blue, and the page behind it is black or white. */
const rowsOfHeader = ({ data, width }) =>
  Array.from({ length: HEIGHT }, (_, y) => (y * width + COLUMNS.default) * 4).filter(
    (at) => Math.abs(data[at] - data[at + 2]) > 128,
  ).length;

test('a compiled header stays on the screen while the wheel scrolls it over several runs', async () => {
  const { files, pointer } = CASES.find(({ name }) => name === 'Compiled: Idle');
  const folder = folderWith(files);
  expect(rewriteOrThrow(folder, { options: {}, onWarning() {} })[0]).toMatch(/^Compiled 1 /);
  const server = await serve({ folder });
  const screen = await SCREENS.WebKit();
  try {
    await screen.goto(server.origin);
    const frames = await screen.record(pointer, 5 * SECTION);
    expect(await screen.evaluate('scrollY')).toBeGreaterThan(2 * SECTION);
    expect(median(frames.map(rowsOfHeader))).toBe(HEIGHT);
    expect(await screen.evaluate(`!!document.querySelector('[data-midday-manifest]')`)).toBe(true);
  } finally {
    await screen.close();
    server.close();
    removeFolders();
  }
});
