// The wipe of a compiled page is HTML and CSS.
import fc from 'fast-check';
import { block, BLOCKS, header, html } from '../support/pages.js';
import { differences, runsIn } from '../support/pixels.js';
import { expect, NO_SCRIPTS, test as base, variantOf } from './support.js';

// A browser may start with its pointer in the corner, on the header, which then shows whole.
const test = base.extend({
  open: ({ open, page }, use) =>
    use(async (...site) => {
      await open(...site);
      await page.mouse.move(500, 690);
    }),
});

// Firefox reports the script that the policy blocks as an error of the page.
test.afterEach(({ errors }) => {
  errors.splice(0, Infinity, ...errors.filter((error) => !error.includes('blocked a script')));
});

const GHOST = `header[data-midday-variant] { background: none }
  i { position: absolute; left: 890px; width: 20px; height: 80px; background: #f00 } [data-midday-variant=dark] i { left: 0 }`;

for (const [name, body, css, y, colours] of [
  ['a fixed header', header() + BLOCKS, '', 970, 'red 30, blue 50, white 10'],
  [
    'a sticky header',
    header() + BLOCKS,
    'header { position: sticky }',
    1050,
    'red 30, blue 50, white 10',
  ],
  [
    'a header that is sticky at this width alone',
    header() + BLOCKS,
    '@media (min-width: 600px) { header { position: sticky } }',
    1050,
    'red 30, blue 50, white 10',
  ],
  [
    'a fixed header with no "top"',
    header() + BLOCKS,
    'header { top: auto }',
    970,
    'red 30, blue 50, white 10',
  ],
  ['a see-through variant', header('<i></i>') + BLOCKS, GHOST, 970, 'red 30, white 60'],
  [
    'a header that is styled by its id, as a child of the body',
    header('', 'id="bar"') + BLOCKS,
    'body > #bar[data-midday-variant=dark] { background: #000 }',
    970,
    'red 30, black 50, white 10',
  ],
  [
    'a header in a wrapper whose rules are important, in a layer',
    `<div class="wrap">${header()}${BLOCKS}</div>`,
    '@layer base, utilities; @layer utilities { .wrap { display: block !important; min-height: 100vh !important; background: #fff !important } }',
    970,
    'red 30, blue 50, white 10',
  ],
  [
    'a positioned body with a margin',
    header() + BLOCKS,
    'body { position: relative; margin: 40px }',
    1010,
    'red 30, blue 50, white 10',
  ],
  [
    'a body as high as the window',
    header() + BLOCKS,
    'html, body { height: 100% }',
    2950,
    'green 50, red 30, white 10',
  ],
  [
    'a hidden first section',
    header() + BLOCKS,
    '#dark { display: none }',
    970,
    'red 30, green 50, white 10',
  ],
  [
    'a theme',
    header('', 'data-midday-theme="data-theme"') + BLOCKS,
    'header[data-theme=dark] { background: #000 }',
    970,
    'red 30, black 50, white 10',
  ],
  [
    'a see-through variant, after a <div> that only the body closes',
    `${header('<i></i>')}<div>${BLOCKS}`,
    GHOST,
    970,
    'red 30, white 60',
  ],
  [
    "a header that inherits the body's background",
    header() + BLOCKS,
    'body { background: #000 } body > div { background: #fff } header[data-midday-variant=default] { background: inherit }',
    970,
    'black 30, blue 50, white 10',
  ],
  [
    "a header that inherits its wrapper's background",
    `<div id="top">${header()}</div>${BLOCKS}`,
    '#top { background: #000 } header[data-midday-variant=default] { background: inherit }',
    970,
    'black 30, blue 50, white 10',
  ],
]) {
  test(`with no script, the edge is exact for ${name} @webkit`, async ({ open, reader, page }) => {
    await open(html(body, { css }), NO_SCRIPTS);
    await reader.scroll(y);
    expect(await reader.column({ to: 90 })).toBe(colours);
    expect(await variantOf(page)).toBe('default');
  });
}

