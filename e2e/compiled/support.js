import { test } from '../support/eager.js';

export { expect } from '../support/eager.js';

const compiled = test.extend({ kind: 'compiled' });
export { compiled as test };

/** For `open`: no script of the page's runs, while a test's own still do, in any engine. */
export const NO_SCRIPTS = { headers: { 'Content-Security-Policy': "script-src 'unsafe-eval'" } };

export const isFullRuntime = (path) => /midday-(full|part)-/.test(path);
export const isOurScript = (path) => /midday-.*\.js$/.test(path);

/** For `open`: holds back the files that pass a test, until `release` is called. */
export function holding(isHeld) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { hold: (path) => isHeld(path) && released, release };
}

export const isCompiled = (page) =>
  page.evaluate(() => !!document.querySelector('[data-midday-manifest]'));

export const variantOf = (page) =>
  page.evaluate(() => document.querySelector('header').dataset.middayVariant);
