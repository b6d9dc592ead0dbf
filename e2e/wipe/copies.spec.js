// A copy is a picture, and the page cannot tell that it is there.
import { folderWith } from '../support/folders.js';
import { BLOCKS, header, html, library } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';
import { textsOfCopies } from './support.js';

const SPOT =
  'position: absolute; top: 0; left: 800px; width: 50px; height: 80px; margin: 0; border: 0; padding: 0';
const AT = { x: 810 };
/** With a boundary near, and with one across the header. */
const NEAR_AND_ACROSS = [800, 940, 970];

async function expectAllThrough(reader, colours) {
  for (const y of NEAR_AND_ACROSS) {
    await reader.scroll(y);
    expect(await reader.column(AT), `at ${y}`).toBe(colours);
  }
}

test('Alpine starts once, and its state and lists show in every strip @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const content = `<button @click="on = true">On</button><template x-for="name in names"><b x-text="name"></b></template>
    <i x-show="on" style="${SPOT};background:#ff0"></i>`;
  await open(
    html(
      header(
        content,
        `x-data="{ on: false, names: ['a', 'b'], init() { window.inits = (window.inits ?? 0) + 1 } }"`,
      ) +
        BLOCKS +
        library('alpinejs/dist/cdn.js'),
    ),
  );
  await reader.click('button');
  await expectAllThrough(reader, 'yellow 80');
  expect(await textsOfCopies(page)).toEqual(['Onab']);
  expect(await page.evaluate(() => inits)).toBe(1);
});

test('a copy keeps the attributes that are styled, and none that only a script reads @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const css = `[data-open] { ${SPOT}; background: #ff0 } #styled::after { content: attr(data-count) }`;
  const content =
    '<i id="styled" data-open data-count="3" data-controller="x" hx-get="/" _="on load"></i><b id="plain" title="T"></b>';
  await open(html(header(content) + BLOCKS, { css }));
  await expectAllThrough(reader, 'yellow 80');
  expect(
    await page.evaluate(() =>
      [...document.querySelector('[data-midday-copy]').children].map((each) =>
        each.getAttributeNames().toSorted(),
      ),
    ),
  ).toEqual([['data-count', 'data-midday-state', 'data-open'], ['title']]);
});

test("jQuery's $('body') is still one element, and events stay in the copy @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(header('<i></i>') + BLOCKS + library('jquery/dist/jquery.js'), {
      css: 'i { transition: opacity 1ms } .on i { opacity: 0.5 }',
    }),
  );
  await reader.scroll(970);
  await page.evaluate(() => {
    window.ends = 0;
    document.addEventListener('transitionend', () => ends++);
    $('body').append('<p>Added</p>').addClass('on');
  });
  await expect(page.locator('p')).toHaveCount(1);
  await expect.poll(() => page.evaluate(() => ends)).toBeGreaterThan(0);
  await reader.frames();
  expect(await page.evaluate(() => ends)).toBe(1);
});

test('a view transition runs mid-wipe, and an anchor stays the original’s @full', async ({
  open,
  reader,
  page,
}) => {
  const css = `header { view-transition-name: bar } b { view-transition-name: logo; anchor-name: --logo; ${SPOT} }
    [data-midday-variant=default] b { left: 100px } p { position: fixed; position-anchor: --logo; left: anchor(left); top: 200px }`;
  await open(html(header('<b></b>') + BLOCKS, { css }));
  await reader.scroll(940);
  await expect.poll(reader.showsCopies).toBe(true);
  expect(
    await page.evaluate(async () => {
      await document.startViewTransition(() => {}).ready;
      return document.body.appendChild(document.createElement('p')).getBoundingClientRect().left;
    }),
  ).toBe(100);
});

