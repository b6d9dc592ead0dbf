// Pages whose sections a library, or the CSS, moves in its own way.
import { FIVE, library } from '../routing/sites.js';
import { header, html, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const gsap = (code) =>
  ['gsap', 'ScrollTrigger', 'ScrollSmoother']
    .map((name) => library(`gsap/dist/${name}.min.js`))
    .join('') + `<script>gsap.registerPlugin(ScrollTrigger, ScrollSmoother); ${code}</script>`;
const PIN = "ScrollTrigger.create({ trigger: '#b', pin: true, start: 'top top', end: '+=1500' })";

async function expectAt(reader, places) {
  for (const [y, id] of places) {
    await reader.scroll(y);
    const state = async () => [await reader.current(), await reader.url()];
    await expect.poll(state, { message: `at ${y}` }).toEqual([id, y ? `/#${id}` : '/']);
  }
}

test("a pinned section is current for the whole pin, and its link leads to the pin's start @full", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE, { after: gsap(PIN) }));
  await expectAt(reader, [
    [900, 'b'],
    [2100, 'b'],
  ]);
  // The spy looks for its sections again, in the middle of the pin.
  await page.evaluate(() => {
    ScrollTrigger.refresh();
    lead.id = 'other';
  });
  await expectAt(reader, [
    [2000, 'b'],
    [3000, 'b'],
    [3300, 'c'],
    [700, 'a'],
  ]);
  for (const from of [4000, 2100, 0]) {
    await reader.scroll(from);
    await reader.click('a[href="#b"]');
    await expect.poll(reader.y, { message: `from ${from}` }).toBe(820);
    await reader.rest();
    expect([await reader.y(), await reader.current()]).toEqual([820, 'b']);
  }
});

const smoothed = (code = '') =>
  html(
    `${header(links(...Object.keys(FIVE)))}<div id="smooth-wrapper"><div id="smooth-content">${sections(FIVE)}</div></div>` +
      gsap(`ScrollSmoother.create({ smooth: 0.2 }); ${code}`),
  );

test('under ScrollSmoother the link and the URL follow, also through a pin @full', async ({
  open,
  reader,
}) => {
  await open(smoothed());
  await expectAt(reader, [
    [1000, 'b'],
    [3800, 'e'],
    [1900, 'c'],
    [0, 'a'],
  ]);
  await open(smoothed(PIN));
  await expectAt(reader, [
    [2100, 'b'],
    [3400, 'c'],
    [1000, 'b'],
    [500, 'a'],
  ]);
});

test('under ScrollSmoother a link lands, and the page can be scrolled back to its top @full @noWebKit', async ({
  open,
  reader,
}) => {
  await open(smoothed());
  await reader.click('a[href="#c"]');
  await expect.poll(() => reader.topOf('#c')).toBe(80);
  await expect.poll(reader.y).toBe(1720);
  await reader.wheel(-2000);
  await expect.poll(() => reader.topOf('#a')).toBe(0);
  await expect.poll(async () => [await reader.current(), await reader.url()]).toEqual(['a', '/']);
});

for (const [name, css, pane] of [
  ['the window', ''],
  ['a pane', 'main { height: 900px; overflow: auto }', 'main'],
]) {
  test(`under html { zoom }, the line and the landing in ${name} are at the header's edge @full @firefox`, async ({
    open,
    reader,
  }) => {
    await open(onePager(FIVE, { css: `html { zoom: 0.75 } ${css}` }));
    // A zoomed page is spied once its part has come.
    await expect.poll(reader.current).toBe('a');
    const unit = pane ? 1 : 0.75;
    for (const [y, id] of [
      [812, 'a'],
      [820, 'b'],
    ]) {
      await reader.scroll(y * unit, pane);
      expect(await reader.current()).toBe(id);
    }
    await reader.click('a[href="#d"]');
    await expect.poll(() => reader.topOf('#d')).toBe(60);
    await reader.frames(20);
    expect([await reader.topOf('#d'), await reader.current()]).toEqual([60, 'd']);
  });
}

test('of sticky sections that stack below the line, the uppermost is current @full', async ({
  open,
  reader,
}) => {
  await open(
    onePager(FIVE, { css: 'section { position: sticky; top: 100px; background: white }' }),
  );
  await expectAt(reader, [
    [2700, 'd'],
    [1000, 'b'],
    [3800, 'e'],
    [1900, 'c'],
  ]);
});

const BOOTSTRAP = library('bootstrap/dist/js/bootstrap.bundle.min.js');
const themed = (attributes, after = '') =>
  html(
    `<header ${attributes}>${links(...Object.keys(FIVE)).replaceAll('<a', '<a class="nav-link"')}</header>${sections(FIVE)}${after}`,
  );

test("in place of Bootstrap's spy, ours gives its class to the same links @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  const active = page.locator('body > header .nav-link.active');
  await open(themed('data-midday-element data-midday-active-class="active"', BOOTSTRAP));
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1720);
  await expect(active).toHaveText(['c']);
  await reader.scroll(1000);
  await expect(active).toHaveText(['b']);
});

test("with an offset of 0, a template's own spy agrees with ours @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  const after = `${library('jquery/dist/jquery.min.js')}<script>$(window).on('scroll', () => {
    const id = $('section').filter((_, each) => $(each).offset().top <= scrollY).last().attr('id');
    $('.nav-link').removeClass('active').filter('[href="#' + id + '"]').addClass('active');
  })</script>`;
  await open(themed('data-midday-element data-midday-offset="0"', after));
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1800);
  await expect(page.locator('body > header .active[aria-current]')).toHaveText(['c']);
});
