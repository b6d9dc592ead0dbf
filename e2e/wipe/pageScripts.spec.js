// What the scripts of ordinary sites do to their header. None of it hands a compiled page over.
import { readFileSync } from 'node:fs';
import { folderWith } from '../support/folders.js';
import { block, BLOCKS, header, html, library } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';

const SPLIT = 'red 30, blue 50';
const SPOT = 'position: absolute; top: 0; left: 800px; width: 50px; height: 80px; margin: 0';
const AT = { x: 810 };
const SAME_LOOK = 'header, header[data-midday-variant] { background: #ddd }';

const topOfHeader = (page) =>
  page.evaluate(() => document.querySelector('header').getBoundingClientRect().top);

test('jquery.sticky finds the header and no copy, and wraps it @noWebKit @main', async ({
  open,
  reader,
  page,
}) => {
  const scripts = library('jquery/dist/jquery.js') + library('jquery-sticky/jquery.sticky.js');
  await open(
    html(
      `${header()}${BLOCKS}${scripts}<script>$(() => $('header').sticky({ zIndex: 10 }))</script>`,
      { css: 'header { position: static }' },
    ),
  );
  await reader.wheel(1050);
  await expect.poll(reader.column).toBe(SPLIT);
  await reader.rest();
  expect([await topOfHeader(page), await page.locator('.sticky-wrapper[id]').count()]).toEqual([
    0, 1,
  ]);
});

test('UIkit starts on no copy, though its sheet cannot be read @noWebKit', async ({
  open,
  host,
  reader,
  page,
}) => {
  const sheet = readFileSync('node_modules/uikit/dist/css/uikit.min.css');
  const cdn = await host({ folder: folderWith({ 'uikit.css': sheet }) });
  const head = `<link rel="stylesheet" href="${cdn}/uikit.css">${library('uikit/dist/js/uikit.min.js')}`;
  await open(
    html(header('', 'data-uk-sticky') + BLOCKS, {
      head,
      css: 'header:not(.uk-sticky-fixed) { position: relative }',
    }),
  );
  await reader.wheel(1050);
  await expect.poll(reader.column).toBe(SPLIT);
  await reader.rest();
  expect([await topOfHeader(page), await page.locator('[data-uk-sticky]').count()]).toEqual([0, 1]);
  expect(await reader.column()).toBe(SPLIT);
});

test('an icon that Font Awesome swaps in late shows in every strip @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const source = html(header('<i class="fa-solid fa-bars fa-4x"></i>') + BLOCKS, {
    css: SAME_LOOK,
  });
  const pictures = [];
  for (const raw of [true, false]) {
    await open(source, { raw });
    await reader.scroll(960);
    for (const file of ['solid', 'fontawesome'])
      await page.addScriptTag({
        url: `/@/node_modules/@fortawesome/fontawesome-free/js/${file}.min.js`,
      });
    await expect(page.locator('svg').first()).toBeVisible();
    await reader.rest();
    pictures.push(await reader.picture());
  }
  expect([differences(...pictures), await reader.showsCopies()]).toEqual([0, true]);
});

test('a translator wraps each text, and the wipe goes on', async ({ open, reader, page }) => {
  const css = `font { ${SPOT}; background: #ff0 } .on font { background: #000 }`;
  await open(html(header('<b>Words</b>') + BLOCKS, { css }));
  await reader.scroll(970);
  await page.evaluate(() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const found = [];
    while (texts.nextNode()) if (texts.currentNode.data === 'Words') found.push(texts.currentNode);
    for (const text of found) text.replaceWith(document.createElement('font'));
  });
  await expect.poll(() => reader.column(AT)).toBe('yellow 80');
  await page.evaluate(() => (document.querySelector('b').className = 'on'));
  expect([await reader.column(AT), await reader.column()]).toEqual(['black 80', SPLIT]);
});