test('a custom element shows what it drew from a property, and does not run again @full', async ({
  open,
  reader,
  page,
}) => {
  const script = `<script>window.runs = 0;
    customElements.define('my-badge', class extends HTMLElement {
      constructor() { super(); runs++; this.attachShadow({ mode: 'open' }) }
      set count(value) { this.shadowRoot.innerHTML = \`<style>:host { display: block } p { margin: 0; height: \${value}px; background: var(--ink) } p:hover { background: #000 }</style><p part="dot"></p>\` }
    });
    document.querySelector('my-badge').count = 80</script>`;
  const css = `my-badge { ${SPOT}; --ink: #ff0 } [data-midday-variant=dark] my-badge::part(dot) { --ink: #0ff } my-badge:not(:defined) { visibility: hidden }`;
  await open(html(header('<my-badge></my-badge>') + BLOCKS + script, { css }));
  await reader.scroll(970);
  expect(await reader.column(AT)).toBe('yellow 30, cyan 50');
  await page.evaluate(() => (document.querySelector('my-badge').count = 60));
  expect(await reader.column(AT)).toBe('yellow 30, cyan 30, blue 20');
  await page.mouse.move(820, 10);
  expect(await reader.column(AT)).toBe('black 60, blue 20');
  expect(await page.evaluate(() => runs)).toBe(1);
});

for (const [name, rule] of [
  ['any property', 'p:hover i { top: 30px }'],
  [
    'a media query, a layer and nesting',
    '@layer a { @media (min-width: 1px) { p { &:hover i { top: 30px !important } } } }',
  ],
  ['an escaped class', '.group\\:hover:hover i { top: 30px }'],
  [':not() and :has()', 'header:has(p:hover) i { top: 30px } p:not(:hover) i { top: 0 }'],
  [
    'a pseudo-element',
    'p:hover i { background: none } p:hover i::after { content: ""; position: absolute; inset: 30px 0 0; background: #ff0 }',
  ],
]) {
  test(`hover shows in every strip: ${name}`, async ({ open, reader, page }) => {
    const css = `p { ${SPOT} } i { position: absolute; inset: 0; background: #ff0 } ${rule}`;
    await open(html(header('<p class="group:hover"><i></i></p>') + BLOCKS, { css }));
    await reader.scroll(980);
    await page.mouse.move(820, 70);
    expect(await reader.column(AT)).toBe('red 20, blue 10, yellow 50');
    await page.mouse.move(500, 400);
    expect(await reader.column(AT)).toBe('yellow 80');
  });
}

test('a press shows in every strip @noWebKit', async ({ open, reader, page }) => {
  await open(
    html(header('<b></b>') + BLOCKS, { css: `b { ${SPOT} } b:active { background: #ff0 }` }),
  );
  await reader.scroll(970);
  await page.mouse.move(820, 10);
  await page.mouse.down();
  expect(await reader.column(AT)).toBe('yellow 80');
  await page.mouse.up();
  await reader.handOver();
  expect(await reader.column(AT)).toBe('red 30, blue 50');
});

test('hover and attributes that a sheet from another origin styles show in every strip @full', async ({
  open,
  host,
  reader,
  page,
}) => {
  const sheet = `[data-spot] { ${SPOT} } b:hover { background: #ff0 } [data-midday-variant=dark] b:hover { background: #0ff }`;
  const other = await host({ folder: folderWith({ 'site.css': sheet }) });
  await open(
    html(header('<b data-spot></b>') + BLOCKS, {
      head: `<link rel="stylesheet" href="${other}/site.css">`,
    }),
  );
  await page.mouse.move(820, 10);
  await reader.scroll(970);
  await expect.poll(() => reader.column(AT)).toBe('yellow 30, cyan 50');
  await page.mouse.move(500, 400);
  await expect.poll(() => reader.column(AT)).toBe('red 30, blue 50');
  await page.mouse.move(820, 70);
  await expect.poll(() => reader.column(AT)).toBe('yellow 30, cyan 50');
});

test("the browser's own focus ring, a selection and a caret look as they do without us @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  const css =
    'header, header[data-midday-variant] { background: #ddd } input { caret-animation: manual; font-size: 30px }';
  const source = html(
    header('<a href="/a" style="line-height:40px;margin:20px">Link</a><input><b>Words</b>') +
      BLOCKS,
    { css },
  );
  const pictures = [];
  for (const raw of [true, false]) {
    await open(source, { raw });
    await page.keyboard.press('Tab');
    await reader.scroll(960);
    const ring = await reader.picture();
    await reader.scroll(800);
    await page.locator('b').first().dblclick();
    await reader.frames();
    pictures.push([ring, await reader.picture()]);
  }
  expect(pictures[0].map((each, index) => differences(each, pictures[1][index]))).toEqual([0, 0]);
  // A caret blinks, so its pixels cannot be compared. It shows because the original does.
  await reader.click('input');
  await expect.poll(reader.showsCopies).toBe(false);
  expect(await page.locator('header').first().getAttribute('style')).toBeNull();
});

