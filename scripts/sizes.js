// Prints what a visit downloads, and from which files.
//
//   npm run sizes                 every row but the newest hosts'
//   npm run sizes -- '^compiled'  the rows whose labels match a pattern
//   npm run sizes -- --hosts      the newest hosts too, which `npm run test:hosts` installs
//   npm run sizes -- --write      the rows that the manual states, and writes them into it
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { removeFolders } from '../e2e/support/folders.js';
import { findChromium } from './browsers.js';
import { ROWS } from './sizes/rows.js';
import { PAGES, restate, statedIn } from './sizes/stated.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { hosts: { type: 'boolean' }, write: { type: 'boolean' } },
});
const pattern = new RegExp(positionals.join('|'), 'i');
const stated = new Set(PAGES.flatMap((page) => [...statedIn(page).keys()]));
const rows = ROWS.filter(
  ({ label, isHost }) =>
    pattern.test(label) && (flags.hosts || !isHost) && (!flags.write || stated.has(label)),
);
if (!rows.length) {
  console.error(`No row matches. There are:\n${ROWS.map(({ label }) => label).join('\n')}`);
  process.exit(2);
}

const shown = (bytes) => bytes.toLocaleString('en');
const needsBrowser = rows.some(({ isFile }) => !isFile);
const browser = needsBrowser ? await chromium.launch(findChromium().launchOptions) : undefined;
const sizes = new Map();
try {
  for (const { label, budget, measure } of rows) {
    const { bytes, files } = await measure(browser);
    const verdict = budget ? `  ${bytes > budget ? 'OVER' : 'within'} ${shown(budget)}` : '';
    console.log(`${label.padEnd(60)}${shown(bytes).padStart(7)}${verdict}`);
    for (const [path, size] of files) console.log(`    ${basename(path)}: ${shown(size)}`);
    sizes.set(label, bytes);
  }
} finally {
  await browser?.close();
  removeFolders();
}
if (flags.write) for (const page of PAGES) await restate(page, sizes);
