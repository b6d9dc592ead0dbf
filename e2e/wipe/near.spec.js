// Near a boundary, the page looks and works as it does far from one.
import { BLOCKS, block, header, html } from '../support/pages.js';
import { partsFetched } from '../support/parts.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';
import { textsOfCopies } from './support.js';

const SPOT =
  'position: absolute; top: 0; left: 800px; width: 50px; height: 80px; margin: 0; border: 0; padding: 0';
const AT = { x: 810 };
const SAME_LOOK = 'header, header[data-midday-variant] { background: #ddd }';
const shows = (reader, colours, where) => expect.poll(() => reader.column(where)).toBe(colours);

test('under a reset that inherits box-sizing, copies have the same layout and need no part @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const parts = partsFetched(page);
  const css = `html { box-sizing: border-box } * { box-sizing: inherit }
    header a { width: 400px; padding: 0 50px } i { display: inline-block; vertical-align: top; width: 20px; height: 80px; background: #ff0 }`;
  await open(
    html(`<div>${header('<a href="/a">A</a><a href="/b">B</a><i></i>')}${BLOCKS}</div>`, { css }),
  );
  await reader.scroll(970);
  expect([await reader.column(), await reader.column(AT), parts]).toEqual([
    'red 30, blue 50',
    'yellow 80',
    [],
  ]);
});

for (const [name, css] of [
  ['a gap after all but the last', ':where(.stack > :not(:last-child)) { margin-block: 0 48px }'],
  ['padding on the last @full', '.stack > :last-child { padding-bottom: 48px }'],
  ['a colour on the last @full', '.stack > :last-child { background: #ff0 }'],
  [
    'a gap that has a transition',
    '.stack > * { transition: margin 9s } .stack > :not(:last-child) { margin-bottom: 48px }',
  ],
  ['a count of children', '.stack:has(> :nth-child(4)) { padding-top: 48px }'],
  [
    'a gap in the body too',
    ':where(.stack, body) > :not(:last-child) { margin-bottom: 48px } body > :last-child { display: block; height: 9px }',
  ],
]) {
  test(`windows do not move or change a page with ${name}`, async ({ open, reader, page }) => {
    await open(
      html(`<div class="stack">${header()}${block(1000)}${block(1000, 'dark')}</div>`, { css }),
    );
    const boundary = await reader.topOf('[data-midday-section]');
    const states = await page.evaluate(async (top) => {
      const last = document.querySelector('[data-midday-section]');
      const seen = new Set();
      for (const y of [0, top - 375, top - 100, top - 30]) {
        scrollTo(0, y);
        for (let frame = 0; frame < 6; frame++) {
          await new Promise(requestAnimationFrame);
          seen.add(
            [
              document.documentElement.scrollHeight,
              last.offsetTop,
              getComputedStyle(last).background,
            ].join(),
          );
        }
      }
      return seen.size;
    }, boundary);
    expect(states).toBe(1);
    await expect.poll(() => reader.column()).toBe('red 30, blue 50');
  });
}

for (const [name, before, rule, act] of [
  [
    'a checkbox before it',
    '<input type="checkbox" id="open" hidden>',
    '#open:checked ~ header #menu',
    ({ reader }) => reader.click('label'),
  ],
  [
    'a target before it',
    '<a id="open" style="position:fixed"></a>',
    '#open:target ~ header #menu',
    ({ page }) => page.evaluate(() => (location.hash = 'open')),
  ],
  [
    'hover beside it',
    '<p style="position:fixed;inset:300px;margin:0"></p>',
    'p:hover + header #menu',
    ({ page }) => page.mouse.move(500, 350),
  ],
]) {
  test(`a menu that CSS opens by ${name} shows, near a boundary and across one @full`, async ({
    open,
    reader,
    page,
  }) => {
    const css = `#menu { display: none; ${SPOT}; background: #ff0 } ${rule} { display: block }`;
    await open(
      html(before + header('<label for="open">Menu</label><nav id="menu"></nav>') + BLOCKS, {
        css,
      }),
    );
    await page.mouse.move(0, 690);
    await reader.scroll(800);
    await act({ reader, page });
    await shows(reader, 'yellow 80', AT);
    await reader.scroll(970);
    await shows(reader, 'red 30, blue 50');
    expect(await reader.column(AT)).toBe('yellow 80');
  });
}

