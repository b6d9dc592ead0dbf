import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox } from './scripts/browsers.js';

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  reporter: 'dot',
  use: { viewport: { width: 1000, height: 700 } },
  projects: [
    {
      name: 'chromium',
      testIgnore: '**/webkit/**',
      use: { ...findChromium(), reuseContext: true },
    },
    {
      name: 'firefox',
      testMatch: '{wipe,spy,routing,build}/*.spec.js',
      // These need an emulation or a counter that only Chromium's protocol has.
      grepInvert: /@chromium/,
      use: { browserName: 'firefox', ...findFirefox() },
    },
    { name: 'webkit', testMatch: '**/webkit/*.spec.js' },
  ],
});