for (const [name, start] of [
  [
    'a CSS animation',
    `i.style.animation = 'grow 1000s steps(2)'; i.getAnimations()[0].currentTime = 6e5`,
  ],
  [
    'a paused one',
    `i.style.animation = 'grow 1000s linear'; Object.assign(i.getAnimations()[0], { currentTime: 5e5 }).pause()`,
  ],
  [
    "a script's animation @full",
    `i.animate({ height: ['0', '80px'] }, { duration: 1e6, easing: 'steps(2)' }).currentTime = 6e5`,
  ],
]) {
  test(`${name} is at the same point in the copies`, async ({ open, reader, page }) => {
    const css = `header[data-midday-variant] { background: #000 } i { ${SPOT}; background: #ff0 } @keyframes grow { from { height: 0 } }`;
    await open(html(header('<i id="i"></i>') + BLOCKS, { css }));
    await page.evaluate(`void (() => { ${start} })()`);
    await expectAllThrough(reader, 'yellow 40, black 40');
  });
}

test('a canvas and a video go on showing, near a boundary and in both strips @full', async ({
  open,
  reader,
  page,
}) => {
  for (const tag of ['canvas', 'video']) {
    await open(
      html(header(`<${tag} muted></${tag}>`) + BLOCKS, {
        css: `header > ${tag} { ${SPOT}; object-fit: fill }`,
      }),
    );
    await page.evaluate(async () => {
      const video = document.querySelector('video');
      const canvas = document.querySelector('canvas') ?? document.createElement('canvas');
      const context = canvas.getContext('2d');
      window.ink = '#fff';
      setInterval(() => Object.assign(context, { fillStyle: ink }).fillRect(0, 0, 300, 150), 30);
      if (video) await Object.assign(video, { srcObject: canvas.captureStream() }).play();
    });
    await expect.poll(() => reader.column(AT)).toBe('white 80');
    await expectAllThrough(reader, 'white 80');
    await page.evaluate(() => (window.ink = '#000'));
    await expect.poll(() => reader.column(AT)).toBe('black 80');
  }
});

for (const [name, content, selector] of [
  ['a pseudo-element', '', 'header::after'],
  ['a child', '<i></i>', 'i'],
  ['a child beside a canvas @full', '<i></i><canvas></canvas>', 'i'],
]) {
  test(`a backdrop filter on ${name} works near a boundary${name.includes('canvas') ? '' : ' and across it'} @chromium`, async ({
    open,
    reader,
  }) => {
    const css = `header[data-midday-variant] { background: none } ${selector} { content: ''; ${SPOT}; backdrop-filter: invert(1) } body { background: #ff0 }`;
    await open(html(header(content) + BLOCKS, { css }));
    for (const y of name.includes('canvas') ? [800] : NEAR_AND_ACROSS) {
      await reader.scroll(y);
      expect(await reader.column(AT)).toBe('blue 80');
    }
  });
}

for (const [name, css, colours] of [
  ['a drawer over the page', 'nav { position: fixed; inset: 0; background: inherit }', 'blue 700'],
  [
    'a drawer at the side',
    'nav { position: absolute; top: 0; right: 0; width: 300px; height: 100vh; background: inherit }',
    'blue 700',
  ],
  [
    'a menu that hangs below',
    'nav { position: absolute; top: 100%; right: 0; width: 300px; height: 400px; background: inherit }',
    'red 30, blue 450, white 220',
  ],
]) {
  test(`${name} gets no stripe while it is open`, async ({ open, reader, page }) => {
    await open(
      html(
        header(
          '<button onclick="menu.hidden = !menu.hidden">Menu</button><nav id="menu" hidden></nav>',
        ) + BLOCKS,
        { css },
      ),
    );
    await reader.scroll(970);
    await reader.click('button');
    await expect.poll(() => reader.column({ to: 700 })).toBe(colours);
    await page.keyboard.press('Enter');
    await expect.poll(() => reader.column({ to: 700 })).toBe('red 30, blue 50, white 620');
  });
}

