// Pages on which the browser's own landing works, and has to go on working.
import { block, header, html, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';
import { FIVE, library } from './sites.js';

const NAV = header(links(...Object.keys(FIVE)));

async function expectLanded(reader, selector, top, current) {
  await expect.poll(() => reader.topOf(selector)).toBe(top);
  await reader.rest();
  expect([await reader.topOf(selector), await reader.current()]).toEqual([top, current]);
}

const FOLDED = html(
  `${NAV}${sections({ a: 900, b: 900 })}<details><summary>More</summary>${sections({ c: 900 })}</details>${sections({ d: 900, e: 900 })}`,
);
const NAMED = html(
  NAV +
    Object.keys(FIVE)
      .map((id) => `<a name="${id}"></a>${block(900)}`)
      .join(''),
);

for (const [name, markup, target] of [
  ['a section in a closed <details>', FOLDED, '#c'],
  ['an <a name>', NAMED, '[name=c]'],
]) {
  test(`a click and a deep link land ${name} under the header @late`, async ({ open, reader }) => {
    await open(markup);
    await reader.click('a[href="#c"]');
    await expectLanded(reader, target, 80, 'c');
    await open(markup, { at: '/#c' });
    await expectLanded(reader, target, 80, 'c');
    await reader.scroll(1000);
    await expect.poll(reader.url).toBe('/#b');
    expect(await reader.current()).toBe('b');
  });
}

for (const locked of ['body', 'main']) {
  test(`a menu that locks ${locked} keeps the link and the hash, and its link lands @full @late`, async ({
    open,
    reader,
    page,
  }) => {
    const after = `<script>
      const { style } = document.querySelector('${locked}');
      window.lock = () => Object.assign(style, { top: -scrollY + 'px', position: 'fixed', width: '100%' });
      document.querySelector('header').onclick = () => {
        const y = -parseFloat(style.top);
        style.position = style.top = '';
        scrollTo(0, y);
      };</script>`;
    await open(onePager(FIVE, { after }));
    await reader.scroll(1000);
    await expect.poll(reader.url).toBe('/#b');
    await page.evaluate(() => void lock());
    await page.waitForTimeout(400);
    expect([await reader.y(), await reader.current(), await reader.url()]).toEqual([0, 'b', '/#b']);
    await reader.click('a[href="#d"]');
    await expectLanded(reader, '#d', 80, 'd');
    await reader.go(-1);
    await expect.poll(reader.y).toBe(1000);
  });
}

for (const code of [
  "const navigation = document.querySelector('header')",
  "var navigation = { open() {} }, scroll = {}, History = {}, origin = 'here'",
  "const history = [], performance = 'good', scrollY = 0, innerHeight = 0",
]) {
  test(`Back and reload return on a page that says ${code} @late`, async ({
    open,
    reader,
    page,
  }) => {
    const topOfB = () => reader.topOf('#b');
    await open(onePager(FIVE, { after: `<script>${code}</script>` }));
    await reader.scroll(1300);
    await expect.poll(reader.url).toBe('/#b');
    await reader.click('a[href="#d"]');
    await expect.poll(() => reader.topOf('#d')).toBe(80);
    await page.evaluate(() => window.history.back());
    await expect.poll(topOfB).toBe(-400);
    await page.reload();
    await reader.frames(10);
    expect([await topOfB(), await reader.current()]).toEqual([-400, 'b']);
  });
}

test('a pane returns to its place on a reload @late @full @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE, { css: 'main { height: 100vh; overflow: auto }' }));
  await reader.scroll(1234, 'main');
  await expect.poll(reader.url).toBe('/#b');
  await page.reload();
  await expectLanded(reader, '#b', -334, 'b');
});

for (const [name, heights, css, y, id] of [
  ['lands far below the top', FIVE, 'main { scroll-padding-top: 30% }', 1234, 'b'],
  ['cannot reach the top', { a: 2000, b: 200, c: 200 }, '', 1600, 'b'],
]) {
  test(`a pane returns on a reload where its hash ${name} @late @full`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(heights, { css: `main { height: 100vh; overflow: auto } ${css}` }));
    await reader.scroll(y, 'main');
    await expect.poll(reader.url).toBe(`/#${id}`);
    await page.reload();
    await reader.rest();
    expect(await page.locator('main').evaluate((pane) => pane.scrollTop)).toBe(y);
  });
}

test("a script's scrollIntoView() lands under the header @late", async ({ open, reader, page }) => {
  await open(onePager(FIVE));
  await page.evaluate(() => c.scrollIntoView());
  expect(await reader.y()).toBe(1720);
});

