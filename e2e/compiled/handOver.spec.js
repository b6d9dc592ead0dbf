// The compiled script checks the result. Where it cannot follow the page, it fetches the full runtime.
import { transformHtml } from '../../dist/plugin/html/index.js';
import { block, header, html, links } from '../support/pages.js';
import { holding, isFullRuntime, isHandOver } from '../support/requests.js';
import { expect, forceHandOver, isCompiled, test } from './support.js';

const SECTIONS =
  block(1000, '', 'a', 'id="a"') +
  block(1000, 'dark', 'b', 'id="b"') +
  block(1000, 'lime', 'c', 'id="c"') +
  block(1000, '', 'd', 'id="d"');
/** It stands for the script whose work a test does. A page with none has no code to watch one. */
const SCRIPT = '<script>void 0</script>';
const pageWith = (rest) => html(header(links('a', 'b', 'c', 'd')) + SECTIONS + SCRIPT, rest);
const PAGE = pageWith({ css: '* { overflow-anchor: none }' });

const expectTakenOver = (page) => expect.poll(() => isCompiled(page)).toBe(false);

for (const [cause, change, colours = 'red 30, blue 50'] of [
  [
    'a copy does not look like the original',
    `document.styleSheets[0].insertRule('header:not(:only-child) a { padding: 0 30px !important }'); document.body.className = 'new'`,
  ],
  [
    'a pseudo-element is missing from a copy',
    `document.styleSheets[0].insertRule('header:not(:only-child)::after { content: "" }'); document.body.className = 'new'`,
  ],
  [
    'the header gains a canvas',
    `document.querySelector('header').insertAdjacentHTML('beforeend', '<canvas width="9" height="9"></canvas>')`,
  ],
  ['a section is pinned', `c.style.position = 'sticky'`],
  ['a script changes the history entry @noWebKit', `history.pushState({}, '', '/deep/er/')`],
]) {
  test(`the full runtime takes over when ${cause}, and until then the header is whole`, async ({
    open,
    reader,
    page,
  }) => {
    const { hold, release } = holding(isFullRuntime);
    const requested = [];
    await open(PAGE, { hold, requested });
    await reader.scroll(970);
    await expect.poll(reader.url).toBe('/#b');
    expect([await reader.column(), requested.filter(isFullRuntime)]).toEqual([
      'red 30, blue 50',
      [],
    ]);

    await page.evaluate(`void function () { ${change} }()`);
    await expect.poll(() => requested.filter(isFullRuntime).length).toBe(1);
    await reader.scroll(940);
    expect(await reader.column()).toBe('red 80');
    await reader.scroll(970);
    expect(await reader.column()).toBe('blue 80');

    await page.evaluate(() => addEventListener('scroll', () => (window.hasMoved = true)));
    release();
    await expectTakenOver(page);
    await expect.poll(reader.column).toBe(colours);
    expect([await reader.current(), await page.evaluate(() => !!window.hasMoved)]).toEqual([
      'b',
      false,
    ]);
    await reader.click('a[href="#d"]');
    await expect.poll(() => reader.topOf('#d')).toBe(80);
  });
}

for (const [name, css, y = 970] of [
  ['a fixed header', ''],
  ['a sticky header', 'header { position: sticky }', 1050],
  ['a fixed header with no "top"', 'header { top: auto }'],
  ['a header with "top: 0; width: 100%"', 'header { inset: 0 auto auto; width: 100% }'],
]) {
  test(`${name} stays compiled @firefox @webkit`, async ({ open, reader }) => {
    const requested = [];
    await open(pageWith({ css }), { requested });
    await reader.scroll(y);
    await reader.rest();
    await expect.poll(reader.column).toBe('red 30, blue 50');
    expect(requested.filter(isFullRuntime)).toEqual([]);
  });
}

test('a fixed box in the header is right, with the full runtime where a copy would hold it @firefox @webkit', async ({
  open,
  reader,
  inWebKit,
}) => {
  const requested = [];
  await open(pageWith({ css: 'header a { position: fixed; bottom: 0 }' }), { requested });
  await reader.scroll(970);
  await reader.rest();
  await expect.poll(reader.column).toBe('red 30, blue 50');
  expect(requested.some(isFullRuntime)).toBe(inWebKit);
});

test('a full runtime that fails to load is asked for again @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE);
  await page.route(
    (url) => isHandOver(url.pathname),
    (route) => route.abort(),
    { times: 1 },
  );
  await reader.scroll(970);
  await forceHandOver(page);
  await expectTakenOver(page);
  await expect.poll(reader.column).toBe('red 30, blue 50');
});

test('in no frame of a take-over is the header hidden with nothing in its place @main @firefox @webkit', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE);
  await reader.scroll(970);
  const states = await page.evaluate(async () => {
    const original = document.querySelector('header');
    const seen = [];
    c.style.position = 'sticky';
    while (seen.at(-1) !== 'masked, with copies') {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const isHidden = getComputedStyle(original).opacity < 0.5;
      const hasCopies = document.querySelector(
        '[data-midday-window]:not([data-midday-shows=original]) [data-midday-copy]',
      );
      const way = isHidden ? 'hidden' : /gradient/.test(original.style.cssText) ? 'masked' : '';
      seen.push(
        way
          ? `${way}, with ${hasCopies ? 'copies' : 'nothing'}`
          : `whole ${original.dataset.middayVariant}`,
      );
    }
    return [...new Set(seen)];
  });
  expect(states.filter((state) => state !== 'whole dark')).toEqual(['masked, with copies']);
});

