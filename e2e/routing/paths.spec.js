import { FOUR, html, IMPORT, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const routing = { mode: 'path' };
const PAGE = onePager(FOUR, {
  head: '<link rel="stylesheet" href="style.css">',
  nav: '<a id="other" href="other.html">other</a><a id="top" href="#">top</a>',
  after: '<script>window.loaded = Math.random()</script>',
});
const siteWith = (folder, name) => ({
  [folder + name]: PAGE,
  [`${folder}style.css`]: 'header { outline: 3px solid }',
  [`${folder}other.html`]: '<p>Other</p>',
});

for (const [name, site, real, stem, options, base] of [
  ['at the root', siteWith('', 'index.html'), '/', '', { base: '/' }, '/'],
  ['under a base', siteWith('', 'index.html'), '/sub/', '/sub', { base: '/sub/' }, '/sub/'],
  ['under a relative base', siteWith('', 'index.html'), '/any/', '/any', {}, '/any/'],
  [
    'for a nested index',
    siteWith('docs/', 'index.html'),
    '/sub/docs/',
    '/sub/docs',
    { base: '/sub/' },
    '/sub/',
  ],
  [
    'for a nested page',
    siteWith('docs/', 'guide.html'),
    '/any/docs/guide.html',
    '/any/docs/guide',
    {},
    '/any/',
  ],
]) {
  test(`path mode works on a host with no fallback, ${name} @full`, async ({
    open,
    reader,
    page,
  }) => {
    const origin = await open(site, { at: `${real}?q=1`, options: { routing, ...options }, base });
    const other = new URL('other.html', origin + real).href;
    await reader.scroll(1300);
    await expect.poll(reader.url).toBe(`${stem}/b?q=1`);
    expect(await page.evaluate(() => document.getElementById('other').href)).toBe(other);

    await page.goto(`${origin}${stem}/c`);
    await expect.poll(() => reader.topOf('#c')).toBe(80);
    expect(await reader.current()).toBe('c');
    await expect(page.locator('header')).toHaveCSS('outline-width', '3px');
    expect(
      await page.evaluate(() => [
        document.getElementById('other').href,
        document.querySelector('[rel=canonical]').href,
      ]),
    ).toEqual([other, origin + real]);

    const loaded = await page.evaluate(() => window.loaded);
    await reader.click('a[href="#d"]');
    await expect.poll(reader.url).toBe(`${stem}/d`);
    await expect.poll(() => reader.topOf('#d')).toBe(80);
    await reader.click('#top');
    await expect.poll(reader.url).toBe(real);
    expect(await page.evaluate(() => [scrollY, window.loaded])).toEqual([0, loaded]);
  });
}

test('a click adds one entry, a second adds none, and Back and reload keep the place @late @full @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(siteWith('', 'index.html'), { options: { routing, base: '/' }, redirects: false });
  await reader.scroll(1300);
  await expect.poll(reader.url).toBe('/b');
  const before = await page.evaluate(() => navigation.entries().length);
  for (let count = 0; count < 2; count++) {
    await reader.click('a[href="#d"]');
    await expect.poll(reader.y).toBe(2920);
    await expect.poll(reader.url).toBe('/d');
  }
  expect(await page.evaluate(() => navigation.entries().length)).toBe(before + 1);
  await reader.go(-1);
  await expect.poll(reader.y).toBe(1300);
  await page.reload();
  await reader.rest();
  expect([await reader.y(), await reader.url(), await reader.current()]).toEqual([1300, '/b', 'b']);
});

test('an id in any script gets a page, and a section that the build never saw gets a hash @full', async ({
  open,
  reader,
  page,
}) => {
  await open(
    onePager({ a: 1000, 概要: 1000, '50%': 1000 }, { root: 'data-midday-routing="path"' }),
    { options: { routing: { trailingSlash: true } } },
  );
  for (const [y, id] of [
    [1000, '概要'],
    [2000, '50%'],
  ]) {
    await reader.scroll(y);
    await expect.poll(reader.url).toBe(`/${encodeURIComponent(id)}/`);
    await page.reload();
    await expect.poll(reader.current).toBe(id);
  }
  await page.evaluate(() => {
    document
      .querySelector('main')
      .insertAdjacentHTML('beforeend', '<section id="late" style="height:1000px"></section>');
    document.querySelector('header').insertAdjacentHTML('beforeend', '<a href="#late">late</a>');
  });
  await reader.scroll(3000);
  await expect.poll(reader.url).toBe('/#late');
});

test('createSectionRouter takes path mode from the location, with no build @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(
    { 'app/c/index.html': html(sections(FOUR) + IMPORT) },
    { raw: true, at: '/app/c', redirects: false },
  );
  await page.evaluate(() => createSectionRouter({ mode: 'path', sections: ['a', 'b', 'c'] }));
  await expect.poll(reader.y).toBe(2000);
  await reader.scroll(1000);
  await expect.poll(reader.url).toBe('/app/b');
});

test.describe('with scripts off @chromium', () => {
  test.use({ javaScriptEnabled: false });
  test("links on a section's page still work @full", async ({ open, reader, page }) => {
    const origin = await open(siteWith('', 'index.html'), { at: '/b', options: { routing } });
    await reader.click('a[href="#d"]');
    await page.waitForURL(`${origin}/#d`);
    await expect(page.locator('#d')).toBeInViewport();
  });
});
