// Our copies and our mask do not change how the header or the page looks.
import { BLOCKS, block, header, html } from '../support/pages.js';
import { differences, runsIn } from '../support/pixels.js';
import { holding, isFullRuntime } from '../support/requests.js';
import { expect, test } from '../support/test.js';

const SPOT = 'position: absolute; top: 0; left: 800px; width: 50px; height: 80px';
const AT = { x: 810 };
const SPLIT = 'red 30, blue 50';
const PILL = `header { top: 12px; height: 56px; left: 50%; right: auto; width: 90%; translate: -50% 0; border-radius: 28px; backdrop-filter: blur(12px) }`;
const shows = (reader, colours, where) => expect.poll(() => reader.column(where)).toBe(colours);

test.describe('on a phone @chromium', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });
  for (const isHeld of [false, true]) {
    test(`a menu that fades in on a glass pill shows, with its part ${isHeld ? 'held until it is open' : 'on time'}`, async ({
      open,
      reader,
      page,
    }) => {
      const css = `${PILL} button { margin: 10px 30px }
        nav { position: absolute; inset: 64px 0 auto; height: 300px; background: #ff0; visibility: hidden; opacity: 0; translate: 0 -10px; transition: all .3s }
        .open nav { visibility: visible; opacity: 1; translate: 0 0 }`;
      const content = `<button onclick="this.parentNode.classList.toggle('open')">Menu</button><nav></nav>`;
      const column = { x: 250, to: 400 };
      const { hold, release } = holding((path) => isHeld && isFullRuntime(path));
      await open(html(header(content) + BLOCKS, { css }), { hold });
      await reader.scroll(945);
      await page.touchscreen.tap(70, 30);
      await expect(page.locator('nav').first()).toHaveCSS('opacity', '1');
      release();
      // The reader goes on looking at it.
      await page.waitForTimeout(1400);
      expect(await reader.column(column)).toBe('white 12, red 56, white 8, yellow 300, white 24');
      await page.touchscreen.tap(70, 30);
      await shows(reader, 'white 12, red 43, blue 13, white 332', column);
    });
  }
});

/** The old page leaves at once to the right, and stays there while the test looks. */
const SLIDE = `header { view-transition-name: bar }
  ::view-transition-group(*), ::view-transition-old(*), ::view-transition-new(*) { animation-duration: 1000s }
  ::view-transition-old(bar), ::view-transition-new(bar) { animation: none; mix-blend-mode: normal }
  ::view-transition-old(root), ::view-transition-new(root) { translate: 0 200px }`;

for (const [where, y, colours] of [
  ['near a boundary', 800, 'red 80, white 320'],
  ['across a boundary', 970, 'blue 80, white 320'],
]) {
  test(`${where}, a named header stays put in a view transition @full`, async ({
    open,
    reader,
    page,
  }) => {
    await open(html(header() + BLOCKS, { css: SLIDE }));
    await reader.scroll(y);
    const before = await reader.column();
    await page.evaluate(() => (window.transition = document.startViewTransition(() => {})).ready);
    await shows(reader, colours, { to: 400 });
    await page.evaluate(() => transition.skipTransition());
    await shows(reader, before);
  });
}

test('near a boundary, a named header stays put on the way to another document @chromium @full', async ({
  open,
  reader,
  page,
}) => {
  const css = `@view-transition { navigation: auto } ${SLIDE} ::view-transition-new(bar) { display: none }`;
  await open({
    'index.html': html(header('<a href="/two.html">Two</a>') + BLOCKS, { css }),
    'two.html': html(header() + BLOCKS, { css }),
  });
  await reader.scroll(800);
  await reader.click('a');
  await page.waitForURL('**/two.html');
  await shows(reader, 'red 80, white 320', { to: 400 });
});

const BADGE = `content: ''; ${SPOT}; background: #ff0`;

for (const [name, css, script = ''] of [
  [
    'takes an attribute through a variable',
    `b::after { --text: attr(data-count); content: var(--text); ${SPOT}; width: auto; font-size: 99px; color: #0000; background: #ff0 }`,
  ],
  ['is in the scope of an id @full', `@scope (#bar) { b::after { ${BADGE} } }`],
  [
    'shows while the header is stuck @chromium @full',
    `header { position: sticky; margin-bottom: -80px; container-type: scroll-state } @container scroll-state(stuck: top) { b::after { ${BADGE} } }`,
  ],
  [
    'has a rule that a script has added to a group',
    '@media (min-width: 1px) { i { top: 0 } }',
    `[...document.styleSheets[0].cssRules].at(-1).insertRule("header:hover b::after { ${BADGE} }")`,
  ],
  ...[
    ['scale', '0 1', 'none'],
    ['translate', '0 -100%', 'none'],
    ['clip-path', 'inset(50%)', 'none'],
  ].map(([property, away, back]) => [
    `gets its ${property} from a sibling of the header @full`,
    `b::after { ${BADGE}; ${property}: ${away} } p + * b::after { ${property}: ${back} }`,
  ]),
  [
    'takes its colour from a sibling of the header @full',
    `b::after { ${BADGE}; background: #000 } p + * b::after { background: #ff0 }`,
  ],
]) {
  test(`a pseudo-element shows in every strip if it ${name}`, async ({ open, reader, page }) => {
    await open(
      html(`<p hidden></p>${header('<b data-count="3"></b>', 'id="bar"')}${BLOCKS}`, { css }),
    );
    await reader.scroll(800);
    await page.evaluate(script);
    await page.mouse.move(500, 40);
    await shows(reader, 'yellow 80', AT);
    await reader.scroll(970);
    await expect
      .poll(async () => [await reader.column(), await reader.column(AT)])
      .toEqual([SPLIT, 'yellow 80']);
  });
}

