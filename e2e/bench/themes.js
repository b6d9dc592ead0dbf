import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/browsers.js';
import { judgeTheme, THEMES } from '../support/themes.js';
import { printTable } from './statistics.js';

export async function benchThemes() {
  const browser = await chromium.launch(findChromium().launchOptions);
  const rows = [];
  for (const name of THEMES) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
    const blocks = await judgeTheme(page, name);
    const wrong = blocks.filter(({ worn, brightness }) => (worn === 'dark') !== brightness < 0.5);
    rows.push([
      name,
      `${blocks.length - wrong.length} of ${blocks.length}`,
      wrong.map(({ block, brightness }) => `${block} (${brightness.toFixed(2)})`).join(', '),
    ]);
    await page.close();
  }
  await browser.close();
  printTable(['Theme', 'Blocks right', 'Wrong, with their brightness'], rows);
}
