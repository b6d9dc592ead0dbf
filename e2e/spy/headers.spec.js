// Headers that change, and the offset that they give.
import { FIVE, library } from '../routing/sites.js';
import { header, html, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

async function expectLanded(reader, id, top) {
  await expect.poll(() => reader.topOf(`#${id}`)).toBe(top);
  await reader.rest();
  expect([await reader.topOf(`#${id}`), await reader.current('header')]).toEqual([top, id]);
}

const FIXED_LATER = onePager(FIVE, {
  css: 'header { position: absolute } header.stuck { position: fixed }',
  after: `<script>onscroll = () => document.querySelector('header').classList.toggle('stuck', scrollY > 100)</script>`,
});

test('a header that a script fixes once the page scrolls sets the landing and the line', async ({
  open,
  reader,
}) => {
  await open(FIXED_LATER);
  await reader.click('a[href="#c"]');
  await expectLanded(reader, 'c', 80);
  await reader.scroll(0);
  expect(await reader.y()).toBe(0);
  await reader.scroll(820);
  expect(await reader.current()).toBe('b');
  await open(FIXED_LATER, { at: '/#c' });
  await expectLanded(reader, 'c', 80);
});

const SIDE = `<nav data-midday-spy style="position:fixed;right:30px;top:300px">${links('b', 'd')}</nav>`;

for (const hidden of ['transform: translateY(-100%)', 'top: -80px', 'opacity: 0']) {
  test(`a header that hides on the way down by "${hidden}" leaves no gap, and covers nothing on the way up @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    await open(
      onePager(FIVE, {
        css: `header { transition: 0.2s } header.headroom--unpinned { ${hidden} }`,
        after: `${SIDE}${library('headroom.js/dist/headroom.min.js')}<script>new Headroom(document.querySelector('header')).init()</script>`,
      }),
    );
    await page.waitForSelector('.headroom--top');
    await reader.click('nav a[href="#d"]');
    await expectLanded(reader, 'd', 0);
    await reader.click('nav a[href="#b"]');
    await expectLanded(reader, 'b', 80);
  });
}

for (const position of ['sticky', 'fixed']) {
  test(`typing, Tab and focus() in a ${position} header leave the page still @noWebKit @firefox`, async ({
    open,
    reader,
    page,
  }) => {
    await open(
      onePager(FIVE, {
        nav: '<input><button>Go</button>',
        css: `header { position: ${position} }`,
      }),
    );
    await reader.scroll(2200);
    await reader.click('input');
    await page.keyboard.type('midday');
    await page.keyboard.press('Tab');
    await page.evaluate(() => document.querySelector('a[href="#e"]').focus());
    await page.keyboard.press('Shift+Tab');
    await reader.rest();
    expect([await reader.y(), await page.inputValue('input')]).toEqual([2200, 'midday']);
    await page.keyboard.press('Enter');
    await expectLanded(reader, 'd', 80);
  });
}

test("the author's padding wins whenever it comes, and ours is not taken for theirs @webkit", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  for (const [selector, style, top] of [
    ['header', 'height: 50px', 50],
    ['html', 'scroll-padding-top: 120px', 120],
    ['html', '', 50],
  ]) {
    await page.locator(selector).evaluate((element, css) => (element.style = css), style);
    await reader.frames();
    await page.evaluate(() => c.scrollIntoView());
    expect(await reader.topOf('#c')).toBe(top);
  }
});

test('each nav lands at its own offset, with no second move', async ({ open, reader, page }) => {
  await open(onePager(FIVE, { after: SIDE.replace('<nav', '$& data-midday-offset="200"') }));
  await page.evaluate(() =>
    addEventListener('scroll', () => (window.furthest = Math.max(window.furthest ?? 0, scrollY))),
  );
  await reader.click('nav a[href="#b"]');
  await expect.poll(reader.y).toBe(700);
  await reader.rest();
  expect(await page.evaluate(() => furthest)).toBe(700);
  await reader.click('header a[href="#d"]');
  await expectLanded(reader, 'd', 80);
});

for (const closed of [
  'header { transform: translateY(-100%) }',
  'nav { translate: 100% }',
  'nav { visibility: hidden }',
]) {
  test(`a drawer that is closed by "${closed}" is not scrolled to its current link`, async ({
    open,
    reader,
    page,
  }) => {
    const css = `nav { position: fixed; inset: 0; max-height: 200px; overflow: auto } nav a { display: block } ${closed}`;
    const drawer = `<nav><button>Close</button>${links(...Object.keys(FIVE))}</nav>`;
    await open(html(header(drawer) + sections(FIVE), { css }));
    await reader.scroll(3700);
    await reader.frames();
    expect(await reader.current()).toBe('e');
    expect(await page.locator('nav').evaluate((nav) => nav.scrollTop)).toBe(0);
  });
}

test('the links of a data-midday-auto element are spied @full', async ({ open, reader }) => {
  await open(onePager(FIVE).replace('data-midday-element', 'data-midday-auto'));
  await reader.click('a[href="#c"]');
  await expectLanded(reader, 'c', 80);
});