for (const [name, content] of [
  ['the empty header', ''],
  ['a burger that is a <div>', `<div style="${SPOT}"></div>`],
  ['a button', `<button style="${SPOT}"></button>`],
]) {
  test(`a press on ${name} leaves the wipe as it is`, async ({ open, reader, page }) => {
    await open(html(header(content) + BLOCKS));
    await reader.scroll(970);
    await page.mouse.click(820, 40);
    expect(await reader.column()).toBe(SPLIT);
    await page.mouse.move(500, 400);
    await reader.rest();
    expect(await reader.column()).toBe(SPLIT);
  });
}

test('a header that is not displayed at one width wipes at another @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const css = '@media (min-width: 960px) { header { display: none } }';
  await open(html(header() + BLOCKS, { css }));
  await reader.scroll(970);
  await reader.rest();
  expect(await reader.column()).toBe('white 80');
  await page.setViewportSize({ width: 950, height: 700 });
  await expect.poll(reader.column).toBe(SPLIT);
});

test("a checkbox in the header switches the page's theme, and shows so in every strip", async ({
  open,
  reader,
}) => {
  const css = `input { ${SPOT}; appearance: none; background: #000 } :checked { background: #ff0 }
    body:has(.theme:checked) { background: #0ff }`;
  await open(html(header('<input type="checkbox" class="theme" checked>') + BLOCKS, { css }));
  await reader.scroll(970);
  expect(await reader.column({ ...AT, to: 90 })).toBe('yellow 80, cyan 10');
  await reader.click('input');
  await expect.poll(() => reader.column({ ...AT, to: 90 })).toBe('black 80, white 10');
  await expect.poll(reader.column).toBe(SPLIT);
});

test('a language that the reader picks shows in every strip @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const select = '<select style="font-size:50px"><option>en</option><option>fr</option></select>';
  const source = html(header(select) + BLOCKS, { css: SAME_LOOK });
  const pictures = [];
  for (const raw of [true, false]) {
    await open(source, { raw });
    await reader.scroll(970);
    await page.keyboard.press('Tab');
    await page.keyboard.press('f');
    await reader.rest();
    pictures.push(await reader.picture());
  }
  expect([differences(...pictures), await reader.showsCopies()]).toEqual([0, true]);
});

for (const [name, content, attributes, selector] of [
  ['a pseudo-element', '', 'data-midday-progress', 'header::after'],
  ['a child', '<i data-midday-progress></i>', '', 'i'],
]) {
  test(`a progress bar in the header grows in every strip, as ${name}`, async ({
    open,
    reader,
  }) => {
    const css = `${selector} { content: ''; ${SPOT}; left: 0; width: calc(var(--midday-progress, 0) * 100%); background: #ff0 }`;
    await open(html(header(content, attributes) + BLOCKS, { css }));
    for (const [y, x] of [
      [970, 280],
      [1970, 580],
    ]) {
      await reader.scroll(y);
      expect(await reader.column({ x })).toBe('yellow 80');
      await reader.rest();
      expect(await reader.column({ x: x + 40 })).toMatch(/^\w+ 30, \w+ 50$/);
    }
  });
}

test('a dot that pulses is at the same point in a copy that is made later', async ({
  open,
  reader,
  page,
}) => {
  const css = `i { ${SPOT}; animation: pulse 1s infinite } @keyframes pulse { to { opacity: 0 } }`;
  await open(html(header('<i></i>') + BLOCKS, { css }));
  await reader.frames(10);
  await reader.scroll(970);
  await expect.poll(reader.column).toBe(SPLIT);
  // Not the computed opacity, which Firefox leaves behind while another thread animates it.
  const points = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('i')].map((dot) => dot.getAnimations()[0].currentTime),
    );
  await expect.poll(async () => new Set(await points()).size).toBe(1);
  expect((await points()).length).toBeGreaterThan(2);
});

