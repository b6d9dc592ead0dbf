import { block, html, library } from '../support/pages.js';
import { BAR, box, title } from '../support/pictures.js';
import { shows } from '../support/sharedSpec.js';
import { expect, test } from '../support/test.js';
import { judgeTheme } from '../support/themes.js';

/** Its pixels are not read. */
const CANVAS = '<canvas style="position:absolute;width:100%;height:100%"></canvas>';

/** Each is 400px high. */
const BLOCKS = [
  ['a hex colour', box('background:#123'), 'dark'],
  ['a light colour', box('background:#eee'), 'default'],
  ['oklch()', box('background:oklch(25% 0.1 260)'), 'dark'],
  ['a light lab()', box('background:lab(90 5 5)'), 'default'],
  ['a wide-gamut colour', box('background:color(display-p3 0.1 0 0.3)'), 'dark'],
  ['a faint black over the white page', box('background:rgb(0 0 0 / 10%)'), 'default'],
  ['a strong black over the white page', box('background:hsl(0 0% 0% / 80%)'), 'dark'],
  ['a faint white over black', box('background:#000', box('background:#fff2')), 'dark'],
  ['a faint block', box('background:#000;opacity:.2'), 'default'],
  ['a row of dark tiles', box('display:flex', box('flex:1;background:#000').repeat(4)), 'dark'],
  ['a block in a frame', box('overflow:hidden', box('height:800px;background:#000')), 'dark'],
  ['where that block is cut off', box(''), 'default'],
  [
    'the upper of two in one cell',
    box(
      'display:grid',
      box('grid-area:1/1;z-index:1;background:#000') + box('grid-area:1/1;background:#fff'),
    ),
    'dark',
  ],
  ['a hidden block', box('background:#000;visibility:hidden'), 'default'],
  [
    'a dark button',
    box('', '<button style="width:200px;height:400px;background:#000"></button>'),
    'default',
  ],
  [
    'a small light card on black',
    box('background:#000', box('width:300px;background:#fff')),
    'dark',
  ],
  [
    'a wide light card on black',
    box('background:#000', box('margin:0 50px;background:#fff')),
    'default',
  ],
  [
    'a wrapper with no box',
    `<div style="display:contents">${box('background:#000')}</div>`,
    'dark',
  ],
  ['a canvas beside white text', box('position:relative', CANVAS + title('#fff')), 'dark'],
  ['a canvas beside black text', box('position:relative', CANVAS + title('#111')), 'default'],
  [
    'a canvas with a white card first',
    box(
      'position:relative',
      `${CANVAS}<div style="width:99px;background:#fff">${title('#000')}</div><p style="color:#fff">Text</p>`,
    ),
    'dark',
  ],
  [
    'a block over the one after it',
    box('', box('background:#000;position:relative') + box('background:#fff;margin-top:-400px')),
    'dark',
  ],
  [
    'a <video> in a wrapper',
    box(
      'position:relative',
      `<div style="position:absolute;inset:0"><video style="display:block;width:100%;height:100%"></video></div>${title('#fff')}`,
    ),
    'dark',
  ],
  ['a pseudo-element', `<div class="veiled" style="height:400px">${title('#fff')}</div>`, 'dark'],
  [
    'a light named section',
    '<div data-midday-section="lime" style="height:400px;background:#fff"></div>',
    'lime',
  ],
  [
    'a dark block in a named section',
    `<div data-midday-section="default">${box('background:#000')}</div>`,
    'default',
  ],
];

test('each kind of block gives the variant that suits its paint @full', async ({
  open,
  reader,
  page,
}) => {
  const css =
    '.veiled { position: relative } .veiled::before { content: ""; position: absolute; inset: 0; background: #000a }';
  await open(html(BAR + BLOCKS.map(([, markup]) => markup).join('') + block(700), { css }));
  const worn = [];
  for (const [index, [name]] of BLOCKS.entries()) {
    await reader.scroll(index * 400 + 160);
    worn.push([name, await page.locator('header').first().getAttribute('data-midday-variant')]);
  }
  expect(worn).toEqual(BLOCKS.map(([name, , variant]) => [name, variant]));
});

test('the edge is at the block’s edge, in a pane and with the plain script too @full', async ({
  open,
  reader,
}) => {
  const content = block(5000) + box('background:#000') + block(1000);
  await open(html(BAR + content));
  await reader.scroll(4970);
  expect(await reader.column()).toBe('red 30, blue 50');
  await open(
    html(`${BAR}<main style="height:100vh;overflow:auto">${content}</main>`, {
      head: '<script src="/@/dist/midday.global.js"></script>',
    }),
    { raw: true },
  );
  await reader.scroll(5370, 'main');
  expect(await reader.column()).toBe('blue 30, red 50');
});

