import { test } from '../support/test.js';

export { expect } from '../support/test.js';

const compiled = test.extend({ kind: 'compiled' });
export { compiled as test };

/** For `open`: no script of the page's runs, while a test's own still do, in any engine. */
export const NO_SCRIPTS = { headers: { 'Content-Security-Policy': "script-src 'unsafe-eval'" } };

export const isCompiled = (page) =>
  page.evaluate(() => !!document.querySelector('[data-midday-manifest]'));

export const variantOf = (page) =>
  page.evaluate(() => document.querySelector('header').dataset.middayVariant);

/** The small script keeps to the elements that it found at its start, so one more has it hand over. */
export const forceHandOver = (page) =>
  page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<i data-midday-element hidden></i>'),
  );
