// What the build's reasons spare a visitor. Here a script brings each cause, so that the build cannot see it.
import { transformHtml } from '../../dist/plugin/html/index.js';
import { block, header, html, links } from '../support/pages.js';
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
