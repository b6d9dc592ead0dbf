import { BLOCKS, block, header, html } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';

const SAME_LOOK = 'header, header[data-midday-variant] { background: #ddd }';
const BOOTSTRAP =
  '<link rel="stylesheet" href="/@/node_modules/bootstrap/dist/css/bootstrap.min.css">';
const navbar = (
  position,
) => `<nav class="navbar navbar-expand ${position} bg-body-tertiary" data-midday-element><div class="container">
  <a class="navbar-brand" href="/">Brand</a><ul class="navbar-nav me-auto"><li class="nav-item"><a class="nav-link" href="/a">About</a></li></ul>
  <form class="d-flex"><input class="form-control me-2" placeholder="Search"><button class="btn btn-primary">Go</button></form></div></nav>`;

// Where the variants look alike, a wiping page must look just as the untouched one does.
for (const [name, top, css, head] of [
  [
    'a padded flex header',
    header('<b>Logo</b><a href="/a">A</a>'),
    'header { display: flex; justify-content: space-between; align-items: center; padding: 0 40px; box-sizing: border-box }',
  ],
  [
    'a header styled by "#id > div"',
    header('<div>One</div><div>Two</div>', 'id="top"'),
    '#top > div { float: right; width: 30%; padding: 20px; border: 2px solid }',
  ],
  [
    'a page using "header + main"',
    header('Text'),
    'header + main { border-left: 100px solid #0f0; margin-top: 5px }',
  ],
  [
    'a header with no "top"',
    header('Text'),
    'header { top: auto; left: auto; right: auto; width: 100% }',
  ],
  [
    'a centred pill',
    header('Text'),
    'header { top: 12px; left: 50%; right: auto; width: 400px; transform: translateX(-50%) }',
  ],
  ['a header centred by margins', header('Text'), 'header { max-width: 600px; margin: 8px auto }'],
  ['a fixed Bootstrap navbar', navbar('fixed-top'), '', BOOTSTRAP],
  ['a sticky Bootstrap navbar', navbar('sticky-top'), '', BOOTSTRAP],
]) {
  // WebKit smooths the round corners of Bootstrap's button differently in a copy.
  test(`${name} keeps its exact layout${head ? ' @noWebKit' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const source = html(`${top}<main>${BLOCKS}</main>`, { css: SAME_LOOK + css, head });
    const look = async () => {
      await reader.scroll((await reader.topOf('#dark')) - 30);
      return {
        picture: await reader.picture(),
        height: await page.evaluate(() => document.documentElement.scrollHeight),
      };
    };
    await open(source, { raw: true });
    const plain = await look();
    await open(source);
    const wiped = await look();
    await expect.poll(reader.showsCopies).toBe(true);
    expect(wiped.height).toBe(plain.height);
    expect(differences(wiped.picture, plain.picture)).toBe(0);
  });
}

const STICKY = 'header { position: sticky }';

test('a sticky header wipes, also in a grid and under a transformed ancestor @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  for (const style of ['', 'display:grid;gap:20px', 'transform:translateX(0)']) {
    await open(
      html(`<div style="margin:50px 50px 0;${style}">${header()}<main>${BLOCKS}</main></div>`, {
        css: STICKY,
      }),
    );
    const height = await page.evaluate(() => document.documentElement.scrollHeight);
    const boundary = await reader.topOf('#dark');
    for (const split of [30, 60]) {
      await reader.scroll(boundary - split);
      await expect
        .poll(() => reader.column({ to: 90 }))
        .toBe(`red ${split}, blue ${80 - split}, white 10`);
      await expect.poll(() => reader.column({ x: 970 })).toBe('white 80');
    }
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
  }
});

test('a sticky bottom bar wipes in its place @firefox', async ({ open, reader }) => {
  const css = 'header { position: sticky; top: auto; bottom: 0 }';
  await open(html(BLOCKS + header() + block(500), { css }));
  for (const split of [30, 60]) {
    await reader.scroll(380 - split);
    expect(await reader.column({ to: 700 })).toBe(`white 620, red ${split}, blue ${80 - split}`);
  }
});

test('sections in a scrolling pane are found with no option @full @main @firefox', async ({
  open,
  reader,
}) => {
  await open(html(`${header()}<main style="height:100vh;overflow:auto">${BLOCKS}</main>`));
  await reader.scroll(970, 'main');
  await expect.poll(() => reader.column()).toBe('red 30, blue 50');

  await open(
    html(
      `${block(100)}<main style="height:400px;overflow:auto">${header()}${BLOCKS}</main>${block(1000)}`,
      { css: STICKY },
    ),
  );
  await reader.scroll(1050, 'main');
  await reader.scroll(60);
  await expect.poll(() => reader.column({ to: 130 })).toBe('white 40, red 30, blue 50, white 10');
});

test('a section scrolled out of its pane does not reach a header above the pane @full', async ({
  open,
  reader,
}) => {
  await open(
    html(`${header()}<main style="margin-top:60px;height:500px;overflow:auto">${BLOCKS}</main>`),
  );
  await reader.scroll(1500, 'main');
  await expect.poll(() => reader.column()).toBe('red 60, blue 20');
});

test('the body may be the scroller, or only hide its overflow @full', async ({ open, reader }) => {
  await open(
    html(header() + BLOCKS, {
      css: 'html { overflow: hidden; height: 100% } body { overflow: auto; height: 100% }',
    }),
  );
  await reader.scroll(970, 'body');
  expect(await reader.column()).toBe('red 30, blue 50');
  await open(
    html(header() + BLOCKS, { css: 'html, body { height: 100% } body { overflow-x: hidden }' }),
  );
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 50');
});

test('sticky sections that stack are followed where they are @full', async ({ open, reader }) => {
  const css = '[data-midday-section] { position: sticky; top: 0 }';
  await open(
    html(header() + block(700, 'dark') + block(1000) + block(700, 'lime') + block(1000), { css }),
  );
  await reader.scroll(1670);
  expect(await reader.column()).toBe('blue 30, green 50');
});

test("a copy shows a nav scrolled as far as the original's @full", async ({
  open,
  reader,
  page,
}) => {
  const nav =
    '<nav style="overflow:auto;scrollbar-width:none;height:80px"><p style="margin:0 0 0 1500px;width:500px;height:80px;background:#ff0"></p></nav>';
  await open(html(header(nav) + BLOCKS));
  await reader.scroll(970);
  await page.evaluate(() => (document.querySelector('nav').scrollLeft = 1000));
  expect(await reader.column()).toBe('yellow 80');
});
