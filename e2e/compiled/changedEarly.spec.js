// Our script is async, so a page's own script may change the markup before ours is there to watch.
import { block, header, html, links } from '../support/pages.js';
import { isFullRuntime } from '../support/requests.js';
import { expect, isCompiled, test } from './support.js';

const BAR = header(links('a', 'b', 'c'));
const sections = (variant = 'dark') =>
  block(1000, '', 'a', 'id="a"') +
  block(1000, variant, 'b', 'id="b"') +
  block(1000, '', 'c', 'id="c"');

/** An inline script runs before ours in every load. */
const pageThat = (change, body = `<div id="app">${BAR}${sections()}</div>`) =>
  html(`${body}<script>{ const bar = document.querySelector('header'); ${change} }</script>`);

const text = (markup) => JSON.stringify(markup);

for (const [name, change, colours = 'red 30, blue 50', body] of [
  ['renders the header anew', `bar.outerHTML = ${text(BAR)}`],
  ['renders the whole page anew', `app.innerHTML = ${text(BAR + sections())}`],
  [
    'takes a child out of the header',
    `bar.querySelector('b').remove()`,
    undefined,
    header(`${links('a', 'b', 'c')}<b></b>`) + sections(),
  ],
  ['adds a child to the header', `bar.prepend(document.createElement('b'))`],
  ['moves the header out of its box', 'document.body.prepend(bar)'],
  [
    'moves the header into a box',
    `app.insertAdjacentHTML('afterbegin', '<div></div>'); app.firstChild.append(bar)`,
  ],
  [
    'adds a second element',
    `bar.insertAdjacentHTML('afterend', ${text(header('', 'style="top:20px;height:60px"'))})`,
  ],
  ['renames a section', `b.dataset.middaySection = 'lime'`, 'red 30, green 50'],
  [
    'names the first section of the page',
    `b.dataset.middaySection = 'dark'`,
    undefined,
    BAR + sections('default'),
  ],
  ['renders a section anew', `b.outerHTML = ${text(block(1000, 'dark', 'b', 'id="b"'))}`],
]) {
  test(`the page stays compiled if a script ${name} before ours has come`, async ({
    open,
    reader,
    page,
  }) => {
    await open(pageThat(change, body));
    await reader.scroll(970);
    await expect.poll(reader.column).toBe(colours);
    await expect.poll(reader.url).toBe('/#b');
    expect([await reader.current(), await isCompiled(page)]).toEqual(['b', true]);
  });
}

test('no copy is left of a header that is gone before our script has come', async ({
  open,
  reader,
}) => {
  await open(pageThat('bar.remove()'));
  await reader.scroll(970);
  expect(await reader.column()).toBe('white 80');
});

test('a script that only sets a class before ours has come leaves the page compiled @webkit', async ({
  open,
  reader,
}) => {
  const requested = [];
  await open(pageThat(`bar.className = 'ready'`), { requested });
  await reader.scroll(970);
  await expect.poll(reader.url).toBe('/#b');
  expect([await reader.column(), requested.filter(isFullRuntime)]).toEqual(['red 30, blue 50', []]);
});
