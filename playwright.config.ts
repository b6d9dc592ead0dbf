import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox } from './scripts/browsers.js';

/** These build whole projects, or take long walks through a page. `npm run test:slow` runs them. */
const SLOW = ['**/hosts/*.spec.js', '**/{package,work,differential,walk}.spec.js'];

const chromium = { ...findChromium(), reuseContext: true };
const firefox = {
  // These need an emulation or a counter that only Chromium's protocol has.
  grepInvert: /@chromium/,
  use: { browserName: 'firefox', ...findFirefox() },
} as const;

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  reporter: 'dot',
  use: { viewport: { width: 1000, height: 700 } },
  projects: [
    { name: 'chromium', testIgnore: ['**/webkit/**', ...SLOW], use: chromium },
    {
      name: 'firefox',
      testMatch: '{spy,routing}/*.spec.js',
      testIgnore: SLOW,
      ...firefox,
    },
    { name: 'webkit', testMatch: '**/webkit/*.spec.js' },
    { name: 'slow-chromium', testMatch: SLOW, use: chromium },
    {
      name: 'slow-firefox',
      testMatch: ['{wipe,build}/*.spec.js', '{differential,walk}.spec.js'],
      ...firefox,
    },
  ],
});
