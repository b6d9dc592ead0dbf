import { BLOCKS, block, header, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

test('a boundary splits the header to the pixel @main @firefox @webkit', async ({
  open,
  reader,
  page,
  kind,
}) => {
  await open(html(header() + BLOCKS));
  for (const [y, colours] of [
    [0, 'red 80'],
    [970, 'red 30, blue 50'],
    [930, 'red 70, blue 10'],
    [999, 'red 1, blue 79'],
    [1000, 'blue 80'],
    [1970, 'blue 30, green 50'],
    [2950, 'green 50, red 30'],
    [1500, 'blue 80'],
  ]) {
    await reader.scroll(y);
    expect(await reader.column()).toBe(colours);
  }
  await expect.poll(reader.showsCopies).toBe(false);
  if (kind === 'full') await expect(page.locator('header')).toHaveCount(1);
  expect(await page.locator('header').first().getAttribute('style')).toBeNull();
});

for (const [where, css, pane] of [
  ['the window', ''],
  ['a pane', 'main { height: 100vh; overflow: auto }', 'main'],
]) {
  test(`far boundaries in ${where} are met by a jump, and by steps${pane ? ' @full' : ''}`, async ({
    open,
    reader,
  }) => {
    await open(
      html(`${header()}<main>${block(20_000)}${block(30_000, 'dark')}${block(1000)}</main>`, {
        css,
      }),
    );
    await reader.scroll(49_970, pane);
    expect(await reader.column()).toBe('blue 30, red 50');
    for (let y = 47_000; y >= 20_000; y -= 3000) await reader.scroll(y, pane);
    expect(await reader.column()).toBe('blue 80');
    await reader.scroll(19_999, pane);
    expect(await reader.column()).toBe('red 1, blue 79');
  });
}

test('a stripe and a gap each give three strips @main', async ({ open, reader }) => {
  await open(
    html(
      header() +
        block(1000) +
        block(20, 'dark') +
        block(980) +
        block(500, 'dark') +
        block(20) +
        block(1000, 'dark'),
    ),
  );
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 20, red 30');
  await reader.scroll(2470);
  expect(await reader.column()).toBe('blue 30, red 20, blue 30');
});

test('a copy can show two strips, and two copies can show at once @webkit', async ({
  open,
  reader,
}) => {
  await open(
    html(
      header() +
        block(1000) +
        block(50, 'dark') +
        block(950) +
        block(10, 'dark') +
        block(1000, 'lime'),
    ),
  );
  await reader.scroll(990);
  expect(await reader.column()).toBe('red 10, blue 50, red 20');
  await reader.scroll(1980);
  expect(await reader.column()).toBe('red 20, blue 10, green 50');
});

test('a nested section wins over its parent @main', async ({ open, reader }) => {
  await open(
    html(header() + block(3000, 'dark', block(1000) + block(20, 'lime') + block(10, 'default'))),
  );
  await reader.scroll(970);
  expect(await reader.column()).toBe('blue 30, green 20, red 10, blue 20');
});

test('each named element reacts to its own sections @main', async ({ open, reader }) => {
  const body = `<header data-midday-element="top"></header><header data-midday-element="dock" style="top:auto;bottom:0"></header>
    ${block(1000, 'dark', '', 'data-midday-target="top"')}${block(1000, 'lime', '', 'data-midday-target="dock"')}
    ${block(1000, 'dark', '', 'data-midday-target=" top  dock"')}`;
  await open(html(body));
  expect(await reader.column({ to: 700 })).toBe('blue 80, white 540, red 80');
  await reader.scroll(350);
  expect(await reader.column({ to: 700 })).toBe('blue 80, white 540, red 30, green 50');
  await reader.scroll(1970);
  expect(await reader.column({ to: 700 })).toBe('red 30, blue 50, white 540, blue 80');
});

test('transparent variants do not ghost @firefox', async ({ open, reader }) => {
  const css = `header[data-midday-variant] { background: none }
    i { position: absolute; left: 800px; width: 20px; height: 80px; background: #000 }
    [data-midday-variant=dark] i { left: 850px }`;
  await open(html(header('<i></i>') + BLOCKS, { css }));
  for (const split of [30, 60]) {
    await reader.scroll(1000 - split);
    expect(await reader.column({ x: 810 })).toBe(`black ${split}, white ${80 - split}`);
    expect(await reader.column({ x: 860 })).toBe(`white ${split}, black ${80 - split}`);
  }
});

for (const transition of ['background 5s', 'all 5s']) {
  test(`"transition: ${transition}" does not smear the edge`, async ({ open, reader }) => {
    const css = `header, header * { transition: ${transition}, color 5s }
      header { color: #000 } [data-midday-variant=dark] { color: #ff0 }
      i { position: absolute; left: 800px; height: 80px; border-left: 20px solid }`;
    await open(html(header('<p><i style="top:0"></i></p>') + BLOCKS, { css }));
    for (const split of [70, 30, 20, 60]) {
      await reader.scroll(1000 - split);
      expect(await reader.column()).toBe(`red ${split}, blue ${80 - split}`);
      expect(await reader.column({ x: 810 })).toBe(`black ${split}, yellow ${80 - split}`);
    }
  });
}

test("a copy does not replay the header's entrance, and the header's other transitions run on", async ({
  open,
  reader,
  page,
}) => {
  const css = `header { animation: enter 600ms; transition: outline-offset 60s } @keyframes enter { from { opacity: 0 } }`;
  await open(html(header() + BLOCKS, { css }));
  await page.evaluate(async () => {
    const element = document.querySelector('header');
    await Promise.all(element.getAnimations().map(({ finished }) => finished));
    element.style.outlineOffset = '100px';
  });
  await reader.scroll(970);
  await expect.poll(() => reader.column()).toBe('red 30, blue 50');
  expect(await page.evaluate(() => document.querySelector('header').getAnimations().length)).toBe(
    1,
  );
});

test('a variant that changes the height settles', async ({ open, reader, page, kind }) => {
  await open(
    html(header() + BLOCKS, { css: 'header[data-midday-variant=dark] { height: 120px }' }),
  );
  await reader.scroll(2000 - 50);
  // A compiled page takes one more look once the scroll has come to rest.
  await reader.frames(kind === 'full' ? 5 : 25);
  const changes = await page.evaluate(async () => {
    let count = 0;
    new MutationObserver(() => count++).observe(document.body, { subtree: true, attributes: true });
    await new Promise((resolve) => setTimeout(resolve, 200));
    return count;
  });
  expect(changes).toBe(0);
  expect(await reader.column()).toBe('blue 50, green 30');
});

test.describe('with scripts off @chromium', () => {
  test.use({ javaScriptEnabled: false });
  test('a page that opens on a dark section has a blue header', async ({ open, reader }) => {
    await open(
      html(
        `<a href="#main" hidden>Skip</a>${header()}<main id="main">${block(1000, 'dark')}</main>`,
      ),
    );
    const { data } = await reader.picture({ x: 900, y: 40, width: 1, height: 1 });
    expect([...data]).toEqual([0, 0, 255, 255]);
  });
});
