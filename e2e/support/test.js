import { basename, dirname } from 'node:path';
import { test as base, expect as baseExpect } from '@playwright/test';
import { findWebKit } from '../../scripts/browsers.js';
import { launch } from '../webkit/driver.js';
import { pageIn } from '../webkit/page.js';
import { folderWith, removeFolders } from './folders.js';
import { buildAs, declineIn } from './kinds.js';
import { lateFiles } from './late.js';
import { withLinkedCss } from './pages.js';
import { readerOf } from './reader.js';
import { isHandOver } from './requests.js';
import { serve } from './server.js';

const TAG_IT = 'If the test needs the full runtime, tag it @full.';
const UNTAG_IT = 'The page stays compiled, so the tag @full is no longer needed.';

/** What holds back files in the test that is running, if anything does. */
let late;

/** Playwright's own pauses between looks grow to a second, which is longer than most scrolls. */
function poll(look, settings) {
  const options = typeof settings === 'string' ? { message: settings } : settings;
  return baseExpect.poll(late?.before(look) ?? look, { intervals: [30], ...options });
}

export const expect = new Proxy(baseExpect, {
  get: (target, key) => (key === 'poll' ? poll : target[key]),
});

export const test = base.extend({
  /** Whether `page` is WebKit's. Playwright cannot drive that, so it lends only the test runner. */
  inWebKit: [false, { option: true, scope: 'worker' }],

  webKit: [
    async ({ inWebKit }, use) => {
      const installed = inWebKit && findWebKit();
      const driver = installed && (await launch(installed));
      await use(driver);
      if (driver) await driver.close();
    },
    { scope: 'worker' },
  ],

  page: async ({ page, inWebKit, webKit }, use, testInfo) => {
    testInfo.skip(inWebKit && !webKit && !process.env.CI, 'WebKitGTK is not installed.');
    await use(inWebKit ? await pageIn(webKit) : page);
  },

  // Every test also checks that nothing was thrown at the page, unless it takes the errors itself.
  errors: [
    async ({ page }, use) => {
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  /** Whether the hosts hold back parts and the full runtime. */
  isLate: [false, { option: true }],

  /** Which kind of page `open` is to build: `full`, or `compiled` wherever the build can. */
  kind: ['full', { option: true }],

  /** Whether a test of the compiled kind is held to its tag `@full`, or to its having none. Else it is skipped where the build declines. */
  checksTag: [false, { option: true }],

  /** Whether `open` moves a page's CSS to a file. */
  linksCss: [false, { option: true }],

  reader: async ({ page, isLate }, use) => {
    const reader = readerOf(page);
    late = isLate ? lateFiles(page, reader) : undefined;
    await use(late ? { ...reader, handOver: () => late.releaseDuring(reader.handOver) } : reader);
    late = undefined;
  },

  /** Serves a folder, and gives its origin. */
  host: async ({}, use) => {
    const servers = [];
    await use(async (site) => {
      servers.push(await serve(Object.assign(site, { hold: late?.hold, ...site })));
      return servers.at(-1).origin;
    });
    for (const server of servers) server.close();
  },

  folders: [async ({}, use) => use().then(removeFolders), { scope: 'worker', auto: true }],

  /** Builds a page, or several files, and opens it. With `raw`, the build is left out. */
  open: async ({ page, host, reader, javaScriptEnabled, kind, linksCss, checksTag }, use, info) => {
    const isTagged = info.tags.includes('@full');
    // Such a test does a script's work, and a compiled page with no script has no code to watch one.
    const script =
      kind === 'compiled' && info.tags.includes('@scripted') ? '<script>void 0</script>' : '';
    const siteOf = linksCss ? withLinkedCss : (source) => ({ 'index.html': source });
    const visits = [];

    await use(async (files, { at = '/', options = {}, raw, requested = [], ...site } = {}) => {
      const folder = folderWith(
        typeof files === 'string' ? siteOf(files.replace('</body>', `${script}</body>`)) : files,
      );
      const kinds = raw ? [] : buildAs(kind, folder, options);
      const decline = declineIn(kinds);
      if (kind === 'compiled' && options.compile !== false) {
        if (decline !== undefined && !isTagged)
          throw new Error(`The page is not compiled. ${decline}\n${TAG_IT}`);
        const isRepeat = !visits.length && kinds.length && !kinds.some((each) => each.isCompiled);
        info.skip(
          !!isRepeat && !checksTag,
          'The build declines the page, so the other kind has tested it.',
        );
      }
      visits.push({ isDeclined: decline !== undefined, requested });
      const origin = await host({ folder, requested, ...site });
      await page.goto(origin + at);
      if (javaScriptEnabled) await reader.frames();
      return origin;
    });

    // The specs of compiled pages say for themselves when one hands over.
    if (!checksTag || info.status !== 'passed' || basename(dirname(info.file)) === 'compiled')
      return;
    const hasHandedOver = () => visits.some(({ requested }) => requested.some(isHandOver));
    if (!isTagged) expect(hasHandedOver(), `The page has handed over. ${TAG_IT}`).toBe(false);
    else if (!visits.some(({ isDeclined }) => isDeclined))
      await expect.poll(hasHandedOver, { message: UNTAG_IT, timeout: 1000 }).toBe(true);
  },
});
