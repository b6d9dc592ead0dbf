// Takes the README's picture: the built demo at three boundaries.
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from './browsers.js';

const config = { root: 'fixtures/demo', logLevel: 'warn' };
await build(config);
const server = await preview(config);
const browser = await chromium.launch(findChromium().launchOptions);
const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
await page.goto(server.resolvedUrls.local[0]);

const frames = [];
for (const [selector, below] of [
  ['#morning', 46],
  ['.ribbon', 45],
  ['#night', 46],
]) {
  await page.evaluate(
    async ([query, distance]) => {
      scrollBy(0, document.querySelector(query).getBoundingClientRect().top - distance);
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    },
    [selector, below],
  );
  const shot = await page.screenshot({ clip: { x: 0, y: 0, width: 1200, height: 150 } });
  frames.push(`<img src="data:image/png;base64,${shot.toString('base64')}">`);
}

await page.setContent(
  `<!doctype html><style>body { margin: 0; display: grid; gap: 16px } img { border-radius: 12px }</style>${frames.join('')}`,
);
await page.locator('body').screenshot({ path: 'docs/wipe.png', omitBackground: true });
await browser.close();
await server.close();
