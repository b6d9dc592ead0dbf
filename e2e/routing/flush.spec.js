// Under a header that wipes, a target with room at its top lands at the top of the view.
import { header, html, links, withLinkedCss } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const ROOMY = '<h2 style="padding-top:120px">Title</h2>';
const OTHER_LINKS = `<nav data-midday-spy style="position:fixed;right:30px;top:300px">${links('a', 'b')}</nav>
  <a id="cta" href="#b" style="position:fixed;right:30px;top:400px">More</a>`;

const pageWith = (content, { top = header(links('a', 'b', 'c')), css } = {}) =>
  html(
    `${top}<section id="a"></section><section id="b" data-midday-section="dark">${content}</section><section id="c"></section>${OTHER_LINKS}`,
    { css: `section { height: 900px; position: relative } ${css ?? ''}` },
  );

async function expectAt(reader, top) {
  await expect.poll(() => reader.topOf('#b')).toBe(top);
  await reader.rest();
  expect([await reader.topOf('#b'), await reader.current('header')]).toEqual([top, 'b']);
}

test("every link and a deep link end on the section's own variant @late @main @firefox @webkit", async ({
  open,
  reader,
}) => {
  for (const link of ['header a[href="#b"]', 'nav a[href="#b"]', '#cta', undefined]) {
    await open(pageWith(ROOMY), { at: link ? '/' : '/#b' });
    if (link) await reader.click(link);
    await expectAt(reader, 0);
    expect(await reader.column()).toBe('blue 80');
  }
});

test('so does a deep link with routing off', async ({ open, reader }) => {
  await open(pageWith(ROOMY), { at: '/#b', options: { routing: false } });
  await expectAt(reader, 0);
  await open(pageWith('Text'), { at: '/#b', options: { routing: false } });
  await expectAt(reader, 80);
});

for (const [name, top, content, css] of [
  ['flush', 0, ROOMY],
  ['flush under smooth CSS', 0, ROOMY, 'html { scroll-behavior: smooth }'],
  ['below a sticky header', 80, 'Text', 'header { position: sticky }'],
  [
    "below a header that the author's padding leaves out",
    80,
    'Text',
    'html { scroll-padding-top: 32px }',
  ],
]) {
  test(`a hash that is typed after a click lands ${name}`, async ({ open, reader, page }) => {
    const origin = await open(pageWith(content, { css }), { options: { behavior: 'instant' } });
    await reader.click('header a[href="#c"]');
    await expect.poll(reader.url).toBe('/#c');
    await reader.rest();
    await page.goto(`${origin}/#b`);
    await expectAt(reader, top);
  });
}

for (const [name, top, content, css = ''] of [
  ['flush', 0, ROOMY],
  ['below the header', 80, 'Text'],
  ["below a header that the author's padding leaves out", 80, 'Text', 'scroll-padding-top: 32px'],
]) {
  for (const behavior of ['auto', 'smooth']) {
    test(`with a linked stylesheet that scrolls "${behavior}", a deep link lands ${name}`, async ({
      open,
      reader,
    }) => {
      const site = withLinkedCss(
        pageWith(content, { css: `html { scroll-behavior: ${behavior}; ${css} }` }),
      );
      // Whether a frame comes before `load` is a race.
      for (let count = 0; count < 3; count++) {
        await open(site, { at: '/#b' });
        await expectAt(reader, top);
      }
    });
  }
}

test("a section with room still becomes current at the header's bottom", async ({
  open,
  reader,
}) => {
  await open(pageWith(ROOMY));
  await reader.scroll(820);
  expect(await reader.current('header')).toBe('b');
});

const picture = (style) => `<svg width="200" height="200" style="${style}"></svg>`;
const HIDDEN = 'position:absolute;width:1px;height:1px;overflow:hidden';

for (const [name, top, content, more, options] of [
  ['no content', 80, '<div style="height:300px"></div>'],
  ['text that would be covered', 80, '<h2 style="padding-top:60px">Title</h2>'],
  ['a picture beside its text', 80, `<div style="display:flex">${ROOMY}${picture('')}</div>`],
  ['text that is yet to slide up', 80, '<h2 style="transform:translateY(100px)">Title</h2>'],
  ['text that "translate" is yet to slide up', 80, '<h2 style="translate:0 100px">Title</h2>'],
  [
    'a box that is yet to slide up by its own height',
    80,
    '<div style="height:200px;translate:0 100%"><h2>Title</h2></div>',
  ],
  ['text that is yet to grow', 80, '<h2 style="height:300px;scale:0.2">Title</h2>'],
  ['text that is yet to slide in from the side', 0, `<div style="translate:200px">${ROOMY}</div>`],
  ['a backdrop', 0, picture('position:absolute') + ROOMY],
  [
    'a backdrop in a box of its own',
    0,
    `<div style="position:absolute">${picture('')}</div>${ROOMY}`,
  ],
  ['a button in such a box', 80, `<div style="position:absolute"><button></button></div>${ROOMY}`],
  ['a title for screen readers', 0, `<h2 style="${HIDDEN}">Title</h2><style>b {}</style>${ROOMY}`],
  ['a picture lower down', 0, picture('margin-top:100px')],
  ['a margin of its own', 40, ROOMY, { css: '#b { scroll-margin-top: 40px }' }],
  ['a given offset', 80, ROOMY, {}, { offset: 80 }],
  [
    'a header that does not wipe',
    80,
    ROOMY,
    { top: `<header data-midday-spy>${links('a', 'b', 'c')}</header>` },
  ],
]) {
  test(`a section with ${name} lands at ${top}`, async ({ open, reader }) => {
    await open(pageWith(content, more), { options: { behavior: 'instant', ...options } });
    await reader.click('header a[href="#b"]');
    await expectAt(reader, top);
  });
}

test('a router that renders the target and scrolls to it at once lands it flush @late @full', async ({
  open,
  reader,
  page,
}) => {
  await open(pageWith(ROOMY));
  await page.evaluate(() => {
    const section = b;
    section.removeAttribute('id');
    history.pushState({}, '', '/two#b');
    section.id = 'b';
    section.scrollIntoView();
  });
  await expectAt(reader, 0);
});