for (const [name, rules] of [
  [
    'a background',
    '.app { display: flex !important; min-height: 100vh !important; width: 100vw !important; position: relative !important; background: #fff !important }',
  ],
  [
    'a veil',
    ".app::before { content: '' !important; position: fixed !important; inset: 0 !important; background: #0003 !important }",
  ],
  [
    'children with a box',
    '.app > * { padding: 0 500px 400px !important; background: #0003 !important } .app > header { padding: 0 !important }',
  ],
]) {
  test(`a wrapper with ${name}, from important rules in a layer, is painted once`, async ({
    open,
    reader,
  }) => {
    const source = html(
      `<div class="app">${header()}<main>${block(300, '', '<h1 style="padding:200px">Text</h1>')}${block(2000, 'dark')}</main></div>`,
      {
        css: `@layer base, utilities; @layer utilities { ${rules} } header[data-midday-variant], header { background: #ddd }`,
      },
    );
    const pictures = [];
    for (const raw of [true, false]) {
      await open(source, { raw });
      await reader.scroll(100);
      await reader.frames(10);
      pictures.push(await reader.picture());
    }
    expect(differences(...pictures)).toBe(0);
  });
}

for (const [name, attributes, selector] of [
  ['variant', '', 'body:has(header[data-midday-variant=dark])'],
  ['variant, among others', '', ':root:has(dialog, :is([data-midday-variant="dark"]) > b)'],
  ['theme', 'data-midday-theme="data-theme"', 'body:has([data-theme=dark])'],
  ['theme class', 'data-midday-theme="class"', 'body:has(header.dark)'],
]) {
  test(`:has() sees only the header's own ${name} @full`, async ({ open, reader, page }) => {
    const css = `main { background: #fff } ${selector} main { background: #ff0 }
      b { ${SPOT} } b:has(.on) { background: #0ff }`;
    await open(
      html(`${header('<b><i class="on"></i></b>', attributes)}<main>${BLOCKS}</main>`, { css }),
    );
    await reader.scroll(930);
    await shows(reader, 'red 70, blue 10, white 20', { to: 100 });
    expect(await reader.column(AT)).toBe('cyan 80');
    await reader.scroll(800);
    expect(await reader.column({ to: 100 })).toBe('red 80, white 20');
    await reader.scroll(990);
    await shows(reader, 'red 10, blue 70, yellow 20', { to: 100 });
    await expect(page.locator('header').first()).toHaveAttribute('data-midday-variant', 'dark');
  });
}

test('a glass pill looks the same over two equal cards @chromium @full', async ({
  open,
  reader,
}) => {
  const card = '<section data-midday-section="dark" data-midday-shape></section>';
  const css = `${PILL} header[data-midday-variant] { background: #fff8 } header[data-midday-variant=dark] { background: #0008 }
    .cards { display: flex; gap: 40px; padding: 0 20px } section { flex: 1; height: 600px; border-radius: 24px; background: #000 }`;
  await open(
    html(`${header()}${block(900)}<div class="cards">${card}${card}</div>${block(2000)}`, { css }),
  );
  for (const y of [870, 1000]) {
    await reader.scroll(y);
    await expect
      .poll(async () => {
        const picture = await reader.picture();
        return [350, 650].map((x) => runsIn(picture, x, 40, 60));
      })
      .toEqual(['black 20', 'black 20']);
  }
});

for (const [name, css, colours] of [
  ['positioned outside it', '', 'red 380, white 20'],
  ['clipped by it', 'nav { position: relative }', 'red 70, blue 10, white 320'],
]) {
  test(`in a nav that scrolls, a dropdown ${name} gets no stripe`, async ({ open, reader }) => {
    const content = `<nav><button onclick="menu.hidden = false">Menu</button><div id="menu" hidden></div></nav>`;
    await open(
      html(header(content) + BLOCKS, {
        css: `nav { height: 60px; overflow-x: auto; scrollbar-width: none } #menu { position: absolute; top: 60px; right: 0; width: 300px; height: 320px; background: #f00 }
          [data-midday-variant=dark] #menu { background: #00f } ${css}`,
      }),
    );
    await reader.scroll(930);
    await reader.click('button');
    await shows(reader, colours, { to: 400 });
    await reader.frames(10);
    expect(await reader.column({ to: 400 })).toBe(colours);
  });
}