test('a header that a sibling selector styles is itself while a boundary is only near @full', async ({
  open,
  reader,
}) => {
  await open(
    html(`<p hidden></p>${header()}${BLOCKS}`, {
      css: 'p + header[data-midday-variant=default] { background: #ff0 }',
    }),
  );
  await reader.scroll(800);
  await reader.frames();
  expect(await reader.column()).toBe('yellow 80');
});

test('what lies over the header, or under it, stays there', async ({ open, reader }) => {
  const bar = (left, z) =>
    `<p style="${SPOT};position:fixed;left:${left}px;z-index:${z};background:#ff0"></p>`;
  await open(html(header() + bar(800, 11) + bar(880, 9) + BLOCKS));
  await expectAllThrough(reader, 'yellow 80');
  expect(await reader.column()).toBe('red 30, blue 50');
});

test('Back under Turbo brings no stale copy or mask from its snapshot @full @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const head = library('@hotwired/turbo/dist/turbo.es2017-umd.js');
  await open({
    'index.html': html(header('<a href="/two.html">Two</a>') + BLOCKS, { head }),
    'two.html': html('<h1>Two</h1>', { head }),
  });
  await reader.scroll(970);
  await reader.click('a');
  await expect(page.locator('h1')).toBeVisible();
  await reader.firstFrame();
  await reader.go(-1);
  await expect.poll(reader.column).toBe('red 30, blue 50');
  await reader.scroll(1500);
  await expect(page.locator('header')).toHaveCount(1);
  expect(await reader.column()).toBe('blue 80');
});

for (const [name, content] of [
  ['masked whole', ''],
  ['masked in one strip', '<canvas width="9" height="9"></canvas>'],
]) {
  test(`HTML saved while the header was ${name} comes back as one plain header @noWebKit${content ? ' @full' : ' @oneKind'}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(html(header(content) + BLOCKS));
    await reader.scroll(970);
    await expect(page.locator('header').first()).toHaveAttribute('style', /gradient/);
    const saved = await page.evaluate(() => document.body.innerHTML);
    await reader.scroll(1500);
    await expect(page.locator('header')).toHaveCount(1);
    await page.evaluate((markup) => (document.body.innerHTML = markup), saved);
    await expect(page.locator('header')).toHaveCount(1);
    expect(await reader.column()).toBe('blue 80');
    expect(await page.locator('header').getAttribute('style')).toBeFalsy();
  });
}

test('icons, and a custom element that is defined late, look as they do without us @full', async ({
  open,
  reader,
  page,
}) => {
  const content = `<svg width="80" height="80" viewBox="0 0 8 8"><linearGradient id="g" x2="0" y2="1"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
    <path id="p" d="M0 0h4v4z" fill="url(#g)"/><use xlink:href="#p" x="4"/><line x1="1" y1="6" x2="7" y2="7" stroke="#000" stroke-linecap="round"/></svg><my-tag>Text</my-tag>`;
  const source = html(header(content) + BLOCKS, {
    css: 'header, header[data-midday-variant] { background: #ddd }',
  });
  const pictures = [];
  for (const raw of [true, false]) {
    await open(source, { raw });
    await reader.scroll(960);
    await page.evaluate(() =>
      customElements.define(
        'my-tag',
        class extends HTMLElement {
          connectedCallback() {
            this.attachShadow({ mode: 'open' }).innerHTML =
              '<h1 style="display:inline"><slot></slot></h1>';
          }
        },
      ),
    );
    await reader.frames();
    pictures.push(await reader.picture());
  }
  expect(differences(...pictures)).toBe(0);
  await expect(page.locator('header').first()).toHaveAttribute('style', /gradient/);
  expect(differences(pictures[0], await reader.picture())).toBe(0);
});

test('windows that the page removes come back', async ({ open, reader, page }) => {
  await open(html(header() + BLOCKS));
  await reader.scroll(970);
  await page.waitForTimeout(400);
  await page.evaluate(() =>
    document.querySelectorAll('body > [inert]').forEach((each) => each.remove()),
  );
  await reader.handOver();
  expect(await reader.column()).toBe('red 30, blue 50');
});
