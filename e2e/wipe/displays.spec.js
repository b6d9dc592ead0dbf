import { BLOCKS, block, FOUR, header, html, links, onePager } from '../support/pages.js';
import { differences, runsIn } from '../support/pixels.js';
import { readerOf } from '../support/reader.js';
import { expect, test } from '../support/test.js';

for (const ratio of [1.25, 1.5, 2]) {
  test.describe(`at a device pixel ratio of ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio });
    test('strips meet with no seam, also in a bar that starts between pixels', async ({
      open,
      page,
      playwright,
      browserName,
      launchOptions,
    }) => {
      const origin = await open(
        html(header() + header('', 'style="top:101px"') + block(1000.3) + block(2000, 'dark')),
      );
      // Chromium's emulation scales a finished layout. A real screen's ratio is part of the layout.
      const args = [...(launchOptions.args ?? []), `--force-device-scale-factor=${ratio}`];
      const real =
        browserName === 'chromium' &&
        (await playwright.chromium.launch({ ...launchOptions, args }));
      const screen = real
        ? await real.newPage({ viewport: null, deviceScaleFactor: undefined })
        : page;
      const reader = readerOf(screen);
      await screen.goto(origin);
      expect(await screen.evaluate(() => devicePixelRatio)).toBe(ratio);
      for (const [y, from] of [
        [971, 0],
        [970, 0],
        [941, 0],
        [870, 101],
        [848, 101],
        [847, 101],
      ]) {
        await reader.scroll(y);
        const [top, bottom] = [from + 2, from + 78].map((edge) => Math.round(edge * ratio));
        const runs = runsIn(await reader.picture(), 300, top, bottom);
        expect(runs, `at ${y}`).toMatch(/^red \d+, blue \d+$/);
        expect(Math.abs(top + parseInt(runs.slice(4)) - (1000.3 - y) * ratio)).toBeLessThanOrEqual(
          1.5,
        );
      }
      if (real) await real.close();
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
    Object.defineProperty(document.scrollingElement, 'scrollTop', { value: -40 });
    document.dispatchEvent(new Event('scroll'));
  });
  expect(await reader.column()).toBe('blue 80');
});

// Firefox's screenshots leave out backdrop filters.
test('each strip of a backdrop-filter header filters the page once, in its own way @chromium', async ({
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
      window.printed = [...document.querySelectorAll('header:not([data-midday-windows] *)')].map(
        (element) => [element.dataset.middayVariant, element.style.cssText],
      );
    }),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toEqual([['default', '']]);
  expect(await reader.column()).toBe('red 30, blue 50');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('[data-midday-windows] header').filter({ visible: true })).toHaveCount(
    0,
  );
});
