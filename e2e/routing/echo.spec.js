// The hash that scrolling writes is read by nothing else. One that the reader chose stays theirs.
import { bundle } from '../../scripts/bundle.js';
import { header, html, links, onePager } from '../support/pages.js';
import { holding, isOurScript } from '../support/requests.js';
import { expect, test } from '../support/test.js';
import { FIVE } from './sites.js';

const entries = (page) => page.evaluate(() => navigation.entries().length);
const target = (page) => page.evaluate(() => document.querySelector(':target')?.id ?? null);

async function scrollTo(reader, y, url) {
  await reader.scroll(y);
  await expect.poll(reader.url).toBe(url);
}

for (const [name, form, mode = 'hash', answer = '/'] of [
  ['a posted form', '<form method="post"><button>Send</button></form>'],
  ['a search form', '<form><button name="q" value="1">Go</button></form>', 'hash', '/?q=1'],
  [
    'a form that a script sends',
    '<form method="post"><button type="button" onclick="form.submit()">Send</button></form>',
  ],
  ['a form in path mode', '<form method="post"><button>Send</button></form>', 'path'],
]) {
  test(`the answer to ${name} opens at its top @noWebKit${mode === 'path' ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(FIVE).replace('in d</a>', `$&<div style="padding:300px">${form}</div>`), {
      options: { routing: { mode }, base: '/' },
    });
    await scrollTo(reader, 2758, mode === 'hash' ? '/#d' : '/d');
    await Promise.all([page.waitForEvent('load'), reader.click('button')]);
    await reader.rest();
    expect([await reader.y(), await reader.url()]).toEqual([0, answer]);
  });
}

for (const [where, isInShadow] of [
  ['the page', false],
  ['a shadow tree', true],
]) {
  test(`the answer to a form that a script has added to ${where} opens at its top @scripted @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(FIVE));
    await page.evaluate((hasShadow) => {
      const section = document.getElementById('d');
      const tree = hasShadow ? section.attachShadow({ mode: 'open' }) : section;
      tree.innerHTML =
        '<form method="post"><button style="width:100%;height:900px">Send</button></form>';
    }, isInShadow);
    await scrollTo(reader, 2758, '/#d');
    await Promise.all([page.waitForEvent('load'), page.mouse.click(500, 400)]);
    await reader.rest();
    expect([await reader.y(), await reader.url()]).toEqual([0, '/']);
  });
}

test("scrolling keeps the state that a script has put in the Navigation API's entry @scripted @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  await page.evaluate(() => navigation.updateCurrentEntry({ state: { filter: 'new' } }));
  await scrollTo(reader, 1300, '/#b');
  expect(await page.evaluate(() => navigation.currentEntry.getState())).toEqual({ filter: 'new' });
});

for (const [event, act] of [
  ['a reload', (page) => page.reload()],
  ['a change of the annotations', (page) => page.evaluate(() => (e.dataset.middayTarget = ''))],
]) {
  for (const [whose, at, y, added] of [
    ['ours', '/', 1300, 1],
    ["the reader's", '/#b', 900, 0],
  ]) {
    test(`a hash is still known for ${whose} after ${event} @scripted @noWebKit`, async ({
      open,
      reader,
      page,
    }) => {
      await open(onePager(FIVE), { at });
      await reader.rest();
      await scrollTo(reader, y, '/#b');
      await act(page);
      await page.waitForLoadState('networkidle');
      await expect.poll(reader.url).toBe('/#b');
      const before = await entries(page);
      await reader.click('a[href="#b"]');
      await expect.poll(reader.y).toBe(820);
      expect(await entries(page)).toBe(before + added);
    });
  }
}

test('the answer to a form opens at its top after a reload @noWebKit @main', async ({
  open,
  reader,
  page,
}) => {
  const form = '<form method="post" style="padding:300px"><button>Send</button></form>';
  await open(onePager(FIVE).replace('in d</a>', `$&${form}`));
  await scrollTo(reader, 2758, '/#d');
  await page.reload();
  await reader.rest();
  await Promise.all([page.waitForEvent('load'), reader.click('button')]);
  await reader.rest();
  expect([await reader.y(), await reader.url()]).toEqual([0, '/']);
});

