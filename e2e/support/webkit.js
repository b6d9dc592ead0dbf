import { test } from '@playwright/test';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { findWebKit } from '../../scripts/browsers.js';
import { launch } from '../webkit/driver.js';
import { folderWith, removeFolders } from './folders.js';
import { serve } from './server.js';

/** One WebKit for a spec file. Once that runs, it has the driver's methods beside `open`. */
export function useWebKit() {
  const installed = findWebKit();
  test.skip(!installed && !process.env.CI, 'WebKitGTK is not installed.');
  let server;
  const webkit = {
    /** Builds a page, or several files, and opens it. */
    async open(files, { at = '/', options = {} } = {}) {
      const folder = folderWith(typeof files === 'string' ? { 'index.html': files } : files);
      rewriteOrThrow(folder, { options: { compile: false, ...options }, onWarning() {} });
      server?.close();
      server = await serve({ folder });
      await webkit.goto(server.origin + at);
    },
  };
  test.beforeAll(async () => Object.assign(webkit, await launch(installed)));
  test.afterEach(() => server?.close());
  test.afterAll(() => webkit.close?.().then(removeFolders));
  return webkit;
}
