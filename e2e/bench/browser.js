import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { findChromium } from '../../scripts/browsers.js';
import { filesIn, folderWith } from '../support/folders.js';
import { serve } from '../support/server.js';
import { pageOf, SETUPS } from './setups.js';
import { median, printTable, spread } from './statistics.js';
import { timedPage } from './timedPage.js';

const WARM_UP_FRAMES = 30;
/** In pixels, with the warm-up. It ends well inside a dark section. */
const DISTANCE = 9200;

async function sample(browser, url, works, step) {
  const measured = Math.round(DISTANCE / step) - WARM_UP_FRAMES;
  const { page, read } = await timedPage(browser);
  const scroll = (frames) =>
    page.evaluate(
      ([count, by]) =>
        new Promise((resolve) => {
          const next = () => (count-- ? (scrollBy(0, by), requestAnimationFrame(next)) : resolve());
          requestAnimationFrame(next);
        }),
      [frames, step],
    );

  await page.goto(url);
  await page.waitForTimeout(400);
  const [, start] = await read();
  await scroll(WARM_UP_FRAMES);
  const before = await read();
  await scroll(measured);
  const [script, total] = (await read()).map((value, index) => (value - before[index]) / measured);
  await page.waitForSelector(works, { state: 'attached', timeout: 5000 });
  await page.close();
  return { start, script, total };
}

export async function benchBrowser({ rounds, sizes, only, step }) {
  const browser = await chromium.launch(findChromium().launchOptions);
  console.log(`Chromium ${browser.version()}`);
  for (const count of sizes) {
    const runs = [];
    for (const setup of SETUPS.filter(({ name }, index) => !index || only.test(name))) {
      const folder = folderWith({
        'index.html': pageOf(count, setup.markup),
        ...(setup.code && { 'peer.js': setup.code }),
      });
      const options = { compile: setup.compile ? 'auto' : false };
      const [summary] = rewriteOrThrow(folder, { options, onWarning: console.warn });
      // A page that is past the limits for compiling has no such row.
      if (setup.compile && !summary.startsWith('Compiled 1')) continue;
      const isFirst = ([name]) => name.endsWith('.js') && !/midday-(part|full)-/.test(name);
      const [, code] = Object.entries(filesIn(folder)).find(isFirst) ?? [];
      runs.push({
        ...setup,
        server: await serve({ folder }),
        bytes: code ? gzipSync(code, { level: 9 }).length : 0,
        samples: [],
      });
    }
    // In turns, so that a slow spell of the machine falls on all alike.
    for (let round = 0; round < rounds; round++) {
      for (const { server, works, samples } of runs)
        samples.push(await sample(browser, server.origin, works, step));
    }
    const of = (run, name) => run.samples.map((each) => each[name]);
    const ratio = (run, name) =>
      `${(median(of(run, name)) / median(of(runs[0], name))).toFixed(2)}x`;
    printTable(
      [
        `${count.toLocaleString('en')} sections`,
        'Script, ms a frame',
        'Ratio',
        'Main thread, ms a frame',
        'Ratio',
        'Start-up, ms',
        'Bytes',
      ],
      runs.map((run) => [
        run.name,
        spread(of(run, 'script'), 3),
        ratio(run, 'script'),
        spread(of(run, 'total'), 2),
        ratio(run, 'total'),
        spread(of(run, 'start'), 0),
        run.bytes.toLocaleString('en'),
      ]),
    );
    for (const { server } of runs) server.close();
  }
  await browser.close();
}