test('with no script, a sticky header below a hero is in its place before it sticks, and after @firefox @webkit', async ({
  open,
  reader,
  page,
}) => {
  const css = 'header { position: sticky; transition: all 60s }';
  await open(
    html(block(900, 'dark') + header() + block(20) + block(500, 'lime') + block(2000), { css }),
    NO_SCRIPTS,
  );
  for (const [y, colours] of [
    [0, 'white 700'],
    [300, 'white 600, red 80, white 20'],
    [970, 'red 30, green 50, white 620'],
    [880, 'white 20, red 80, white 600'],
    [1450, 'green 50, red 30, white 620'],
  ]) {
    await reader.scroll(y);
    expect(await reader.column({ to: 700 }), `at ${y}`).toBe(colours);
    // The browser looks at the anchors again.
    await page.evaluate((height) => (document.body.style.paddingBottom = `${height}px`), y + 1);
    expect(await reader.column({ to: 700 }), `at ${y}, after a layout`).toBe(colours);
  }
});

test('with no script, each strip shows its own children @main @firefox @webkit', async ({
  open,
  reader,
}) => {
  const css =
    'b { position: absolute; left: 890px; width: 20px; height: 80px; background: #ff0 } b + b { background: #000 }';
  await open(
    html(header('<b data-midday-only="default"></b><b data-midday-only="dark"></b>') + BLOCKS, {
      css,
    }),
    NO_SCRIPTS,
  );
  await reader.scroll(970);
  expect(await reader.column()).toBe('yellow 30, black 50');
});

test('with no script, the original shows whole while it is in use @main @firefox @webkit', async ({
  open,
  reader,
  page,
}) => {
  const css = `header { transition: all 60s } label { display: block; width: 100px; height: 80px } input { display: none }
    nav { display: none; position: absolute; right: 0; top: 80px; width: 200px; height: 100px; background: #ff0 } :checked ~ nav { display: block }`;
  await open(
    html(
      header('<input type="checkbox" id="menu"><label for="menu"></label><nav></nav>') + BLOCKS,
      { css },
    ),
    NO_SCRIPTS,
  );
  await reader.scroll(970);
  await page.mouse.move(50, 40);
  expect(await reader.column()).toBe('red 80');
  await page.mouse.click(50, 40);
  await page.mouse.move(500, 400);
  expect(await reader.column({ to: 190 })).toBe('red 80, yellow 100, white 10');
  await page.mouse.click(50, 40);
  await page.mouse.move(500, 400);
  expect(await reader.column()).toBe('red 30, blue 50');
});

test('with no script, a checkbox that starts checked switches the theme of the page', async ({
  open,
  reader,
  page,
}) => {
  const css = 'body:has(.theme:checked) { background: #000 }';
  await open(
    html(header('<input type="checkbox" class="theme" checked>') + BLOCKS, { css }),
    NO_SCRIPTS,
  );
  await reader.scroll(970);
  expect(await reader.column({ to: 90 })).toBe('red 80, black 10');
  await reader.click('.theme');
  await page.mouse.click(500, 400);
  expect(await reader.column({ to: 90 })).toBe('red 30, blue 50, white 10');
});

test('with no script, a menu that is the target shows', async ({ open, reader }) => {
  const css =
    'nav { display: none; margin-top: 80px; height: 50px; background: #ff0 } nav:target { display: block }';
  await open(html(header('<nav id="menu"></nav>') + BLOCKS, { css }), {
    ...NO_SCRIPTS,
    at: '/#menu',
  });
  expect(await reader.column({ to: 140 })).toBe('red 80, yellow 50, white 10');
});

test('with no script, the copy of a heading looks as that does', async ({ open, reader, page }) => {
  const clip = { x: 0, y: 0, width: 600, height: 80 };
  for (const css of [
    '',
    '#bar h1 { color: #ff0 } h1 + h2 { font-style: italic }',
    ':where(header *) { all: unset; display: revert }',
  ]) {
    const source = html(header('<h1>Name</h1><h2>Motto</h2>', 'id="bar"') + BLOCKS, { css });
    await open(source.replace('h1, h2, h3, h4 { margin: 0 }', ''), NO_SCRIPTS);
    await page.mouse.move(900, 400);
    await reader.scroll(970);
    expect(await reader.column(), css).toBe('red 30, blue 50');
    await reader.scroll(0);
    const copy = await reader.picture(clip);
    await page.mouse.move(900, 40);
    expect(differences(await reader.picture(clip), copy), css).toBe(0);
  }
});