test("a click leaves the page's own scrolls instant, and its markup as it was @late @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  for (let count = 0; count < 2; count++) {
    await reader.click('a[href="#c"]');
    await expectLanded(reader, '#c', 80, 'c');
    expect(await page.locator('html').getAttribute('style')).toBe(null);
  }
  await page.evaluate(() =>
    document.querySelectorAll('[href="#b"],[href="#d"]').forEach((link) => link.click()),
  );
  await expectLanded(reader, '#d', 80, 'd');
  expect(await page.evaluate(() => (scrollTo(0, 500), scrollY))).toBe(500);
});

test('sections snap where they did @late @full @firefox', async ({ open, reader, page }) => {
  const css = 'html { scroll-snap-type: y mandatory } section { scroll-snap-align: start }';
  await open(onePager({ a: 700, b: 700, c: 700, d: 700 }, { css }));
  await reader.click('a[href="#c"]');
  await expectLanded(reader, '#c', 0, 'c');
  await page.evaluate(() => scrollTo(0, 650));
  await expectLanded(reader, '#b', 0, 'b');
  await expect.poll(reader.url).toBe('/#b');
});

test('a link is no longer current once a script scrolls on from where its section snapped @late @full', async ({
  open,
  reader,
  page,
}) => {
  const css = 'html { scroll-snap-type: y mandatory } section { scroll-snap-align: start }';
  await open(onePager({ a: 700, b: 700, c: 700, d: 700 }, { css }));
  await page.evaluate(() => {
    const frame = () => new Promise(requestAnimationFrame);
    window.seen = (async () => {
      while (scrollY !== 1400) await frame();
      for (let count = 0; count < 8; count++) await frame();
      scrollTo({ top: 700, behavior: 'instant' });
      for (let count = 0; count < 4; count++) await frame();
      return [scrollY, document.querySelector('[aria-current]').text];
    })();
  });
  await reader.click('a[href="#c"]');
  expect(await page.evaluate(() => seen)).toEqual([700, 'b']);
});

test('a section lands past others whose height is only estimated @late @firefox', async ({
  open,
  reader,
}) => {
  const css = 'section { content-visibility: auto; contain-intrinsic-size: auto 300px }';
  const parts = Object.keys(FIVE).map((id) => `<section id="${id}">${block(1500)}</section>`);
  const markup = html(NAV + parts.join(''), { css });
  await open(markup);
  await reader.click('a[href="#d"]');
  await expectLanded(reader, '#d', 80, 'd');
  await open(markup, { at: '/#d' });
  await expectLanded(reader, '#d', 80, 'd');
});

for (const hash of ['', 'c']) {
  test(`a text fragment is shown${hash && ', also beside a hash'} @chromium @late`, async ({
    open,
    reader,
    page,
  }) => {
    const markup = onePager(FIVE).replace('in c</a>', '$&<p style="margin-top:700px">needle</p>');
    await open(markup, { at: `/#${hash}:~:text=needle` });
    await expect(page.locator('p')).toBeInViewport();
    await reader.rest();
    await expect(page.locator('p')).toBeInViewport();
    expect(await reader.current()).toBe('c');
  });
}

test("a link in Bootstrap's mobile menu lands under the bar, once that has closed @late @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  const bar = `<nav class="navbar fixed-top bg-light" data-midday-spy>
    <button class="navbar-toggler" data-bs-toggle="collapse" data-bs-target="#menu">Menu</button>
    <div class="collapse navbar-collapse" id="menu"><div class="navbar-nav">${links(...Object.keys(FIVE))}</div></div></nav>
    <script>menu.onclick = () => bootstrap.Collapse.getInstance(menu).hide()</script>`;
  const head = `<link rel="stylesheet" href="/@/node_modules/bootstrap/dist/css/bootstrap.min.css">${library('bootstrap/dist/js/bootstrap.bundle.min.js')}`;
  await open(html(bar + sections(FIVE), { head }));
  const { height } = await page.locator('nav').boundingBox();
  await reader.click('button');
  await page.waitForSelector('#menu.show');
  await reader.click('a[href="#c"]');
  await expect(page.locator('#menu')).toBeHidden();
  await expectLanded(reader, '#c', Math.round(height), 'c');
});

test('a click that a listener after ours prevents leaves the page where it is @late @scripted', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  await reader.scroll(1000);
  await page.evaluate(() => addEventListener('click', (event) => event.preventDefault()));
  await reader.click('a[href="#d"]');
  await reader.frames(30);
  expect([await reader.y(), await reader.current()]).toEqual([1000, 'b']);
});