for (const [name, rule, colours] of [
  [
    'a margin inside it @full',
    '.promo + header .logo { margin-top: 40px }',
    'red 30, blue 10, yellow 40',
  ],
  [
    'a colour in each variant @full',
    '.promo + header .logo { background: #000 } .promo + [data-midday-variant=dark] .logo.logo { background: #0ff }',
    'black 30, cyan 10, blue 40',
  ],
  ['its place @full', '.promo + header { top: 10px }', 'white 10, yellow 40, blue 30'],
  [
    'a value that it inherits @full',
    'body { max-width: 805px } header { max-width: inherit; overflow: hidden }',
    'white 80',
  ],
]) {
  test(`a rule that reaches only the original holds in every strip: ${name}`, async ({
    open,
    reader,
    page,
  }) => {
    const css = `.logo { ${SPOT}; height: 40px; background: #ff0 } ${rule}`;
    await open(
      html(`<p class="promo" hidden></p>${header('<i class="logo"></i>')}${BLOCKS}`, { css }),
    );
    await reader.scroll(970);
    await expect.poll(reader.showsCopies).toBe(true);
    await shows(reader, colours, AT);
    // Mending ends.
    await reader.frames(12);
    const writes = await page.evaluate(async () => {
      let count = 0;
      new MutationObserver(() => count++).observe(document, {
        subtree: true,
        attributes: true,
        childList: true,
      });
      for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame);
      return count;
    });
    expect(writes).toBe(0);
  });
}

test('a button that replaces itself, on a click or a key, shows its successor @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const swap = `const next = this.cloneNode(); next.textContent = this.textContent === 'In' ? 'Out' : 'In'; this.replaceWith(next); next.focus()`;
  await open(html(header(`<button onclick="${swap}">In</button>`) + BLOCKS));
  await reader.scroll(970);
  await reader.click('button');
  await reader.frames();
  await expect.poll(() => textsOfCopies(page)).toEqual(['Out']);
  await page.keyboard.press('Enter');
  await reader.frames();
  await expect.poll(() => textsOfCopies(page)).toEqual(['In']);
});

test('a child keeps its look when one before it comes or goes', async ({ open, reader, page }) => {
  const css = `button { ${SPOT}; transition: background 60s; background: #ff0 } .first { left: 100px; background: #000 }`;
  await open(html(header('<button class="first"></button><button></button>') + BLOCKS, { css }));
  await reader.scroll(970);
  for (const change of [
    `(window.first = document.querySelector('.first')).remove()`,
    `document.querySelector('header').prepend(first)`,
  ]) {
    await page.evaluate(change);
    expect([await reader.column(AT), await reader.column()]).toEqual([
      'yellow 80',
      'red 30, blue 50',
    ]);
  }
});

test('a link with a transition gets its focus ring, with no part @noWebKit @firefox', async ({
  open,
  reader,
  page,
}) => {
  const parts = partsFetched(page);
  const source = html(
    header('<a href="/a" style="line-height:40px;margin:20px;transition:.3s">Link</a>') + BLOCKS,
    { css: SAME_LOOK },
  );
  const pictures = [];
  for (const raw of [true, false]) {
    await open(source, { raw });
    await reader.scroll(960);
    await page.keyboard.press('Tab');
    await reader.frames();
    await page.waitForFunction(() => !document.getAnimations().length);
    await reader.frames();
    pictures.push(await reader.picture());
  }
  expect([differences(...pictures), await reader.showsCopies(), parts]).toEqual([0, true, []]);
});

