import { test as base, expect } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith, removeFolders } from './folders.js';
import { readerOf } from './reader.js';
import { serve } from './server.js';

export { expect };

export const test = base.extend({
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

  reader: ({ page }, use) => use(readerOf(page)),

  /** Serves a folder, and gives its origin. */
  host: async ({}, use) => {
    const servers = [];
    await use(async (site) => {
      servers.push(await serve(site));
      return servers.at(-1).origin;
    });
    for (const server of servers) server.close();
  },

  folders: [async ({}, use) => use().then(removeFolders), { scope: 'worker', auto: true }],

  /** Builds a page, or several files, and opens it. With `raw`, the build is left out. */
  open: async ({ page, host, reader, javaScriptEnabled }, use) => {
    await use(async (files, { at = '/', options = {}, raw, ...site } = {}) => {
      const folder = folderWith(typeof files === 'string' ? { 'index.html': files } : files);
      if (!raw) rewriteOrThrow(folder, { options, onWarning() {} });
      const origin = await host({ folder, ...site });
      await page.goto(origin + at);
      if (javaScriptEnabled) await reader.frames();
      return origin;
    });
  },
});