for (const [name, y] of [
  ['the top of its section', 1000],
  ['the middle of its section', 1400],
]) {
  test(`a take-over does not land on the hash that scrolling wrote, from ${name} @firefox @webkit`, async ({
    open,
    reader,
    page,
  }) => {
    await open(PAGE);
    await reader.scroll(y);
    await expect.poll(reader.url).toBe('/#b');
    await forceHandOver(page);
    await expectTakenOver(page);
    await reader.rest();
    expect([await reader.y(), await reader.url()]).toEqual([y, '/#b']);
  });
}

test('changes that the copies can follow, and others elsewhere, fetch nothing @main @webkit', async ({
  open,
  reader,
  page,
}) => {
  const requested = [];
  const css =
    '.on a, a[aria-expanded=true], .dim header a { background: #ff0 } a { width: 50px; height: 80px; vertical-align: top }';
  await open(pageWith({ css, head: '<script>1</script>' }), { requested });
  await reader.scroll(970);
  for (const [change, colours] of [
    [`header.className = 'on'`, 'yellow 80'],
    [`header.className = ''`, 'red 30, blue 50'],
    [`header.firstChild.ariaExpanded = 'true'`, 'yellow 80'],
    [`header.firstChild.style.background = '#000'`, 'black 80'],
    [
      `header.firstChild.hidden = header.firstChild.style.background = ''; header.firstChild.ariaExpanded = null`,
      'red 30, blue 50',
    ],
    [`header.firstChild.firstChild.data = 'e'`, 'red 30, blue 50'],
    [
      `header.prepend(Object.assign(document.createElement('a'), { ariaExpanded: 'true' }))`,
      'yellow 80',
    ],
    [`header.firstChild.remove()`, 'red 30, blue 50'],
    [`b.dataset.middaySection = 'lime'`, 'red 30, green 50'],
    [
      `b.insertAdjacentHTML('afterbegin', '<div data-midday-section="dark" style="height:99px"></div>')`,
      'red 30, blue 50',
    ],
    [`c.remove()`, 'red 30, blue 50'],
    [`d.append(document.createElement('p'))`, 'red 30, blue 50'],
    [`a.style.height = '1010px'; scrollTo(0, 970)`, 'red 40, blue 40'],
  ]) {
    await page.evaluate(`{ const header = document.querySelector('header'); ${change} } void 0`);
    expect(await reader.column({ x: 60 }), change).toBe(colours);
  }
  await reader.rest();
  expect(requested.filter(isFullRuntime)).toEqual([]);
});

/** As a browser with no anchor positioning reads our CSS. */
const withoutAnchors = (source) =>
  source.replace('@supports (position-area:center)', '@supports (position-area:unknown)');

test('with no anchor positioning, the small script wipes, and waits for no picture @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const { html: compiled } = transformHtml(
    html(`${header(links('a', 'b')) + SECTIONS}<img src="/slow.svg">`),
  );
  expect(withoutAnchors(compiled)).not.toBe(compiled);
  const { hold, release } = holding((path) => path === '/slow.svg');
  const origin = await open(
    { 'index.html': html(''), 'page.html': withoutAnchors(compiled) },
    { raw: true, hold },
  );
  await page.goto(`${origin}/page.html`, { waitUntil: 'domcontentloaded' });
  await reader.scroll(970);
  await expect.poll(reader.column).toBe('red 30, blue 50');
  release();
  await reader.rest();
  expect(await isCompiled(page)).toBe(true);
});

test('the full runtime takes over where it is inlined too', async ({ open, reader, page }) => {
  await open(transformHtml(PAGE).html, { raw: true });
  await reader.scroll(970);
  await forceHandOver(page);
  await expectTakenOver(page);
  await expect.poll(reader.column).toBe('red 30, blue 50');
});

test('if a script takes the windows out, they are back in the next frame @webkit', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE, { hold: holding(isFullRuntime).hold });
  await reader.scroll(970);
  await page.evaluate(() => document.querySelector('[data-midday-windows]').remove());
  expect(await reader.column()).toBe('red 30, blue 50');
});

test('the full runtime takes over when the reader scrolls a nav in the header @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const nav =
    '<nav style="overflow:auto;scrollbar-width:none;height:80px"><p style="margin:0 0 0 1500px;width:500px;height:80px;background:#ff0"></p></nav>';
  await open(html(header(nav) + SECTIONS));
  await reader.scroll(970);
  await page.mouse.move(500, 40);
  await reader.frames(25);
  expect([await reader.column(), await isCompiled(page)]).toEqual(['red 30, blue 50', true]);
  await page.mouse.wheel(1000, 0);
  await expect.poll(reader.column).toBe('yellow 80');
  await expectTakenOver(page);
});
