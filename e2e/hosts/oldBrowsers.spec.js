// Each kind of script, in a browser from which something has been taken away.
import { transformHtml } from '../../dist/plugin/html/index.js';
import { checkStrips, LOGOS, pageWith, PICTURES } from '../build/logos.js';
import { block, header, html, links } from '../support/pages.js';
import { shows } from '../support/sharedSpec.js';
import { expect, test } from '../support/test.js';

const PLAIN = '<script src="/@/dist/midday.global.js"></script>';
const AUTO = '<script type="module" src="/@/dist/runtime/entries/auto.js"></script>';

/** How to open a page with each kind of script. */
const SCRIPTS = {
  'the injected script': (page) => [page, {}],
  'an inlined script': (page) => [transformHtml(page).html, { raw: true }],
  'the plain script': (page) => [page + PLAIN, { raw: true }],
  '/auto': (page) => [page + AUTO, { raw: true }],
};

const before = (change, page) => page.replace('<head>', `$&<script>(${change})()</script>`);

/** Every selector and rule that a script gives has `:has()` renamed, which leaves it unknown. */
function withoutHas() {
  const wrap = (owner, name) => {
    const original = owner[name];
    owner[name] = function (text) {
      return original.call(this, text.replaceAll(':has(', ':unknown('));
    };
  };
  for (const name of ['querySelector', 'querySelectorAll'])
    for (const { prototype } of [Document, Element]) wrap(prototype, name);
  for (const name of ['matches', 'closest']) wrap(Element.prototype, name);
  wrap(CSSStyleSheet.prototype, 'replaceSync');
}

function withoutConstructedSheets() {
  for (const { prototype } of [Document, ShadowRoot]) delete prototype.adoptedStyleSheets;
  delete CSSStyleSheet.prototype.replaceSync;
  window.CSSStyleSheet = new Proxy(CSSStyleSheet, {
    construct() {
      throw new TypeError('Illegal constructor');
    },
  });
}

/** The first feature to start, `only`, cannot make its sheet. */
function withBrokenSheets() {
  const Original = CSSStyleSheet;
  window.CSSStyleSheet = new Proxy(Original, {
    construct() {
      window.CSSStyleSheet = Original;
      throw new TypeError('No sheet');
    },
  });
}

for (const name of ['the plain script', '/auto']) {
  test(`${name} wipes and shows each variant's children with no :has()`, async ({
    open,
    reader,
  }) => {
    const [page, how] = SCRIPTS[name](before(withoutHas, pageWith(LOGOS)));
    await open({ ...PICTURES, 'index.html': page }, how);
    await expect.poll(() => reader.scroll(970).then(reader.column)).toContain(',');
    await checkStrips(reader);
  });
}

test('each variant has its own children with no constructed sheets, under a nonce', async ({
  open,
  page,
  reader,
}) => {
  const children = '<b data-midday-only="default">Light</b><b data-midday-only="dark">Dark</b>';
  const source = html(header(children) + block(1000) + block(2000, 'dark') + PLAIN);
  await open(before(withoutConstructedSheets, source).replace('<style', '$& nonce="abc"'), {
    raw: true,
    headers: { 'Content-Security-Policy': "style-src-elem 'nonce-abc'" },
  });
  await expect(page.locator('b:visible')).toHaveText(['Light']);
  await reader.scroll(1500);
  await expect(page.locator('b:visible')).toHaveText(['Dark']);
});

for (const [name, prepare] of Object.entries(SCRIPTS)) {
  test(`in ${name}, one feature's failure leaves the others running`, async ({
    open,
    reader,
    errors,
  }) => {
    const top = header(`${links('dark')}<b data-midday-only="dark"></b>`);
    const source = html(top + block(1000) + block(2000, 'dark', '', 'id="dark"'));
    await open(...prepare(before(withBrokenSheets, source)));
    await reader.scroll(1500);
    await expect.poll(reader.url).toBe('/#dark');
    await shows(reader, 'blue 80');
    expect(errors.splice(0)).toEqual(['No sheet']);
  });
}
