import { block, html, library } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const LINK = 40;
const ROOM = 400;
const css = `
  [data-midday-scroll-key] { position: fixed; top: 100px; width: 200px; height: ${ROOM}px; overflow: auto }
  [data-midday-scroll-key] a { display: block; height: ${LINK}px }
  #code { right: 0 }
  #far { position: fixed; top: 100px; left: 400px }`;

const NAV = (links) => `<nav id="side" data-midday-scroll-key="side">${links}</nav>`;
const IN_ASIDE = (links) =>
  `<aside><div id="side" data-midday-scroll-key="side">${links}</div></aside>`;

/** Three pages of a site that has sixty, each with a sidebar and another keyed element. */
function docs({ sidebar = NAV, head, more = {} } = {}) {
  const pageOf = (current) => {
    const links = Array.from({ length: 60 }, (_, number) => {
      const mark = number === current ? 'aria-current="page"' : '';
      return `<a href="/${number}.html" ${mark}>Page ${number}</a>`;
    });
    const code = `<div id="code" data-midday-scroll-key="code">${block(2000)}</div>`;
    const main = `<main id="page${current}"><a id="far" href="/50.html">far</a>${block(3000)}</main>`;
    return html(sidebar(links.join('')) + code + main + (more[current] ?? ''), { css, head });
  };
  return Object.fromEntries([0, 20, 50].map((number) => [`${number}.html`, pageOf(number)]));
}

const placesIn = (page) => () =>
  page.evaluate(() => [side.scrollTop, code.scrollTop, scrollY].map(Math.round));

async function scrollAll(reader, [side, code, y]) {
  // A reader's input comes before any scroll of theirs.
  await reader.wheel(0);
  await reader.scroll(side, '#side');
  await reader.scroll(code, '#code');
  await reader.scroll(y);
}

async function follow({ reader, page }, selector, number) {
  await reader.click(selector);
  await page.waitForSelector(`#page${number}`, { state: 'attached' });
  await reader.firstFrame();
}

const CENTRED = 50 * LINK - (ROOM - LINK) / 2;

async function walk({ reader, page }) {
  const places = placesIn(page);
  await scrollAll(reader, [650, 300, 500]);
  await follow({ reader, page }, 'a[href="/20.html"]', 20);
  await expect.poll(places).toEqual([650, 0, 0]);
  await scrollAll(reader, [100, 200, 900]);
  await follow({ reader, page }, '#far', 50);
  await expect.poll(places).toEqual([CENTRED, 0, 0]);

  // The saved place wins, though the page's own link is out of view there.
  for (const [go, number, saved] of [
    ['goBack', 20, [100, 200, 900]],
    ['reload', 20, [100, 200, 900]],
    ['goBack', 0, [650, 300, 500]],
    ['goForward', 20, [100, 200, 900]],
  ]) {
    await page[go]();
    // Under a router, the page that was left has the same scrollers until the next has come.
    await page.waitForSelector(`#page${number}`, { state: 'attached' });
    await reader.firstFrame();
    await expect.poll(places, go).toEqual(saved);
  }
}

const withoutApi = (page) =>
  page.addInitScript(() => Object.defineProperty(window, 'navigation', { value: undefined }));

test('a sidebar keeps its place from page to page, and shows the link to the page @main @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await open(docs(), { at: '/0.html' });
  await walk({ reader, page });
});

test('so does a list in an aside, without the Navigation API @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await withoutApi(page);
  await open(docs({ sidebar: IN_ASIDE }), { at: '/0.html' });
  await walk({ reader, page });
  expect(await page.evaluate(() => history.state.middayKey)).toEqual(expect.any(String));
});

test('so it does where Turbo swaps the page @oneKind', async ({ open, reader, page }) => {
  const head = library('@hotwired/turbo/dist/turbo.es2017-umd.js');
  await open(docs({ head }), { at: '/0.html' });
  await walk({ reader, page });
});

test('a sidebar keeps its place between the two kinds of page, in one stored format @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const more = { 20: '<header data-midday-element data-midday-auto></header>' };
  const isCompiled = () => page.evaluate(() => !!document.querySelector('[data-midday-manifest]'));
  await open(docs({ more }), { at: '/0.html', options: { compile: 'auto' } });
  expect(await isCompiled()).toBe(true);
  await walk({ reader, page });
  expect(await isCompiled()).toBe(false);

  const { version, entries } = await page.evaluate(() =>
    JSON.parse(sessionStorage['midday:scroll']),
  );
  const first = await page.evaluate(() => navigation.entries()[0].key);
  expect([version, Object.fromEntries(new Map(entries).get(first))]).toEqual([
    1,
    { '': [0, 500], side: [0, 650], code: [0, 300] },
  ]);
});

test("a first visit shows the page's link, and moves nothing else", async ({ open, page }) => {
  await open(docs(), { at: '/50.html' });
  await expect.poll(placesIn(page)).toEqual([CENTRED, 0, 0]);
});

test('a row of links keeps its place across, and shows the link to the page @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const row = '<style>#side { display: flex; height: 60px } #side a { flex: 0 0 100px }</style>';
  await open(docs({ sidebar: (links) => row + NAV(links) }), { at: '/0.html' });
  const left = () => page.evaluate(() => side.scrollLeft);
  await page.evaluate(() => (side.scrollLeft = 1980));
  await follow({ reader, page }, 'a[href="/20.html"]', 20);
  await expect.poll(left).toBe(1980);
  await follow({ reader, page }, '#far', 50);
  await expect.poll(left).toBe(4950);
});
