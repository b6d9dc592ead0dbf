import { defineConfig } from '@playwright/test';
import { FULL_ONLY_FILES, FULL_ONLY_TESTS } from './e2e/support/fullOnly.js';
import { findChromium, findFirefox } from './scripts/browsers.js';

/** These build whole projects, or take long walks through a page. `npm run test:slow` runs them. */
const SLOW = [
  '**/hosts/*.spec.js',
  '**/{package,work,differential,walk}.spec.js',
  '**/compiled/themes.spec.js',
];

/** These need an emulation or a counter that only Chromium's protocol has. */
const CHROMIUM_ONLY = /@chromium/;

/** These need the Navigation API, or more control of a load or a scroll than WebDriver gives. */
const NOT_IN_WEBKIT = /@noWebKit/;

/** Firefox takes twice as long as Chromium, so `npm run test:engines` has the rest. */
const FIREFOX_IN_CI = [
  '**/{spy,routing}/!(differential|walk).spec.js',
  '**/wipe/{strips,edge,layout,interaction}.spec.js',
];

const chromium = { ...findChromium(), reuseContext: true };
const firefox = { browserName: 'firefox', ...findFirefox() } as const;

/** The behaviour specs again, with each page compiled. */
const compiled = {
  testMatch: '{wipe,spy,routing,build,compiled}/*.spec.js',
  testIgnore: [...SLOW, FULL_ONLY_FILES],
};

export default defineConfig<
  { partDelay: number; kind: string; linksCss: boolean },
  { inWebKit: boolean }
>({
  testDir: 'e2e',
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  reporter: 'dot',
  use: { viewport: { width: 1000, height: 700 } },
  projects: [
    { name: 'chromium', testIgnore: ['**/{webkit,compiled}/**', ...SLOW], use: chromium },
    {
      name: 'compiled-chromium',
      ...compiled,
      grepInvert: FULL_ONLY_TESTS,
      use: { ...chromium, kind: 'compiled' },
    },
    { name: 'webkit', testMatch: '**/webkit/*.spec.js' },

    { name: 'slow-chromium', testMatch: SLOW, use: chromium },
    {
      name: 'late-parts',
      testMatch: 'routing/*.spec.js',
      grep: /@landing/,
      use: { ...chromium, partDelay: 2000 },
    },
    {
      name: 'linked-css',
      ...compiled,
      grep: /@landing/,
      grepInvert: FULL_ONLY_TESTS,
      use: { ...chromium, kind: 'compiled', linksCss: true },
    },
    {
      name: 'firefox',
      testMatch: FIREFOX_IN_CI,
      grepInvert: CHROMIUM_ONLY,
      use: firefox,
    },
    {
      name: 'firefox-rest',
      testMatch: '{wipe,spy,routing,build}/*.spec.js',
      testIgnore: FIREFOX_IN_CI,
      grepInvert: CHROMIUM_ONLY,
      use: firefox,
    },
    {
      name: 'compiled-firefox',
      ...compiled,
      grepInvert: [...FULL_ONLY_TESTS, CHROMIUM_ONLY],
      use: { ...firefox, kind: 'compiled' },
    },
    {
      name: 'compiled-webkit',
      ...compiled,
      grepInvert: [...FULL_ONLY_TESTS, CHROMIUM_ONLY, NOT_IN_WEBKIT],
      use: { ...chromium, inWebKit: true, kind: 'compiled' },
    },
  ],
});