test('an animation that starts some frames after the pointer has come shows in every strip @full', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header('<b></b>') + BLOCKS, { css: `b { ${SPOT} }` }));
  await reader.scroll(970);
  await reader.frames(15);
  await page.evaluate(() =>
    document.querySelector('b').addEventListener('pointerenter', async ({ target }) => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      target.animate({ background: ['#ff0', '#ff0'] }, 1e6);
    }),
  );
  await page.mouse.move(820, 10);
  await expect
    .poll(async () => [await reader.column(AT), await reader.column()])
    .toEqual(['yellow 80', 'red 30, blue 50']);
});

for (const [name, shape, css = ''] of [
  ['an attribute', '<rect width="50" height="80" fill="url(#g)"/>'],
  ['a rule', '<rect width="50" height="80"/>', 'rect { fill: url(#g) }'],
  [
    'a gradient built on another, through <use>',
    '<defs><linearGradient id="h" xlink:href="#g"/><rect id="r" width="50" height="80" fill="url(#h)"/></defs><use href="#r"/>',
  ],
]) {
  test(`a logo's gradient of currentColor splits as text does, given by ${name} @full`, async ({
    open,
    reader,
    page,
  }) => {
    const logo = `<svg><linearGradient id="g"><stop stop-color="currentColor"/></linearGradient>${shape}</svg>`;
    await open(
      html(header(logo) + BLOCKS, {
        css: `svg { ${SPOT} } [data-midday-variant=dark] { color: #ff0 } ${css}`,
      }),
    );
    for (const split of [30, 60]) {
      await reader.scroll(1000 - split);
      await shows(reader, `black ${split}, yellow ${80 - split}`, AT);
    }
    await expect(page.locator('[id=g]')).toHaveCount(1);
  });
}

test('an id that a rule names finds one element, also one that comes later @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const parts = partsFetched(page);
  const css = `#app > #mainNav[data-midday-variant=dark] { background: #000 } #\\31 st { ${SPOT}; background: #ff0 } a[href="#mainNav"] { color: red }`;
  await open(html(`<div id="app">${header('', 'id="mainNav"')}${BLOCKS}</div>`, { css }));
  await reader.scroll(970);
  await page.evaluate(() => (mainNav.innerHTML = '<i id="1st"></i>'));
  expect([await reader.column(), await reader.column(AT)]).toEqual([
    'red 30, black 50',
    'yellow 80',
  ]);
  expect(
    await page.evaluate(() => [mainNav, app, window['1st']].map((each) => each.localName)),
  ).toEqual(['header', 'div', 'i']);
  expect(parts).toEqual([]);
});

