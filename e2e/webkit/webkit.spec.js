import { expect, test } from '@playwright/test';
import { block, BLOCKS, FOUR, header, html, onePager } from '../support/pages.js';
import { useWebKit } from '../support/webkit.js';

const webkit = useWebKit();

async function expectColumns(cases, where) {
  for (const [y, colours] of cases) {
    await webkit.scroll(y);
    expect(await webkit.column(where)).toBe(colours);
  }
}

for (const [name, css] of [
  ['fixed', ''],
  ['with "transition: all"', 'header { transition: all 5s }'],
]) {
  test(`boundaries, stripes and nested sections split a header to the pixel: ${name}`, async () => {
    await webkit.open(
      html(
        header() +
          BLOCKS +
          block(20, 'dark') +
          block(980) +
          block(3000, 'dark', block(500) + block(20, 'default')),
        { css },
      ),
    );
    await expectColumns([
      [0, 'red 80'],
      [970, 'red 30, blue 50'],
      [980, 'red 20, blue 60'],
      [930, 'red 70, blue 10'],
      [1500, 'blue 80'],
      [1970, 'blue 30, green 50'],
      [3970, 'red 30, blue 20, red 30'],
      [5470, 'blue 30, red 20, blue 30'],
    ]);
  });
}

test('a sticky header and headless variants wipe', async () => {
  await webkit.open(html(header() + BLOCKS, { css: 'header { position: sticky }' }));
  await expectColumns([[1050, 'red 30, blue 50']]);
  await webkit.open(
    html(
      header('<div data-midday-variant="default"></div><div data-midday-variant="dark"></div>') +
        BLOCKS,
      { css: 'header div { position: absolute; inset: 0 }' },
    ),
  );
  await expectColumns([[970, 'red 30, blue 50']]);
});

test('transparent variants do not ghost', async () => {
  const css =
    'header[data-midday-variant] { background: none } [data-midday-variant=dark] i { position: absolute; inset: 0; background: #000 }';
  await webkit.open(html(header('<i></i>') + BLOCKS, { css }));
  await expectColumns([
    [970, 'white 30, black 50'],
    [940, 'white 60, black 20'],
  ]);
});

test('a link takes one click in either strip, and a dropdown shows whole', async () => {
  const css =
    'a { width: 100px } p { display: none; position: absolute; top: 50px; margin: 0; width: 100px; height: 200px; background: #ff0 } a:hover p { display: block }';
  await webkit.open(
    html(
      header(
        '<a href="/x" onclick="window.clicks = (window.clicks ?? 0) + 1; return false">x<p></p></a>',
      ) + BLOCKS,
      { css },
    ),
  );
  for (const [scroll, y] of [
    [1500, 40],
    [970, 10],
    [970, 60],
  ]) {
    await webkit.scroll(scroll);
    await webkit.click(50, y);
  }
  expect(await webkit.evaluate('clicks')).toBe(3);
  expect(await webkit.column({ x: 80, to: 260 })).toBe('red 30, blue 20, yellow 200, white 10');
  await webkit.hover(500, 500);
});

const state = () =>
  webkit
    .evaluate(
      `[Math.round(scrollY), document.querySelector('[aria-current]')?.text, location.pathname + location.hash]`,
    )
    .catch(String);

for (const [mode, restoration] of [
  ['hash', false],
  ['hash', true],
  ['path', true],
]) {
  test(`spy and ${mode} routing${restoration ? ' with restoration' : ''}: deep link, scroll, click, Back and reload`, async () => {
    const at = (id) => (mode === 'hash' ? `/#${id}` : `/${id}/`);
    const options = { routing: { mode, trailingSlash: true }, restoration };
    await webkit.open(onePager(FOUR, { css: 'header a { width: 80px }' }), {
      at: at('c'),
      options,
    });
    await expect.poll(state).toEqual([1920, 'c', at('c')]);
    await new Promise((resolve) => setTimeout(resolve, 300));
    await webkit.scroll(1234);
    await expect.poll(state).toEqual([1234, 'b', at('b')]);
    await webkit.click(350, 40);
    await expect.poll(state).toEqual([2920, 'd', at('d')]);
    await webkit.evaluate('history.back()');
    await expect.poll(state).toEqual([1234, 'b', at('b')]);
    await webkit.reload();
    await expect.poll(state).toEqual([1234, 'b', at('b')]);
  });
}
