// A test says by the tags in its title where it runs:
//
// - `@main`: a main behaviour, which `npm test` runs.
// - `@full`: with no option, its page is declined or hands over. It fails once that is no longer so.
// - `@oneKind`: it starts the runtime by hand, builds by itself, or tests the full runtime's mechanism.
// - `@scripted`: it does a script's work, so its compiled page is given a script.
// - `@firefox`, `@webkit`, `@late`: it depends on that engine, or on when files come. CI repeats it so.
// - `@sample`: one more site, seed or version for a test that CI runs with others. Only `test:all` runs it.
// - `@chromium`: it needs an emulation or a counter that only Chromium's protocol has.
// - `@noWebKit`: it needs more control of the page than WebDriver gives, or what WebKitGTK lacks: the
//   Navigation API, `scrollend`, or a scroll padding that can be animated.
import { defineConfig } from '@playwright/test';
import { findQuickChromium, findFirefox } from './scripts/browsers.js';

/** `main` is what `npm test` runs, and `rest` what CI adds. With neither, everything runs everywhere. */
const share = process.env.MIDDAY_TESTS;

/** These build whole projects or both kinds by themselves, or take long walks through a page. */
const SLOW = [
  '**/{hosts,generated}/*.spec.js',
  '**/{package,work,differential,walk}.spec.js',
  '**/compiled/themes.spec.js',
];

const chromium = { ...findQuickChromium(), reuseContext: true };
const firefox = { browserName: 'firefox', ...findFirefox() } as const;

/** The behaviour specs, on pages that are built with `compile: false`. */
const full = { testMatch: '{wipe,spy,routing,build}/*.spec.js' };

/** The same specs, and those of compiled pages alone, on pages that are built with no option. */
const compiled = { testMatch: '{wipe,spy,routing,build,compiled}/*.spec.js', testIgnore: SLOW };

/** Every test runs in Chromium: those of `npm test` there, and the others in the rest of CI. */
const firstRun = (...without: RegExp[]) => ({
  grep: share === 'main' ? /@main/ : undefined,
  grepInvert: share === 'rest' ? [...without, /@main/] : without,
});

const withAll = (tags: RegExp[]) => RegExp(tags.map(({ source }) => `(?=.*(${source}))`).join(''));

/** CI repeats only the tests that have all of these tags. */
const repeat = (tags: RegExp[], ...without: RegExp[]) => ({
  grep: share ? withAll(tags) : undefined,
  grepInvert: without,
});

/** In CI, a test that can run with no option is not repeated with `compile: false`, unless it is a main one. */
const onlyOneKind = share === 'rest' ? [/^(?!.*@oneKind)/] : [];

const mainProjects = [
  {
    name: 'chromium',
    testIgnore: ['**/{webkit,compiled}/**', ...SLOW],
    ...firstRun(...onlyOneKind),
    use: chromium,
  },
  {
    name: 'compiled-chromium',
    ...compiled,
    ...firstRun(/@oneKind/),
    use: { ...chromium, kind: 'compiled', checksTag: true },
  },
];

const otherProjects = [
  {
    name: 'slow-chromium',
    testMatch: SLOW,
    grepInvert: share ? /@sample/ : undefined,
    use: chromium,
  },
  { name: 'webkit', testMatch: '**/webkit/*.spec.js' },
  {
    name: 'firefox',
    ...full,
    ...repeat([/@firefox/, /@full|@oneKind/], /@chromium/),
    use: firefox,
  },
  {
    name: 'compiled-firefox',
    ...compiled,
    ...repeat([/@firefox/], share ? /@full|@oneKind|@chromium/ : /@oneKind|@chromium/),
    use: { ...firefox, kind: 'compiled' },
  },
  {
    name: 'compiled-webkit',
    ...compiled,
    // That spec stops our script by one that runs before the page's, which WebDriver cannot add.
    testIgnore: [...SLOW, '**/wipe/edge.spec.js'],
    ...repeat([/@webkit/], /@oneKind|@full|@chromium|@noWebKit/),
    use: { ...chromium, inWebKit: true, kind: 'compiled' },
  },
  {
    name: 'late-parts',
    ...full,
    grep: share ? withAll([/@late/, /@full|@oneKind|@main/]) : /@late/,
    use: { ...chromium, isLate: true },
  },
  {
    name: 'late-runtime',
    ...compiled,
    grep: share ? withAll([/@late/, /@full/]) : /@full/,
    grepInvert: /@oneKind/,
    use: { ...chromium, kind: 'compiled', isLate: true },
  },
  {
    name: 'linked-css',
    ...compiled,
    // A sheet that comes late matters most while a page loads.
    ...(share && { testMatch: 'routing/{deepLinks,jumps,flush}.spec.js' }),
    grep: /@late/,
    grepInvert: /@oneKind|@full/,
    use: { ...chromium, kind: 'compiled', linksCss: true },
  },
];

export default defineConfig<
  { isLate: boolean; kind: string; checksTag: boolean; linksCss: boolean },
  { inWebKit: boolean }
>({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 60_000,
  reporter: 'dot',
  use: { viewport: { width: 1000, height: 700 } },
  projects: share === 'main' ? mainProjects : [...mainProjects, ...otherProjects],
});