test('our hash is still known for ours after Back and Forward @noWebKit @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE), { options: { behavior: 'instant' } });
  await scrollTo(reader, 1300, '/#b');
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1720);
  await reader.rest();
  await scrollTo(reader, 2758, '/#d');
  for (const [delta, url] of [
    [-1, '/#b'],
    [1, '/#d'],
  ]) {
    await reader.go(delta);
    await expect.poll(reader.url).toBe(url);
    await reader.rest();
  }
  const before = await entries(page);
  await reader.click('a[href="#d"]');
  await expect.poll(reader.y).toBe(2620);
  expect(await entries(page)).toBe(before + 1);
});

const SMOOTH = 'html { scroll-behavior: smooth }';
const LINK = '<link rel="stylesheet" href="site.css?delay=100">';

for (const [name, setup] of [
  ['a linked stylesheet', { head: LINK }],
  ['an imported one', { head: '<style>@import "site.css?delay=100";</style>' }],
  ['smooth CSS', { css: SMOOTH }],
  ['both and a slow picture', { head: LINK, css: SMOOTH, after: '<img src="x.png?delay=300">' }],
  ['neither', {}],
]) {
  test(`a reload with ${name} ends at the reader's place, and not at our hash`, async ({
    open,
    reader,
    page,
  }) => {
    await open({ 'index.html': onePager(FIVE, setup), 'site.css': '' });
    await scrollTo(reader, 1300, '/#b');
    // The browser's way to the hash races with its own restoring.
    for (let count = 0; count < 4; count++) {
      await page.reload();
      await reader.rest();
      expect(await reader.y()).toBe(1300);
      await expect.poll(reader.url).toBe('/#b');
    }
    await scrollTo(reader, 1000, '/#b');
    await reader.rest();
    expect(await reader.y()).toBe(1000);
  });
}

test("the reader's scroll towards our hash is not undone while a reload goes on @chromium", async ({
  open,
  reader,
  page,
}) => {
  const after = '<img src="x.png?delay=1500">';
  await open({ 'index.html': onePager(FIVE, { head: LINK, after }), 'site.css': '' });
  await scrollTo(reader, 1300, '/#b');
  await page.reload({ waitUntil: 'domcontentloaded' });
  await expect.poll(reader.current).toBe('b');
  await reader.rest();
  await reader.wheel(-200);
  await page.waitForLoadState();
  await reader.rest();
  expect(await reader.y()).toBe(1100);
});

test('a hash that a script sets while a reload goes on is followed @chromium @scripted', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE, { css: SMOOTH, after: '<img src="x.png?delay=1500">' }));
  await scrollTo(reader, 1300, '/#b');
  await page.reload({ waitUntil: 'domcontentloaded' });
  await expect.poll(reader.current).toBe('b');
  await page.evaluate(() => (location.hash = 'd'));
  await page.waitForLoadState();
  await reader.rest();
  expect([await reader.y(), await reader.url()]).toEqual([2620, '/#d']);
});

/** A site whose routes are in the hash, and whose section links scroll by script. */
async function hashRouted(more) {
  const app = await bundle(
    `
    import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    import { HashRouter, Link, Route, Routes } from 'react-router';
    const ids = ${JSON.stringify(Object.keys(FIVE))};
    const link = (id) => h('a', { href: '#' + id, onClick(event) {
      event.preventDefault();
      document.getElementById(id).scrollIntoView();
    } }, id);
    const home = h('main', null, ...ids.map((id) => h('section', { id, style: { height: 900 } })));
    createRoot(document.getElementById('app')).render(h(HashRouter, null,
      h('header', { 'data-midday-element': '' }, ...ids.map(link), ${more}),
      h(Routes, null, h(Route, { path: '/', element: home }), h(Route, { path: '*', element: h('img', { src: '/not-found.png' }) })),
    ));`,
    { format: 'es' },
  );
  const body = `<div id="app">${header(links('a'))}<p id="a"></p></div><script type="module" src="/app.js"></script>`;
  return { 'index.html': html(body), 'app.js': app };
}

test('scrolling writes no hash where the hash holds routes @full @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await open(await hashRouted(`h(Link, { to: '/about' }, 'about')`));
  await page.waitForSelector('#e');
  await reader.scroll(1300);
  await page.waitForTimeout(400);
  expect([await reader.current(), await reader.url()]).toEqual(['b', '/']);
});