test('with no script, a picture in a variable is found from the sheet that uses it', async ({
  open,
  reader,
}) => {
  const head = '<link rel="stylesheet" href="css/site.css">';
  const square = (fill) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="80"><rect width="2000" height="80" fill="${fill}"/></svg>`;
  await open(
    {
      'index.html': html(header('', 'id="bar"') + BLOCKS, { head }),
      'css/site.css':
        ':root { --icon: url(a.svg) } [data-midday-variant=dark] { --icon: url(b.svg) } #bar { background: var(--icon) }',
      'css/a.svg': square('#ff0'),
      'css/b.svg': square('#000'),
    },
    NO_SCRIPTS,
  );
  await reader.scroll(970);
  await expect.poll(() => reader.column()).toBe('yellow 30, black 50');
});

test('with no script, the header is printed once, whatever a rule says of a <div> @chromium', async ({
  open,
  page,
}) => {
  await open(html(header('Name') + BLOCKS, { css: 'body > div { display: grid }' }), NO_SCRIPTS);
  await expect(page.locator('[data-midday-copy]')).toHaveCount(5);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('header:visible')).toHaveCount(1);
});

test('with no script and a sheet that the build could not read, the original shows', async ({
  open,
  reader,
}) => {
  const head = '<link rel="stylesheet" href="/@/fixtures/html/site.css" media="print">';
  await open(html(header() + BLOCKS, { head }), NO_SCRIPTS);
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 80');
});

test('the window of the opening section reaches above the page, where a bounce uncovers it @webkit', async ({
  open,
  page,
}) => {
  await open(html(header() + block(2000, 'dark')), NO_SCRIPTS);
  const top = await page.evaluate(
    () => document.querySelector('[data-midday-windows]').children[1].getBoundingClientRect().top,
  );
  expect(top).toBe(-4000);
});

test.describe('with scripts switched off @chromium', () => {
  test.use({ javaScriptEnabled: false });
  for (const [name, head, colours] of [
    ['no script', '', 'red 30, blue 50'],
    ['a script', '<script>document.title = 1</script>', 'red 30, blue 50'],
    [
      'a rule for scripts off',
      '<noscript><style>body > #bar[data-midday-variant=dark] { background: #000 }</style></noscript>',
      'red 30, black 50',
    ],
  ]) {
    test(`the wheel wipes the header of a page with ${name}`, async ({ open, reader }) => {
      await open(html(header('', 'id="bar"') + BLOCKS, { head }));
      await reader.wheel(970);
      const column = async () =>
        runsIn(await reader.picture({ x: 900, y: 0, width: 1, height: 80 }), 0);
      await expect.poll(column).toBe(colours);
    });
  }
});

test('when our script takes the written copies away, the header does not fade in', async ({
  open,
  reader,
  page,
}) => {
  const css = 'header { transition: all 60s }';
  await open(html(header() + BLOCKS, { css }));
  const isWritten = () => page.evaluate(() => !!document.querySelector('div[data-midday-windows]'));
  await expect.poll(isWritten).toBe(false);
  await expect.poll(() => reader.column()).toBe('red 80');
});

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    variant: fc.constantFrom('', 'default', 'dark', 'dark', 'lime', 'lime'),
    isHidden: fc.constantFrom(false, false, false, true),
    room: fc.tuple(fc.constantFrom(0, 0, 7, 31), fc.constantFrom(0, 1, 16, 45)),
    children: fc.oneof(
      { maxDepth: 3 },
      fc.constant([]),
      fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    ),
  }),
}));

const markupOf = ({ variant, isHidden, room: [above, below], children }) =>
  `<div ${variant && `data-midday-section="${variant}"`} ${isHidden ? 'hidden' : ''} style="padding:${above}px 0 ${below}px">${children.map(markupOf).join('')}</div>`;

test('random nested and hidden sections give the same strips with no script as with the full runtime', async ({
  open,
  reader,
}) => {
  test.slow();
  const seen = new Set();
  for (const trees of fc.sample(fc.array(tree, { minLength: 3, maxLength: 5 }), {
    seed: 7,
    numRuns: 10,
  })) {
    // A bar as high as the window shows many strips at once.
    const page = html(header() + trees.map(markupOf).join('') + block(2000), {
      css: 'header { left: 800px; height: 700px }',
    });
    const strips = async () => [
      await reader.column({ to: 700 }),
      await reader.scroll(37).then(() => reader.column({ to: 700 })),
    ];
    await open(page, NO_SCRIPTS);
    const compiled = await strips();
    await open(page, { options: { compile: false } });
    await expect.poll(() => reader.scroll(0).then(strips), { message: page }).toEqual(compiled);
    seen.add(compiled[0]);
  }
  expect([...seen].filter((each) => each.split(',').length > 3).length).toBeGreaterThan(4);
});
