import { test as base, expect } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { findWebKit } from '../../scripts/browsers.js';
import { folderWith, removeFolders } from '../support/folders.js';
import { serve } from '../support/server.js';
import { launch } from './driver.js';

export { expect };

export const test = base.extend({
  webkit: [
    async ({}, use) => {
      const installed = findWebKit();
      base.skip(!installed && !process.env.CI, 'WebKitGTK is not installed.');
      const webkit = await launch(installed);
      await use(webkit);
      await webkit.close().then(removeFolders);
    },
    { scope: 'worker' },
  ],

  /** Builds a page and opens it. */
  open: async ({ webkit }, use) => {
    const servers = [];
    await use(async (page, { at = '/', options = {} } = {}) => {
      const folder = folderWith({ 'index.html': page });
      rewriteOrThrow(folder, { options, onWarning() {} });
      servers.push(await serve({ folder }));
      await webkit.goto(servers.at(-1).origin + at);
    });
    for (const server of servers) server.close();
  },
});