test('a reload returns under a hash router that no link gives away @full @late @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await open(await hashRouted('null'));
  await page.waitForSelector('#e');
  await reader.handOver();
  await scrollTo(reader, 1300, '/#b');
  await page.reload();
  await reader.handOver();
  await expect(page.locator('#e')).toBeAttached();
  await expect.poll(reader.y).toBe(1300);
});

test('it returns too if that router has shown another route before our script has come @full @late @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  let gate;
  const hold = (path) => (path === '/not-found.png' ? gate.release() : gate?.hold(path));
  await open(await hashRouted('null'), { hold, headers: { 'Cache-Control': 'no-store' } });
  await page.waitForSelector('#e');
  await reader.handOver();
  await scrollTo(reader, 1300, '/#b');
  gate = holding(isOurScript);
  await page.reload();
  await expect(page.locator('#e')).toBeAttached();
  await expect.poll(reader.y).toBe(1300);
});

for (const [name, after] of [
  [
    'a router renders it @full',
    `<script>navigation.addEventListener('navigate', (event) => {
      if (!event.destination.url.endsWith('/next')) return;
      event.intercept({ async handler() {
        await fetch('/next?delay=1200', { signal: event.signal });
        document.querySelector('main').innerHTML = '<h1>Next</h1>';
      } });
    })</script>`,
  ],
  ['the browser loads it', `<script>next.href += '?delay=1200'</script>`],
]) {
  test(`a scroll does not stop the next page while ${name} @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    // Playwright waits for a navigation, so the page scrolls by itself.
    const nav = `<a id="next" href="/next" onclick="[1300, 2000].forEach((y) => setTimeout(() => window.scrollTo(0, y), y / 4))">next</a>`;
    await open(
      {
        'index.html': onePager(FIVE, { nav, after }),
        'next/index.html': html('<h1>Next</h1>'),
      },
      { redirects: false },
    );
    await reader.click('#next');
    await expect(page.locator('h1')).toHaveText('Next');
    expect(page.url()).toMatch(/\/next[^#]*$/);
  });
}

for (const mode of ['hash', 'path']) {
  test(`a link to the section that the reader has scrolled to adds an entry, in ${mode} mode @noWebKit${mode === 'path' ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const url = mode === 'hash' ? '/#b' : '/b';
    const after = '<script>changes = 0; onhashchange = () => changes++</script>';
    await open(onePager(FIVE, { after }), { options: { routing: { mode }, base: '/' } });
    await scrollTo(reader, 1300, url);
    const before = await entries(page);
    for (let count = 0; count < 2; count++) {
      await reader.click('a[href="#b"]');
      await expect.poll(reader.y).toBe(820);
      await expect.poll(reader.url).toBe(url);
      expect([await entries(page), await target(page)]).toEqual([before + 1, 'b']);
      if (!count) expect(await page.evaluate(() => changes)).toBe(1);
    }
    await reader.go(-1);
    await expect.poll(reader.y).toBe(1300);
  });
}

test("a reload keeps the :target of the reader's hash, and keeps ours from the page's scripts @late @noWebKit @firefox", async ({
  open,
  reader,
  page,
}) => {
  const after = `<img src="none.png?delay=200" alt=""><script>onload = () => (window.hash = location.hash)</script>`;
  await open(onePager(FIVE, { after }), { at: '/#b' });
  async function expectReload(y, id, isChosen) {
    await page.reload();
    await reader.rest();
    await expect.poll(reader.url).toBe(`/#${id}`);
    expect([await reader.y(), await page.evaluate('hash')]).toEqual([y, isChosen ? `#${id}` : '']);
    if (isChosen) expect(await target(page)).toBe(id);
  }
  await expectReload(820, 'b', true);
  await reader.wheel(200);
  await expect.poll(reader.y).toBe(1020);
  await expectReload(1020, 'b', true);
  await scrollTo(reader, 2000, '/#c');
  await expectReload(2000, 'c', false);
  await expectReload(2000, 'c', false);
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1720);
  await expectReload(1720, 'c', true);
});
