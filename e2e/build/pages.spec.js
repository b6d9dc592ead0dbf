import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { block, BLOCKS, header, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const PLAIN_SCRIPT = '<script src="/@/dist/midday.global.js"></script>';

async function expectWipe(reader) {
  await reader.scroll(970);
  await expect.poll(reader.column).toBe('red 30, blue 50');
}

for (const [file, href, served, options] of [
  ['index.html', '/static/', '/'],
  ['index.html', '/static/', '/static/'],
  ['a/b/page.html', '/', '/'],
  ['a/b/page.html', '/site/static/', '/site/'],
  ['a/b/page.html', '../', '/site/'],
  ['a/page.html', 'files/x.html?y', '/site/'],
  ['index.html', '../../', '/site/'],
  ['index.html', '/static/', '/site/', { base: '/site/' }],
  ['index.html', 'http://127.0.0.1:1/', '/', { base: '/' }],
]) {
  test(`${file} with <base href="${href}"> finds its script when served at ${served} @full`, async ({
    open,
    reader,
  }) => {
    const page = html(header() + BLOCKS, { head: `<base href="${href}">` });
    await open({ [file]: page }, { at: served + file, base: served, options });
    await expectWipe(reader);
  });
}

test("under the author's base, a section's page and the contents still lead to their own page @full", async ({
  open,
  page,
  reader,
}) => {
  const body = `<nav data-midday-toc></nav>${block(1000)}<h2>Part</h2>${block(1000)}`;
  const files = { 'a/page.html': html(body, { head: '<base href="../">' }) };
  await open(files, { at: '/a/page.html' });
  await reader.click('nav a');
  await expect.poll(reader.url).toBe('/a/page.html#part');

  const origin = await open(files, { at: '/a/page/part/', options: { routing: { mode: 'path' } } });
  await expect(page.locator('[rel=canonical]')).toHaveJSProperty('href', `${origin}/a/page.html`);
});

test('a page in UTF-16 runs its script', async ({ open, reader }) => {
  const bytes = Buffer.from(`\uFEFF${html(header() + BLOCKS)}`, 'utf16le');
  await open({ 'index.html': bytes });
  await expectWipe(reader);
});

test('a built template, once rendered, wipes and lists the headings that the server gave it @oneKind', async ({
  page,
  host,
  reader,
}) => {
  const template = html(
    header('{% if user == "admin" %}{{ name }}{% endif %}') +
      `${BLOCKS}<nav data-midday-toc></nav><main>{% include "post.html" %}</main>`,
  );
  const folder = folderWith({ 'index.html': template });
  rewriteOrThrow(folder, { options: {}, onWarning: (line) => expect(line).toBe('') });
  const rendered = readFileSync(join(folder, 'index.html'), 'utf8')
    .replace('{% if user == "admin" %}{{ name }}{% endif %}', 'Admin')
    .replace('{% include "post.html" %}', '<h2>Post</h2>');
  expect(rendered).not.toMatch(/\{[{%]|user ==/);
  await page.goto(await host({ folder: writeFiles(folder, { 'index.html': rendered }) }));
  await expectWipe(reader);
  await expect(page.locator('nav a')).toHaveText(['Post']);
});

test('the build and the browser make the same contents @noWebKit @main', async ({ open, page }) => {
  const navs = ['', '.part', '.none', '[[', ' '].map(
    (scope) => `<nav data-midday-toc data-midday-toc-scope="${scope}"></nav>`,
  );
  const body = `${navs.join('')}<h2>Outside</h2><main><h2>A<br>b <a aria-hidden="true">#</a></h2><h2 aria-hidden="true">Unread</h2>
    <div class="part"><h3>${'long '.repeat(80)}</h3><h2 id="50% ü">A b</h2></div><h2>A b</h2><dialog><h2>No</h2></dialog></main>`;
  const contents = () =>
    page.$$eval('nav', (all) =>
      all.map((nav) => [...nav.querySelectorAll('a')].map((link) => link.hash + link.text)),
    );
  await open(html(body));
  const built = await contents();
  expect(built.map((links) => links.length)).toEqual([4, 2, 0, 0, 0]);
  await open(html(body + PLAIN_SCRIPT), { raw: true });
  expect(await contents()).toEqual(built);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<div class="none"><h2>Late</h2></div>'),
  );
  await expect(page.locator('nav').nth(2)).toHaveText('Late');
});