test('two names are the variants for light and for dark content @full @main', async ({
  open,
  reader,
  page,
}) => {
  const content = block(1000) + box('background:#000') + block(1000);
  await open(html(`<header data-midday-auto="lime dark"></header>${content}`));
  await reader.scroll(970);
  expect(await reader.column()).toBe('green 30, blue 50');
  for (const [value, colours] of [
    [' dark\tlime ', 'blue 30, green 50'],
    ['true', 'red 30, blue 50'],
    ['dark lime default', 'red 30, blue 50'],
  ]) {
    await page.evaluate(
      (names) => (document.querySelector('header').dataset.middayAuto = names),
      value,
    );
    await shows(reader, colours);
  }
});

for (const height of ['auto', '100%']) {
  test(`it follows pagePiling's pages, in a wrapper of height ${height} @full`, async ({
    open,
    reader,
    page,
  }) => {
    const pages = ['#000', '#fff', '#111', '#eee'].map(
      (colour) => `<div class="section" style="background:${colour}"></div>`,
    );
    const head = `<link rel="stylesheet" href="/@/node_modules/pagepiling.js/dist/jquery.pagepiling.css">
      ${library('jquery/dist/jquery.js')}${library('pagepiling.js/dist/jquery.pagepiling.js')}`;
    const start = `<script>$('main').pagepiling({ navigation: false, scrollingSpeed: 100 })</script>`;
    await open(
      html(`${BAR}<main style="height:${height}">${pages.join('')}</main>${start}`, {
        head,
        css: 'html, body { height: 100% }',
      }),
    );
    await shows(reader, 'blue 80');
    for (const [number, colour] of [
      [2, 'red'],
      [3, 'blue'],
      [4, 'red'],
      [1, 'blue'],
    ]) {
      await page.evaluate((to) => $.fn.pagepiling.moveTo(to), number);
      await shows(reader, `${colour} 80`);
    }
  });
}

test('it follows a block that slides away, before that has ended @full', async ({
  open,
  reader,
  page,
}) => {
  await open(html(BAR + box('background:#000;transition:translate 60s linear') + block(1000)));
  await page.evaluate(() => (document.querySelector('body > div').style.translate = '0 -30000px'));
  await shows(reader, 'red 80');
});

test("it follows the page's canvas, a theme switch and late content @full", async ({
  open,
  reader,
  page,
}) => {
  const css = `body { background: none; height: 10px } .night body, [data-theme=night] { background: #111 }
    @media (prefers-color-scheme: dark) { .system { color-scheme: light dark } }`;
  await open(html(BAR, { css }));
  const root = 'document.documentElement';
  for (const [change, colour] of [
    [`${root}.className = 'night'`, 'blue'],
    [`${root}.className = ''`, 'red'],
    [`${root}.dataset.theme = 'night'`, 'blue'],
    [`document.body.insertAdjacentHTML('beforeend', '${box('background:#fff')}')`, 'red'],
    [`document.querySelector('body > div').remove()`, 'blue'],
    [`${root}.dataset.theme = '', ${root}.className = 'system'`, 'red'],
  ]) {
    await page.evaluate(`void (${change})`);
    expect(await reader.column(), change).toBe(`${colour} 80`);
  }
});

test('it follows the system’s colour scheme @chromium @full', async ({ open, reader, page }) => {
  await open(
    html(BAR, {
      css: 'body { background: none }',
      head: '<meta name="color-scheme" content="light dark">',
    }),
  );
  expect(await reader.column()).toBe('red 80');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(reader.column).toBe('blue 80');
});

test('only blocks near the view have their styles read, and none while idle @full', async ({
  open,
  reader,
  page,
}) => {
  await page.addInitScript(() => {
    const original = getComputedStyle;
    window.read = new Set();
    window.getComputedStyle = (element, pseudo) => (read.add(element), original(element, pseudo));
  });
  await open(html(BAR + box('background:#000').repeat(500)));
  await reader.scroll(100_000);
  await reader.frames(8);
  expect(await reader.column()).toBe('blue 80');
  // Idle begins after the last reading that follows a scroll.
  await page.waitForTimeout(400);
  await reader.frames();
  expect(await page.evaluate(() => read.size)).toBeLessThan(30);
  await page.evaluate(() => read.clear());
  await page.waitForTimeout(300);
  expect(await page.evaluate(() => read.size)).toBe(0);
});

for (const name of ['agency', 'grayscale', 'creative', 'one-page-wonder']) {
  test(`Start Bootstrap's ${name} is right with only its navbar annotated @chromium @full`, async ({
    page,
  }) => {
    const blocks = await judgeTheme(page, name);
    expect(new Set(blocks.map(({ worn }) => worn))).toEqual(new Set(['dark', 'default']));
    expect(blocks.filter(({ worn, seen }) => seen && worn !== seen)).toEqual([]);
  });
}
