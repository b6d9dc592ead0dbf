// Makes the README's picture: the top of the built demo, scrolling past its boundaries.
import { chromium } from '@playwright/test';
import sharp from 'sharp';
import { build, preview } from 'vite';
import { findChromium } from './browsers.js';

const CLIP = { x: 0, y: 0, width: 1100, height: 200 };
/** Each boundary, by the element below it, and how far down the view it starts and ends. */
const SCENES = [
  ['#morning', 230, -10],
  ['.ribbon', 120, -50],
  ['.journal article + article', 120, -10],
  ['.offer', 120, -70],
];
const STEP = 7;
const FRAME_MS = 50;
const PAUSE_MS = 600;

const config = { root: 'fixtures/demo', logLevel: 'warn' };
await build(config);
const server = await preview(config);
const browser = await chromium.launch(findChromium().launchOptions);
const page = await browser.newPage({ viewport: { width: CLIP.width, height: 700 } });
await page.goto(server.resolvedUrls.local[0]);

const frames = [];
const delay = [];
for (const [selector, from, to] of SCENES) {
  for (let below = from; below >= to; below -= STEP) {
    await page.evaluate(
      async ([query, distance]) => {
        scrollBy(0, document.querySelector(query).getBoundingClientRect().top - distance);
        for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
      },
      [selector, below],
    );
    frames.push(await page.screenshot({ clip: CLIP }));
    delay.push(below - STEP < to ? PAUSE_MS : FRAME_MS);
  }
}
await browser.close();
await server.close();

await sharp(frames, { join: { animated: true } })
  .gif({ delay, loop: 0, dither: 0 })
  .toFile('docs/wipe.gif');
