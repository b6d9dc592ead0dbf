// What the build's reasons spare a visitor. Here each cause comes where the build cannot see it.
import { transformHtml } from '../../dist/plugin/html/index.js';
import { block, header, html, links } from '../support/pages.js';
import { holding, isOurScript } from '../support/requests.js';
import { expect, isCompiled, test } from './support.js';

const SPOT = 'position: absolute; top: 0; left: 800px; width: 50px; height: 80px';
const LOGO = `<svg style="${SPOT}" viewBox="0 0 1 1" preserveAspectRatio="none"><linearGradient id="g"><stop stop-color="#ff0"/></linearGradient><rect width="1" height="1" fill="url(#g)"/></svg>`;
const BODY = `<p hidden></p><div id="top">${header(links('a', 'b') + LOGO)}</div><main>${block(1000, '', 'a', 'id="a"')}${block(3000, 'dark', 'b', 'id="b"')}</main>`;

const unseen = (css) =>
  html(
    `${BODY}<script>document.styleSheets[0].insertRule(atob('${btoa(`@media all { ${css} }`)}'), 7)</script>`,
  );

const isDeclined = (css) =>
  !transformHtml(html(BODY, { css })).html.includes('data-midday-manifest');

for (const [cause, css] of [
  ['a pinned section', '#b { position: sticky; top: 0 }'],
  ['a pane', 'main { height: 100vh; overflow: auto }'],
  ['a zoomed page', 'body { zoom: 1.25 }'],
  ['a page that snaps', 'html { scroll-snap-type: y proximity }'],
  [
    'a box that holds the header',
    'header { position: static } #top { position: sticky; top: 0; margin-bottom: -80px }',
  ],
  ['a rule that asks for a sibling', 'p + div a { padding: 0 30px }'],
]) {
  test(`${cause} is declined, since the small script would hand it over @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    expect(isDeclined(css)).toBe(true);
    await open(unseen(css));
    await reader.wheel(970);
    await expect.poll(() => isCompiled(page)).toBe(false);
  });
}

test('a gradient that follows the variant is declined, since it would keep one colour', async ({
  open,
  reader,
}) => {
  const css = 'stop { stop-color: currentColor } [data-midday-variant=dark] svg { color: #0ff }';
  expect(isDeclined(css)).toBe(true);
  await open(unseen(css));
  await reader.scroll(970);
  expect([await reader.column(), await reader.column({ x: 810 })]).toEqual([
    'red 30, blue 50',
    'cyan 80',
  ]);
});

test("a rule that looks for the header's variant is declined, since it would find a copy's", async ({
  open,
  reader,
}) => {
  const css = 'body:has([data-midday-variant=dark]) { background: #000 }';
  expect(isDeclined(css)).toBe(true);
  await open(unseen(css));
  await reader.scroll(800);
  expect(await reader.column({ to: 90 })).toBe('red 80, black 10');
});

const PAGE = html(`${BODY}<script>void 0</script>`);

/** Checks that the build declines the page with this edit, and gives it compiled with the edit made afterwards. */
function compiledDespite(edit) {
  expect(transformHtml(edit(PAGE)).html).not.toContain('data-midday-manifest');
  return edit(transformHtml(PAGE).html);
}

const inHeader = (markup) => (source) => source.replace('</header>', `${markup}$&`);
const withCss = (css) => (source) => source.replace('</style>', `${css}$&`);

for (const [what, markup] of [
  ['a canvas', '<canvas width="9" height="9"></canvas>'],
  ['a section', '<p data-midday-section="dark" style="margin: 0; height: 9px"></p>'],
  ['another element that wipes', `<b data-midday-element style="${SPOT}"></b>`],
  [
    'an SVG animation',
    `<svg style="${SPOT}"><rect width="50" height="80"><animate attributeName="x" from="0" to="50" dur="1s" repeatCount="indefinite"/></rect></svg>`,
  ],
]) {
  test(`${what} in the header is declined, since the small script would hand it over @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    await open(compiledDespite(inHeader(markup)), { raw: true });
    await reader.scroll(970);
    await expect.poll(() => isCompiled(page)).toBe(false);
  });
}

test("a link to a router's hash is declined, since a reload there would hand over @noWebKit", async ({
  open,
  page,
}) => {
  const source = compiledDespite(inHeader('<a href="#/about">About</a>'));
  await open(source, { raw: true, at: '/#/about' });
  await page.reload();
  await expect.poll(() => isCompiled(page)).toBe(false);
});

test('a header with a view transition of its own is declined, since it would be missing from that @chromium', async ({
  open,
  reader,
  page,
}) => {
  const edit = withCss(
    'header { view-transition-name: bar } ::view-transition-group(root) { opacity: 0; animation-duration: 60s }',
  );
  const showsHeader = async (source) => {
    await open(source, { raw: true });
    await reader.scroll(800);
    await reader.rest();
    await page.evaluate(() => document.startViewTransition().ready);
    return (await reader.column()) !== 'white 80';
  };
  const declined = transformHtml(edit(PAGE)).html;
  expect([await showsHeader(declined), await showsHeader(compiledDespite(edit))]).toEqual([
    true,
    false,
  ]);
});

test('a page with no doctype is declined, since a deep link would stay behind the header @chromium', async ({
  open,
  reader,
}) => {
  const edit = (source) => source.replace('<!doctype html>', '');
  const landed = async (source) => {
    await open(source, { raw: true, at: '/#b' });
    await reader.rest();
    return reader.topOf('#b');
  };
  expect([
    await landed(transformHtml(edit(PAGE)).html),
    await landed(compiledDespite(edit)),
  ]).toEqual([80, 0]);
});

test('a rule for a section as the :target is declined, since a reload would apply it for our hash @chromium', async ({
  open,
  reader,
  page,
}) => {
  const css = 'div:target { background: #000 }';
  expect(isDeclined(css)).toBe(true);
  let gate;
  await open(unseen(css), { hold: (path) => gate?.hold(path) });
  await reader.scroll(1400);
  await expect.poll(reader.url).toBe('/#b');
  gate = holding(isOurScript);
  await page.reload({ waitUntil: 'domcontentloaded' });
  await expect.poll(() => page.evaluate(() => document.querySelector(':target')?.id)).toBe('b');
  gate.release();
});
