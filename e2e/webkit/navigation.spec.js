import { expect, test } from '@playwright/test';
import { FIVE } from '../routing/sites.js';
import { block, header, html, links, onePager } from '../support/pages.js';
import { useWebKit } from '../support/webkit.js';

const webkit = useWebKit();

const WIDE = 'header a { width: 80px }';
/** Of the link to the third section. */
const LINK = [250, 40];

const stateOf = (target = '#c') =>
  webkit
    .evaluate(
      `[Math.round(document.querySelector('${target}').getBoundingClientRect().top), document.querySelector('[aria-current]')?.text, location.hash]`,
    )
    .catch(String);

const NAMED = html(
  header(links('a', 'b', 'c')) +
    ['a', 'b', 'c'].map((id) => `<a name="${id}"></a>${block(900)}`).join(''),
  { css: WIDE },
);

for (const [name, markup, target] of [
  ['under a sticky header', onePager(FIVE, { css: `${WIDE} header { position: sticky }` })],
  ['on an <a name>', NAMED, '[name=c]'],
  ['in a pane', onePager(FIVE, { css: `${WIDE} main { height: 100vh; overflow: auto }` })],
  [
    'under a header that a script fixes later',
    onePager(FIVE, {
      css: `${WIDE} header:not(.stuck) { position: absolute }`,
      after: `<script>onscroll = () => document.querySelector('header').classList.toggle('stuck', scrollY > 100)</script>`,
    }),
  ],
]) {
  test(`a click and a deep link land ${name}`, async () => {
    await webkit.open(markup);
    await webkit.click(...LINK);
    await expect.poll(() => stateOf(target)).toEqual([80, 'c', '#c']);
    await webkit.open(markup, { at: '/#c' });
    await expect.poll(() => stateOf(target)).toEqual([80, 'c', '#c']);
  });
}

test('the offset is published, and the focus in a header leaves the page still', async () => {
  for (const [position, y] of [
    ['fixed', 1720],
    ['sticky', 1880],
  ]) {
    await webkit.open(onePager(FIVE, { nav: '<input>', css: `header { position: ${position} }` }));
    await webkit.evaluate('c.scrollIntoView()');
    await webkit.evaluate(
      `(document.querySelector('input').focus(), document.execCommand('insertText', false, 'x'))`,
    );
    await expect.poll(() => stateOf().then(([, , hash]) => hash)).toBe('#c');
    expect(await webkit.evaluate('scrollY')).toBe(y);
  }
});

for (const [name, scroller, css] of [
  ['a pane', 'main', 'height: 100vh; overflow: auto'],
  ['a smooth pane', 'main', 'height: 100vh; overflow: auto; scroll-behavior: smooth'],
  ['a window with a deep offset', 'html', 'scroll-padding-top: 200px'],
  ['a smooth window', 'html', 'scroll-behavior: smooth'],
]) {
  test(`${name} returns to its place on a reload`, async () => {
    await webkit.open(onePager(FIVE, { css: `${scroller} { ${css} }` }));
    await webkit.evaluate(
      `document.querySelector('${scroller}').scroll({ top: 2134, behavior: 'instant' })`,
    );
    await expect.poll(() => stateOf()).toEqual([-334, 'c', '#c']);
    await webkit.reload();
    await expect.poll(() => stateOf()).toEqual([-334, 'c', '#c']);
    // A smooth scroll to the hash would have left by now.
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(await stateOf()).toEqual([-334, 'c', '#c']);
  });
}
