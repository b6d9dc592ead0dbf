import { FOUR, html, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

test('a clicked link is current at once, and no other lights up on the way @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR));
  await page.evaluate(() => {
    Object.assign(window, { seen: [], positions: [] });
    let isPainted = false;
    // The frame after the first, so that the order of callbacks in that one does not matter.
    const afterPaint = (step) => requestAnimationFrame(() => requestAnimationFrame(step));
    addEventListener('click', () => afterPaint(() => (isPainted = true)), true);
    addEventListener('midday:spy', ({ detail }) => seen.push({ ...detail, isPainted }));
    addEventListener('scroll', () => positions.push(scrollY));
  });
  await reader.click('a[href="#d"]');
  await expect.poll(reader.y).toBe(2920);
  expect(await page.evaluate(() => seen)).toEqual([{ id: 'd', previousId: 'a', isPainted: false }]);
  // It glides.
  expect(await page.evaluate(() => positions[0])).toBeLessThan(2000);
});

test('a clicked link stays current at the end of the page, until the reader scrolls @noWebKit @main', async ({
  open,
  reader,
}) => {
  await open(onePager({ a: 900, b: 900, c: 150, d: 150, e: 150 }));
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1550);
  await reader.frames(30);
  expect(await reader.current()).toBe('c');
  await reader.click('a[href="#d"]');
  await reader.frames(30);
  expect(await reader.current()).toBe('d');
  await reader.wheel(-600);
  await expect.poll(reader.current).toBe('b');
});

test('a scroll that is stopped on the way gives up the clicked link @noWebKit @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR));
  await page.evaluate(() =>
    addEventListener('scroll', () => scrollTo({ top: 1200, behavior: 'instant' }), { once: true }),
  );
  await reader.click('a[href="#d"]');
  await expect.poll(reader.current).toBe('b');
  expect(await reader.y()).toBeLessThan(1900);
});

for (const zoom of [1, 1.1, 0.9]) {
  test(`fractional heights at zoom ${zoom} never select the neighbour${zoom !== 1 ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const heights = { a: 800.4, b: 733.33, c: 777.77, d: 901.5, e: 1000 };
    await open(onePager(heights, { css: `main { zoom: ${zoom} } header { height: 79.6px }` }), {
      options: { behavior: 'instant' },
    });
    for (const id of ['b', 'c', 'd', 'e']) {
      await reader.click(`a[href="#${id}"]`);
      await reader.frames();
      expect(await reader.current()).toBe(id);
      // The same position, reached from above with no click to hold the link.
      const y = await page.evaluate(() => scrollY);
      await reader.scroll(0);
      await reader.scroll(y);
      expect(await reader.current()).toBe(id);
    }
  });
}

const SIDE_NAV = `<nav data-midday-spy style="position:fixed;right:30px;top:300px">${links('a', 'b')}</nav>`;

for (const [source, top, markup, options] of [
  [
    'the option',
    120,
    onePager(FOUR, { css: 'html { scroll-padding-top: 30px }' }),
    { offset: 120 },
  ],
  [
    'the attribute',
    150,
    onePager(FOUR, { attributes: 'data-midday-offset="150"' }),
    { offset: 120 },
  ],
  [
    'scroll-padding and scroll-margin',
    110,
    onePager(FOUR, { css: 'html { scroll-padding-top: 60px } #b { scroll-margin-top: 50px }' }),
  ],
  [
    "the header, where the author's padding is for a bar above that",
    112,
    onePager(FOUR, { css: 'html { scroll-padding-top: 32px } header { top: 32px }' }),
  ],
  [
    'the attribute, though that leaves the content covered',
    32,
    onePager(FOUR, { css: 'header { top: 32px }', attributes: 'data-midday-offset="32"' }),
  ],
  [
    "the author's short padding, where the content starts lower",
    32,
    onePager(FOUR, {
      css: 'html { scroll-padding-top: 32px } header { top: 32px } section { padding-top: 90px }',
    }),
  ],
  [
    'a bar that is not ours',
    60,
    html(
      `<div style="position:fixed;top:0;width:100%;height:60px"></div>${SIDE_NAV}${sections(FOUR)}`,
    ),
  ],
  [
    'a sticky bar that is not stuck yet',
    80,
    html(
      `<p style="height:100px"></p><header style="position:sticky"></header>${SIDE_NAV}${sections(FOUR)}`,
    ),
  ],
  [
    'nothing, with only a bottom bar',
    0,
    onePager(FOUR, { css: 'header { top: auto; bottom: 0 }' }),
  ],
]) {
  test(`the offset for landing and for the line comes from ${source}`, async ({ open, reader }) => {
    await open(markup, { options });
    await reader.click('a[href="#b"]');
    await expect.poll(() => reader.topOf('#b')).toBe(top);
    await reader.rest();
    // Any sooner, and our scroll below could pass for the browser's jump to the hash.
    await reader.frames(5);
    const y = await reader.y();
    await reader.scroll(y - 15);
    expect(await reader.current()).toBe('a');
    await reader.scroll(y);
    expect(await reader.current()).toBe('b');
  });
}

test('a section lands under a header that shrinks on the way', async ({ open, reader }) => {
  const after = `<script>onscroll = () => (document.querySelector('header').style.height = scrollY > 100 ? '50px' : '')</script>`;
  await open(onePager(FOUR, { after }));
  await reader.click('a[href="#c"]');
  await expect.poll(() => reader.topOf('#c')).toBe(50);
  expect(await reader.current()).toBe('c');
});

test('the active class and data-active come from attributes @noWebKit @main', async ({
  open,
  reader,
  page,
}) => {
  await open(
    onePager(FOUR, { attributes: 'data-midday-active-class="on lit" data-midday-active-attr' }),
  );
  await reader.scroll(1000);
  await expect(page.locator('a.on.lit[data-active]')).toHaveText('b');
  await expect(page.locator('a[class], [data-active]')).toHaveCount(1);
});

test('a click is instant under reduced motion, whatever the CSS says @chromium', async ({
  open,
  reader,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(onePager(FOUR, { css: 'html { scroll-behavior: smooth }' }));
  await page.evaluate(() => addEventListener('scroll', () => (window.seen ??= []).push(scrollY)));
  await reader.click('a[href="#d"]');
  await reader.rest();
  expect(await page.evaluate(() => window.seen)).toEqual([2920]);
});