test('an access key presses the real button @chromium', async ({ open, reader, page }) => {
  await open(
    html(header('<button accesskey="k" onclick="window.pressed = this">K</button>') + BLOCKS),
  );
  await reader.scroll(970);
  // Playwright sends no character with Alt, and that is what the browser goes by.
  const session = await page.context().newCDPSession(page);
  const key = { modifiers: 1, key: 'k', text: 'k', unmodifiedText: 'k', windowsVirtualKeyCode: 75 };
  for (const type of ['keyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, ...key });
  expect(await page.evaluate(() => window.pressed === document.querySelector('button'))).toBe(true);
});

test("a later drawer with the header's z-index stays over it during a scroll, far from a boundary", async ({
  open,
  reader,
  page,
}) => {
  const drawer = '<nav style="position:fixed;inset:0 0 0 700px;z-index:10;background:#ff0"></nav>';
  await open(html(header() + block(3000) + BLOCKS + drawer));
  await reader.scroll(400);
  await page.evaluate(() => {
    window.scrolling = setInterval(() => scrollBy(0, 1), 16);
  });
  await reader.frames(5);
  // The picture is taken of a page in motion, so its ends may be off.
  expect(await reader.column({ from: 30, to: 60 })).toBe('yellow 30');
});

test('the header wipes at a far section that is skipped until it is near @noWebKit', async ({
  open,
  reader,
}) => {
  const css = 'section { content-visibility: auto; contain-intrinsic-size: auto 300px }';
  const sections = [...'abcdefgh'].map(
    (id) =>
      `<section id="${id}" ${id === 'g' ? 'data-midday-section="dark"' : ''}>${block(1000)}</section>`,
  );
  await open(html(header('<a href="#g">g</a>') + sections.join(''), { css }));
  await reader.click('a');
  await expect.poll(() => reader.topOf('#g')).toBe(80);
  await reader.rest();
  await reader.wheel(50);
  await expect.poll(reader.column).toBe(SPLIT);
});

for (const [name, css, script = ''] of [
  ['a layer of its own', '#dark { transform: translateZ(0) }'],
  [
    'classes that reveal it',
    '#dark { transition: .2s } #dark:not(.in) { opacity: 0; translate: 0 24px }',
    `<script>new IntersectionObserver(([seen]) => seen.isIntersecting && dark.classList.add('in')).observe(dark)</script>`,
  ],
]) {
  test(`the edge is exact at a section with ${name}`, async ({ open, reader }) => {
    await open(html(header() + BLOCKS + script, { css }));
    await reader.scroll(970);
    await expect.poll(reader.column).toBe(SPLIT);
  });
}

test("a header wipes whose position comes from another origin's sheet @noWebKit", async ({
  open,
  host,
  reader,
}) => {
  const cdn = await host({
    folder: folderWith({ 'a.css': 'header.fixed-top { position: fixed }' }),
  });
  await open(
    html(header('', 'class="fixed-top"') + BLOCKS, {
      head: `<link rel="stylesheet" href="${cdn}/a.css">`,
      css: 'header { position: static }',
    }),
  );
  await reader.scroll(970);
  await expect.poll(reader.column).toBe(SPLIT);
});

test('a copy reaches the level of the box that stacks its original over the content', async ({
  open,
  reader,
}) => {
  const css = `.top { position: relative; z-index: 50 } header { z-index: auto }
    main { position: relative; z-index: 20; background: #fff }`;
  await open(html(`<div class="top">${header()}</div><main>${BLOCKS}</main>`, { css }));
  await reader.scroll(970);
  await expect.poll(reader.column).toBe(SPLIT);
});

test("a logo's gradient that a rule colours splits as text does @full", async ({
  open,
  reader,
}) => {
  const logo = `<svg style="${SPOT}" viewBox="0 0 1 1" preserveAspectRatio="none"><linearGradient id="g"><stop/></linearGradient><rect width="1" height="1" fill="url(#g)"/></svg>`;
  const css =
    'header stop { stop-color: currentColor } header { color: #ff0 } header[data-midday-variant=dark] { color: #000 }';
  await open(html(header(logo) + BLOCKS, { css }));
  await reader.scroll(970);
  await expect.poll(() => reader.column(AT)).toBe('yellow 30, black 50');
});
