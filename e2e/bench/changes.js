// What one frame costs when something changes, on a large page against a small one.
import { chromium } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { findChromium } from '../../scripts/browsers.js';
import { chatPage } from '../support/chatPage.js';
import { folderWith } from '../support/folders.js';
import { serve } from '../support/server.js';
import { median, printTable, spread } from './statistics.js';
import { timedPage } from './timedPage.js';

const FRAMES = 60;
/** The first boundary is at 900, and the header is 80px high. */
const NEAR = 700;

/** Run in the page: does one thing in each of so many frames. */
async function repeat([act, frames]) {
  const chat = document.querySelector('#chat p');
  const acts = {
    text: (frame) => (chat.textContent = `Message ${frame}`),
    link: (frame) => chat.insertAdjacentHTML('beforeend', `<a href="/user/${frame}">@</a>`),
    scroll: (frame) => scrollTo(0, 300 + 20 * frame),
  };
  for (let frame = 0; frame < frames; frame++) {
    acts[act](frame);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

const ROWS = [
  ['Text changes elsewhere, with a hidden menu of 1,500 nodes', 'text', { menuNodes: 1500 }],
  ['The page scrolls over a boundary, with that menu', 'scroll', { menuNodes: 1500 }],
  ['A link is added elsewhere, with a nav of 500 links', 'link', { navLinks: 500 }],
  ['Text changes, on a page of 5,000 sections', 'text', { sections: 5000 }],
];

/** Milliseconds of script in a frame. */
async function sample(browser, url, act) {
  const { page, read } = await timedPage(browser);
  await page.goto(url);
  await page.evaluate((y) => scrollTo(0, y), act === 'scroll' ? 300 : NEAR);
  await page.waitForTimeout(1000);
  const [before] = await read();
  await page.evaluate(repeat, [act, FRAMES]);
  const [after] = await read();
  // Else the wipe has given up, and it is that which was timed.
  await page.evaluate(() => scrollTo(0, 870));
  await page.waitForSelector('header[style*=gradient]', { timeout: 5000 });
  await page.close();
  return (after - before) / FRAMES;
}

function serveChat(sizes) {
  const folder = folderWith({ 'index.html': chatPage(sizes) });
  rewriteOrThrow(folder, { options: { compile: false }, onWarning() {} });
  return serve({ folder });
}

export async function benchChanges({ rounds, only = /./ }) {
  const browser = await chromium.launch(findChromium().launchOptions);
  const rows = [];
  for (const [name, act, sizes] of ROWS.filter(([title]) => only.test(title))) {
    const servers = [await serveChat(), await serveChat(sizes)];
    const [small, large] = [[], []];
    for (let round = 0; round < rounds; round++) {
      small.push(await sample(browser, servers[0].origin, act));
      large.push(await sample(browser, servers[1].origin, act));
    }
    const ratio = median(large) / median(small);
    rows.push([name, spread(large, 2), spread(small, 2), ratio.toFixed(1)]);
    for (const server of servers) server.close();
  }
  printTable(['One frame', 'Script, ms', 'Small header, short page', 'Ratio'], rows);
  await browser.close();
}
