import { test as base, expect } from '@playwright/test';
import { findWebKit } from '../../scripts/browsers.js';
import { launch } from '../webkit/driver.js';
import { pageIn } from '../webkit/page.js';
import { folderWith, removeFolders } from './folders.js';
import { buildAs } from './kinds.js';
import { withLinkedCss } from './pages.js';
import { readerOf } from './reader.js';
import { serve } from './server.js';

export { expect };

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
    await use(inWebKit ? await pageIn(webKit, testInfo) : page);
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

  /** Milliseconds by which the hosts hold back every part. */
  partDelay: [0, { option: true }],

  /** Which kind of page `open` is to build: `full` or `compiled`. */
  kind: ['full', { option: true }],

  /** Whether `open` moves a page's CSS to a file. */
  linksCss: [false, { option: true }],

  reader: ({ page }, use) => use(readerOf(page)),

  /** Serves a folder, and gives its origin. */
  host: async ({ partDelay }, use) => {
    const servers = [];
    await use(async (site) => {
      servers.push(await serve(Object.assign(site, { partDelay, ...site })));
      return servers.at(-1).origin;
    });
    for (const server of servers) server.close();
  },

  folders: [async ({}, use) => use().then(removeFolders), { scope: 'worker', auto: true }],

  /** Builds a page, or several files, and opens it. With `raw`, the build is left out. */
  open: async ({ page, host, reader, javaScriptEnabled, kind, linksCss }, use, { tags }) => {
    // Such a test does a script's work, and a compiled page with no script has no code to watch one.
    const script =
      kind === 'compiled' && tags.includes('@scripted') ? '<script>void 0</script>' : '';
    const siteOf = linksCss ? withLinkedCss : (source) => ({ 'index.html': source });
    await use(async (files, { at = '/', options = {}, raw, ...site } = {}) => {
      const folder = folderWith(
        typeof files === 'string' ? siteOf(files.replace('</body>', `${script}</body>`)) : files,
      );
      if (!raw) buildAs(kind, folder, options);
      const origin = await host({ folder, ...site });
      await page.goto(origin + at);
      if (javaScriptEnabled) await reader.frames();
      return origin;
    });
  },
});
