import { expect, test } from '@playwright/test';
import { blocksUnder } from '../support/manual.js';
import { block, html, links } from '../support/pages.js';
import { useWebKit } from '../support/webkit.js';

const webkit = useWebKit();

const textsOf = (selector) => () =>
  webkit.evaluate(
    `[...document.querySelectorAll('${selector}')].map((each) => each.textContent).join()`,
  );

async function click(selector) {
  const { x, y, width, height } = await webkit.evaluate(
    `document.querySelector('${selector}').getBoundingClientRect().toJSON()`,
  );
  await webkit.click(Math.round(x + width / 2), Math.round(y + height / 2));
}

test('dots follow a strip in a right-to-left page, and a click leaves the page still', async () => {
  const ids = ['s1', 's2', 's3'];
  const css = `#strip { display: flex; width: 600px; overflow-x: auto; scroll-snap-type: x mandatory }
    #strip > * { flex: none; width: 600px; height: 300px; scroll-snap-align: start } a { padding: 9px }`;
  const slides = ids.map((id) => `<div id="${id}"></div>`).join('');
  const body = `<div id="strip">${slides}</div><nav data-midday-spy>${links(...ids)}</nav>`;
  await webkit.open(html(body + block(2000), { css, root: 'dir="rtl"' }));
  await webkit.scroll(100);
  await expect.poll(textsOf('[aria-current]')).toBe('s1');
  await click('a:last-child');
  await expect
    .poll(() => webkit.evaluate('[Math.round(strip.scrollLeft), scrollY, location.hash]'))
    .toEqual([-1200, 100, '']);
  await webkit.evaluate('strip.scrollLeft = -600');
  await expect.poll(textsOf('[aria-current]')).toBe('s2');
});

test('an entry of the contents shows only while its heading can be reached', async () => {
  await webkit.open(
    html(`<nav data-midday-toc></nav><h2>Start</h2><div id="tab" style="display:none"><h2>Tab</h2></div>
      <details><h2>Folded</h2></details>`),
  );
  await expect.poll(textsOf('li:not([hidden])')).toBe('Start,Folded');
  await webkit.evaluate('tab.style.display = ""');
  await expect.poll(textsOf('li:not([hidden])')).toBe('Start,Tab,Folded');
});

test("the recipe's underline has the colour of its strip", async () => {
  await webkit.open(blocksUnder('docs/guide.md', 'A gliding underline')[0]);
  await webkit.scroll(900 - 36);
  const x = await webkit.evaluate(
    'Math.round(document.querySelectorAll("a")[1].getBoundingClientRect().x + 20)',
  );
  await expect.poll(() => webkit.column({ x, to: 72 })).toMatch(/, white 3, 0,0,128 16$/);
});