for (const [name, css, colours] of [
  ['the header itself, grown to the window', 'header.open { height: 100vh }', /^(red|blue) 700$/],
  [
    'the header itself, grown by a list',
    'header.open { height: 260px }',
    /^(red|blue) 260, white 440$/,
  ],
  [
    'a dropdown that starts inside the bar',
    '.open nav { top: 70px; height: 200px }',
    /^red 270, white 430$/,
  ],
  ['a short dropdown', '.open nav { top: 70px; height: 80px }', /^red 150, white 550$/],
]) {
  test(`an open menu is whole: ${name}${name.includes('list') ? ' @firefox' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const content = `<button onclick="this.parentNode.classList.toggle('open')">Menu</button><nav></nav>`;
    await open(
      html(header(content) + BLOCKS, {
        css: `nav { position: absolute; right: 0; width: 300px; background: inherit } ${css}`,
      }),
    );
    await reader.scroll(940);
    await reader.click('button');
    await expect.poll(() => reader.column({ to: 700 })).toMatch(colours);
    await reader.frames(10);
    expect(await reader.column({ to: 700 })).toMatch(colours);
    await page.keyboard.press('Enter');
    await shows(reader, 'red 60, blue 20, white 620', { to: 700 });
  });
}

test('a sticky header leaves with its parent, near a boundary too', async ({
  kind,
  open,
  reader,
}) => {
  await open(
    html(`<div>${header()}${block(920)}</div>${block(2000, 'dark')}`, {
      css: 'header { position: sticky }',
    }),
  );
  await reader.scroll(800);
  await expect.poll(reader.showsCopies).toBe(true);
  await reader.scroll(950);
  await reader.frames(10);
  expect(await reader.column()).toBe('red 50, white 30');
  if (kind === 'full') expect(await reader.showsCopies()).toBe(false);
});

test('a bar as high as the window is no menu', async ({ open, reader }) => {
  await open(
    html(header() + BLOCKS, { css: 'header { left: auto; width: 200px; height: 100vh }' }),
  );
  await reader.scroll(700);
  expect(await reader.column({ to: 700 })).toBe('red 300, blue 400');
});

for (const [name, hidden, css = ''] of [
  ['hidden', 'opacity: 0; visibility: hidden'],
  ['faded out', 'opacity: 0'],
  ['moved aside', 'transform: translateX(100%)'],
  ['moved aside in a narrow frame', 'transform: translateX(100%)', '.hero { width: 300px }'],
  ['moved below', 'transform: translateY(-100%)'],
]) {
  test(`a slide that is ${name} does not count @full`, async ({ open, reader, page }) => {
    const slides =
      '<div data-midday-section="dark"></div><div data-midday-section="lime" class="off"></div>';
    await open(
      html(`${header()}<div class="hero">${slides}</div>${block(2000)}`, {
        css: `.hero { position: relative; height: 600px; overflow: hidden } .hero > div { position: absolute; inset: 0 } .off { ${hidden} } ${css}`,
      }),
    );
    await shows(reader, 'blue 80');
    await page.evaluate(() =>
      document.querySelectorAll('.hero > div').forEach((each) => each.classList.toggle('off')),
    );
    await shows(reader, 'green 80');
  });
}

test('a section that waits to fade in counts, and needs no part @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const parts = partsFetched(page);
  await open(html(header() + BLOCKS, { css: '#dark { opacity: 0; translate: 0 10px }' }));
  await reader.scroll(980);
  expect([await reader.column(), parts]).toEqual(['red 30, blue 50', []]);
});

test('no scrolled frame or input reads or rewrites a rule @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await page.addInitScript(() => {
    window.touches = 0;
    const { get, set } = Object.getOwnPropertyDescriptor(CSSStyleRule.prototype, 'selectorText');
    Object.defineProperty(CSSStyleRule.prototype, 'selectorText', {
      get() {
        return (touches++, get.call(this));
      },
      set(value) {
        touches++;
        set.call(this, value);
      },
    });
  });
  const many = Array.from(
    { length: 2000 },
    (_, index) => `.c${index}:hover { top: ${index}px }`,
  ).join('');
  await open(
    html(header('<b></b>', 'id="top"') + BLOCKS, {
      css: `${many} #top b { ${SPOT} } b:hover { background: #ff0 }`,
    }),
  );
  await page.waitForFunction(() =>
    /state/.test([...document.styleSheets[0].cssRules].at(-1).cssText),
  );
  await reader.frames();
  expect(await page.evaluate(() => touches)).toBeGreaterThan(2000);
  await page.evaluate(() => (touches = 0));
  await reader.scroll(970);
  await page.mouse.move(820, 10);
  expect([await reader.column(AT), await reader.column()]).toEqual([
    'yellow 80',
    'red 30, blue 50',
  ]);
  expect(await page.evaluate(() => touches)).toBe(0);
});

test('a rule that a script inserts later matches copies too @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const parts = partsFetched(page);
  await open(html(header('<b></b>') + BLOCKS, { css: `b { ${SPOT} }` }));
  await page.evaluate(() => {
    document.styleSheets[0].insertRule('.late:hover { background: #ff0 }');
    document.querySelector('b').className = 'late';
  });
  await reader.scroll(970);
  await page.mouse.move(820, 10);
  expect([await reader.column(AT), await reader.column(), parts]).toEqual([
    'yellow 80',
    'red 30, blue 50',
    [],
  ]);
});

test('with no constructed stylesheets, the header still wipes @full @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await page.addInitScript(() => {
    delete Document.prototype.adoptedStyleSheets;
    window.CSSStyleSheet = function () {
      throw new TypeError('Illegal constructor');
    };
  });
  await open(html(header() + BLOCKS));
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 50');
  await reader.scroll(2500);
  expect(await reader.column()).toBe('green 80');
});
