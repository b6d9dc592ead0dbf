// The newest hosts. They need packages of their own, so `npm run test:hosts` runs them apart from the rest.
import { defineConfig } from '@playwright/test';
import { findQuickChromium } from '../../scripts/browsers.js';

export default defineConfig({
  testMatch: '*.e2e.js',
  globalSetup: './install.js',
  outputDir: '../../test-results/current',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 300_000,
  // A dev server compiles each page when it is first asked for.
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { viewport: { width: 1000, height: 700 }, ...findQuickChromium() },
});
