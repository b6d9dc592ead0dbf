// The compiled script has no code for any hazard. It checks the result, and fetches the full runtime.
import { transformHtml } from '../../dist/plugin/html/index.js';
import { block, header, html, links } from '../support/pages.js';
import { holding, isFullRuntime } from '../support/requests.js';
import { expect, isCompiled, test, variantOf } from './support.js';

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
    `document.styleSheets[0].insertRule('body > header a { padding: 0 30px !important }'); document.body.className = 'new'`,
  ],
  [
    'a pseudo-element is missing from a copy',
    `document.styleSheets[0].insertRule('body > header::after { content: "" }'); document.body.className = 'new'`,
  ],
  [
    'the header gains a child',
    `document.querySelector('header').append(document.createElement('b'))`,
  ],
  ['a text in the header changes', `document.querySelector('a').firstChild.data = 'e'`],
  [
    'a section comes',
    `b.insertAdjacentHTML('afterbegin', '<div data-midday-section="default" style="height:5px"></div>')`,
    'red 35, blue 45',
  ],
  ['a section goes', `c.remove()`],
  ['a section is renamed', `c.dataset.middaySection = 'dark'`],
  ['a section is moved over another', `c.style.marginTop = '-300px'`],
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

for (const [name, css, y, engines] of [
  ['a fixed header', '', 970, []],
  ['a sticky header', 'header { position: sticky }', 1050, ['firefox', 'webkit']],
  ['a fixed header with no "top"', 'header { top: auto }', 970, ['webkit']],
  ['a fixed box in the header', 'header a { position: fixed; bottom: 0 }', 970, ['webkit']],
  [
    'a fixed pseudo-element of the header',
    'header::after { content: "x"; position: fixed; bottom: 0 }',
    970,
    ['webkit'],
  ],
]) {
  test(`${name} stays compiled only where the engine holds its copies through a scroll @firefox @webkit`, async ({
    open,
    reader,
    page,
    browserName,
    inWebKit,
  }) => {
    const requested = [];
    const handsOver = engines.includes(inWebKit ? 'webkit' : browserName);
    // It comes to a page at rest on a boundary, where no scroll calls for a second look.
    const { hold, release } = holding(isFullRuntime);
    await open(pageWith({ css }), { hold, requested });
    await reader.scroll(y);
    await reader.rest();
    release();
    if (handsOver) await expectTakenOver(page);
    await expect.poll(reader.column).toBe('red 30, blue 50');
    expect(requested.some(isFullRuntime)).toBe(handsOver);
  });
}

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
    c.remove();
    while (seen.at(-1) !== 'masked, with copies') {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const isHidden = getComputedStyle(original).opacity === '0';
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
    await page.evaluate(() => c.remove());
    await expectTakenOver(page);
    await reader.rest();
    expect([await reader.y(), await reader.url()]).toEqual([y, '/#b']);
  });
}

test('changes that the copies can follow, and others elsewhere, fetch nothing @main @firefox @webkit', async ({
  open,
  reader,
  page,
}) => {
  const requested = [];
  const css = '.on a, a[aria-expanded=true], .dim header a { background: #ff0 } a { width: 50px }';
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

test('with no anchor positioning, the full runtime wipes, also where it is inlined', async ({
  open,
  reader,
  page,
}) => {
  const { html: compiled } = transformHtml(PAGE, { compile: true });
  expect(withoutAnchors(compiled)).not.toBe(compiled);
  await open(withoutAnchors(compiled), { raw: true });
  await expectTakenOver(page);
  await reader.scroll(970);
  await expect.poll(reader.column).toBe('red 30, blue 50');
});

test('with no anchor positioning and no full runtime, the header is whole in the right variant', async ({
  open,
  reader,
  page,
}) => {
  const { html: compiled } = transformHtml(PAGE, { compile: true });
  await open(
    withoutAnchors(compiled).replace(
      /(<template data-midday-fallback>)[^]*?(<\/template>)/,
      '$1<i></i>$2',
    ),
    { raw: true },
  );
  for (const [y, variant, colours, id] of [
    [1500, 'dark', 'blue 80', 'b'],
    [1990, 'lime', 'green 80', 'c'],
  ]) {
    await reader.scroll(y);
    expect([await variantOf(page), await reader.column(), await reader.current()]).toEqual([
      variant,
      colours,
      id,
    ]);
  }
});

test('if a script takes the windows out, the original shows at once @firefox @webkit', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE, { hold: holding(isFullRuntime).hold });
  await reader.scroll(970);
  await page.evaluate(() => document.querySelector('[data-midday-windows]').remove());
  expect(await reader.column()).toBe('blue 80');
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
