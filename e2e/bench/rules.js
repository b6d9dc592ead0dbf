// What the first windows cost under a large stylesheet, in the middle of a scroll.
import { chromium } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { findChromium } from '../../scripts/browsers.js';
import { folderWith } from '../support/folders.js';
import { BLOCKS, header, html } from '../support/pages.js';
import { serve } from '../support/server.js';
import { printTable, spread } from './statistics.js';
import { timedPage } from './timedPage.js';

const STATES = ['', '', '', ':hover', '', ':focus', '::before', '[data-open]'];

function pageWith(count) {
  const rules = Array.from(
    { length: count },
    (_, index) => `.c${index}${STATES[index % STATES.length]} { margin: ${index}px }`,
  );
  const links = Array.from({ length: 8 }, (_, index) => `<a href="/${index}" data-track>Link</a>`);
  return html(header(links.join(''), 'id="top"') + BLOCKS, {
    css: `${rules.join('')} #top a:hover { color: #fff }`,
  });
}

/** Milliseconds of script, and of all work, from the top of the page to across the first boundary. */
async function sample(browser, url) {
  const { page, read } = await timedPage(browser);
  await page.goto(url);
  await page.mouse.move(30, 40);
  await page.waitForTimeout(1000);
  const before = await read();
  await page.evaluate(async () => {
    for (let y = 490; y <= 970; y += 40) {
      scrollTo(0, y);
      await new Promise(requestAnimationFrame);
    }
  });
  const spent = (await read()).map((value, index) => value - before[index]);
  await page.waitForSelector('header[style*=gradient]', { timeout: 5000 });
  await page.close();
  return spent;
}

export async function benchRules({ rounds }) {
  const browser = await chromium.launch(findChromium().launchOptions);
  const runs = [];
  for (const count of [10, 8000]) {
    const folder = folderWith({ 'index.html': pageWith(count) });
    rewriteOrThrow(folder, { options: { compile: false }, onWarning() {} });
    runs.push({ count, server: await serve({ folder }), samples: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { server, samples } of runs) samples.push(await sample(browser, server.origin));
  }
  printTable(
    ['Rules', 'Script, ms', 'Main thread, ms'],
    runs.map(({ count, samples }) => [
      count,
      ...[0, 1].map((index) =>
        spread(
          samples.map((each) => each[index]),
          1,
        ),
      ),
    ]),
  );
  for (const { server } of runs) server.close();
  await browser.close();
}
