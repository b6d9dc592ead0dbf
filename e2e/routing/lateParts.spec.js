// Landings that are right with no part. The project `late-parts` runs them with every part held back.
import { block, header, html, links, onePager } from '../support/pages.js';
import { expect, test as base } from '../support/test.js';
import { delayParts, hasPart, partsFetched } from '../support/parts.js';
import { FIVE, library } from './sites.js';

const IDS = Object.keys(FIVE);

const test = base.extend({
  /** Checks where a target comes to rest. Late parts are held until then, and must not move the page. */
  expectToStay: async ({ page, reader, isLate }, use) => {
    const fetched = partsFetched(page);
    const release = isLate && (await delayParts(page));
    await use(async (selector, top, id) => {
      await expect.poll(() => reader.topOf(selector)).toBe(top);
      await reader.rest();
      await page.evaluate(() => {
        window.moves = 0;
        addEventListener('scroll', () => window.moves++, true);
      });
      if (release) {
        release();
        for (const name of fetched) await expect.poll(() => hasPart(page, name)).toBe(true);
        await reader.rest();
      }
      await expect.poll(reader.current).toBe(id);
      await expect.poll(reader.url).toBe(`/#${id}`);
      expect([await reader.topOf(selector), await page.evaluate('moves')]).toEqual([top, 0]);
    });
  },
});

const SNAPPING = onePager(
  { a: 700, b: 700, c: 700, d: 700, e: 700 },
  { css: 'html { scroll-snap-type: y mandatory } section { scroll-snap-align: start }' },
);
const PANE = onePager(FIVE, { css: 'main { height: 100vh; overflow: auto }' });

const PAGES = {
  'under a header that shrinks in 0.4 s': [
    80,
    onePager(FIVE, {
      css: 'header { height: 140px; transition: height 0.4s } header.small { height: 80px }',
      after: `<script>onscroll = () => document.querySelector('header').classList.toggle('small', scrollY > 200)</script>`,
    }),
  ],
  'by a margin for :target': [120, onePager(FIVE, { css: ':target { scroll-margin-top: 120px }' })],
  "by a heading's spacer": [
    0,
    html(
      header(links(...IDS)) + IDS.map((id) => `<h2 id="${id}">${id}</h2>${block(880)}`).join(''),
      {
        css: 'h2::before { content: ""; display: block; height: 80px; margin-top: -80px }',
      },
    ),
  ],
  'on a section that AOS slides up': [
    80,
    onePager(FIVE, {
      head: '<link rel="stylesheet" href="/@/node_modules/aos/dist/aos.css">',
      after: `${library('aos/dist/aos.js')}<script>AOS.init()</script>`,
    }).replaceAll('<section', '$& data-aos="fade-up"'),
  ],
  'where sections snap': [0, SNAPPING],
  'in a pane': [80, PANE],
};

test.describe('@late', () => {
  for (const [name, [top, markup]] of Object.entries(PAGES)) {
    test(`a deep link lands ${name} @oneKind`, async ({ open, expectToStay }) => {
      await open(markup, { at: '/#c' });
      await expectToStay('#c', top, 'c');
    });

    test(`a click lands ${name} @oneKind`, async ({ open, reader, expectToStay }) => {
      await open(markup);
      await reader.click('a[href="#c"]');
      await expectToStay('#c', top, 'c');
    });
  }

  test("a link from below a pin lands at the pin's start @oneKind", async ({
    open,
    reader,
    expectToStay,
  }) => {
    const after = `${library('gsap/dist/gsap.min.js')}${library('gsap/dist/ScrollTrigger.min.js')}
      <script>ScrollTrigger.create({ trigger: '#b', pin: true, start: 'top top', end: '+=1500' })</script>`;
    await open(onePager(FIVE, { after }));
    await reader.scroll(4400);
    await reader.click('a[href="#b"]');
    await expectToStay('#a', -820, 'b');
  });

  test('Back returns to the section that the reader snapped to @oneKind', async ({
    open,
    reader,
    expectToStay,
  }) => {
    await open(SNAPPING);
    await reader.click('a[href="#c"]');
    await expect.poll(reader.y).toBe(1400);
    await reader.wheel(700);
    await expect.poll(reader.y).toBe(2100);
    await reader.rest();
    await reader.click('a[href="#b"]');
    await expect.poll(reader.y).toBe(700);
    await reader.go(-1);
    await expectToStay('#d', 0, 'd');
  });

  test('Back returns in a pane @oneKind', async ({ open, reader, expectToStay }) => {
    await open(PANE);
    await reader.scroll(3000, 'main');
    await reader.click('a[href="#b"]');
    await expect.poll(() => reader.topOf('#b')).toBe(80);
    await reader.go(-1);
    await expectToStay('#a', -3000, 'd');
  });
});

test('a scroll that is made while the spy waits for a part writes its hash @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const origin = await open(onePager(FIVE, { css: 'html { zoom: 0.75 }' }), {
    headers: { 'Cache-Control': 'no-store' },
  });
  const release = await delayParts(page);
  // A part that is held may hold up `load`.
  await page.goto(`${origin}/?again`, { waitUntil: 'domcontentloaded' });
  await reader.frames();
  await reader.scroll(1000);
  expect([await reader.current(), await reader.url()]).toEqual(['', '/?again']);
  release();
  await expect.poll(reader.url).toBe('/?again#b');
});
