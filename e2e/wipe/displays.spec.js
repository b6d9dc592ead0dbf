import { BLOCKS, block, FOUR, header, html, links, onePager } from '../support/pages.js';
import { differences, runsIn } from '../support/pixels.js';
import { expect, test } from '../support/test.js';

for (const deviceScaleFactor of [1.25, 1.5, 2]) {
  test.describe(`at a device pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });
    test('strips meet with no seam, in a top bar and a bottom bar', async ({ open, reader }) => {
      const dock = header('', 'style="top:auto;bottom:13px"');
      await open(html(header() + dock + block(1000.3) + block(2000, 'dark')));
      for (const [y, from] of [
        [971, 0],
        [970, 0],
        [969, 0],
        [941, 0],
        [363, 607],
        [342, 607],
        [341, 607],
      ]) {
        await reader.scroll(y);
        const [top, bottom] = [from + 2, from + 78].map((edge) =>
          Math.round(edge * deviceScaleFactor),
        );
        const runs = runsIn(await reader.picture(), 900, top, bottom);
        expect(runs, `at ${y}`).toMatch(/^red \d+, blue \d+$/);
        expect(
          Math.abs(top + parseInt(runs.slice(4)) - (1000.3 - y) * deviceScaleFactor),
        ).toBeLessThanOrEqual(1.5);
      }
    });
  });
}

test.describe('on a phone @chromium', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });
  test('a swipe wipes and spies, and a tap in the copied strip follows the link', async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(FOUR).replace('id="b"', '$& data-midday-section="dark"'));
    const session = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 200, y }] : [] });
    await reader.scroll(800);
    await touch('touchStart', 500);
    for (let y = 480; y >= 320; y -= 20) await touch('touchMove', y);
    await page.waitForTimeout(200);
    await touch('touchEnd');
    await reader.rest();
    const split = await reader.topOf('#b');
    expect(await reader.column({ x: 350 })).toBe(`red ${split}, blue ${80 - split}`);
    expect(await reader.current()).toBe('b');
    await page.touchscreen.tap(
      (await page.locator('a[href="#c"]').first().boundingBox()).x + 5,
      split < 40 ? 10 : 70,
    );
    await expect.poll(() => reader.topOf('#c')).toBe(80);
  });
});

for (const position of ['fixed', 'sticky']) {
  test(`a ${position} header on a right-to-left page keeps its layout`, async ({
    open,
    reader,
  }) => {
    const css = `header, header[data-midday-variant] { position: ${position}; width: 600px; background: #ddd }`;
    const source = html(header(links('dark') + ' שלום') + BLOCKS, { css, root: 'dir="rtl"' });
    const pictures = [];
    for (const raw of [true, false]) {
      await open(source, { raw });
      await reader.scroll((await reader.topOf('#dark')) - 35);
      pictures.push(await reader.picture());
    }
    expect(differences(...pictures)).toBe(0);
  });
}

test('overscroll past the top does not uncover the default variant', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + block(2000, 'dark')));
  // No engine here bounces, so this reports a negative position as Safari does.
  await page.evaluate(() => {
    Object.defineProperty(window, 'scrollY', { value: -40 });
    document.dispatchEvent(new Event('scroll'));
  });
  expect(await reader.column()).toBe('blue 80');
});

test('each strip of a backdrop-filter header filters the page once, in its own way', async ({
  open,
  reader,
}) => {
  const css = `header[data-midday-variant] { background: none; backdrop-filter: invert(1) }
    header[data-midday-variant=dark] { backdrop-filter: brightness(0) } body { background: #ff0 }`;
  await open(html(header() + BLOCKS, { css }));
  for (const split of [30, 60]) {
    await reader.scroll(1000 - split);
    expect(await reader.column({ to: 90 })).toBe(`blue ${split}, black ${80 - split}, yellow 10`);
  }
});

test('under forced colours, the header is whole mid-wipe @chromium', async ({
  open,
  reader,
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await open(
    html(header('<i style="position:absolute;inset:0;border-left:50px solid"></i>') + BLOCKS),
  );
  await reader.scroll(970);
  expect(await reader.column({ x: 20, to: 90 })).toBe('black 80, white 10');
});

test('in print, there is one header, unmasked and in the default variant @chromium', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + BLOCKS));
  await reader.scroll(970);
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      window.printed = [...document.querySelectorAll('header')].map((element) => [
        element.dataset.middayVariant,
        element.style.cssText,
      ]);
    }),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toEqual([['default', '']]);
  expect(await reader.column()).toBe('red 30, blue 50');
});
