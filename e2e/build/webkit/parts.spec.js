import { expect, test } from '@playwright/test';
import { BLOCKS, header, html } from '../../support/pages.js';
import { useWebKit } from '../../support/webkit.js';

const webkit = useWebKit();

test("a part inherits its script's nonce", async () => {
  const head = `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-abc'">`;
  await webkit.open(html(header() + BLOCKS, { head }), { options: { nonce: 'abc' } });
  await webkit.scroll(970);
  await webkit.evaluate("document.querySelector('header').append(document.createElement('input'))");
  await expect
    .poll(() => webkit.evaluate("!!window[Symbol.for('midday.parts.2')].rich"))
    .toBe(true);
});
