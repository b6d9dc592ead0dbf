// WebKit's windows are cut in another way than the other engines', so the wipe's hazards run here too.
import { expect, test } from '@playwright/test';
import { block, BLOCKS, header, html } from '../support/pages.js';
import { decodePng } from '../support/pixels.js';
import { SHAPES, shapedPage, wrongPixels } from '../support/shapes.js';
import { useWebKit } from '../support/webkit.js';

const webkit = useWebKit();

test('the edge is exact with scripts stopped, also for a sticky header and a lower bar', async () => {
  for (const [css, y, to, colours] of [
    ['', 970, 80, 'red 30, blue 50'],
    ['header { position: sticky }', 1050, 80, 'red 30, blue 50'],
    ['header { top: 300px }', 670, 380, 'white 300, red 30, blue 50'],
  ]) {
    await webkit.open(html(header() + BLOCKS, { css }));
    await webkit.scroll(y - 200);
    await webkit.column();
    // Our every frame begins by measuring the header.
    await webkit.evaluate(
      `(document.querySelectorAll('header').forEach((each) => (each.getBoundingClientRect = () => { throw 'stopped' })), 0)`,
    );
    await webkit.scroll(y);
    expect(await webkit.column({ to })).toBe(colours);
  }
});

test('windows add no overflow at the end of the page, or beside a narrow parent', async () => {
  await webkit.open(
    html(
      `<div style="position:relative;margin:0 200px">${header()}${block(1000)}${block(700, 'dark')}</div>`,
    ),
  );
  await webkit.scroll(970);
  expect(await webkit.column()).toBe('red 30, blue 50');
  expect(
    await webkit.evaluate(
      '[document.documentElement.scrollHeight, document.documentElement.scrollWidth - document.body.offsetWidth]',
    ),
  ).toEqual([1700, 0]);
});

test('the edge is at the boundary under CSS zoom', async () => {
  await webkit.open(html(header() + BLOCKS, { css: 'html { zoom: .75 }' }));
  await webkit.scroll(730);
  expect(await webkit.column()).toBe('red 20, blue 40, white 20');
});

test('a tucked section, a folded menu, a pseudo-element and :has() are right', async () => {
  const css = `#hero { position: relative; z-index: 1; margin-bottom: -300px } nav { visibility: hidden }
    p + header::after { content: ''; position: absolute; inset: 0 0 70px; background: #ff0 }
    body:has(header[data-midday-variant=dark]) { background: #000 }`;
  const top = `<p hidden></p>${header(`<nav>${'<s></s>'.repeat(200)}</nav>`)}`;
  await webkit.open(html(top + block(900, 'lime', '', 'id="hero"') + block(2000, 'dark'), { css }));
  await webkit.scroll(840);
  await expect.poll(() => webkit.column({ to: 90 })).toBe('yellow 10, green 50, blue 20, white 10');
});

test('hover and a shadow root show in every strip', async () => {
  const script = `<script>document.querySelector('my-badge').attachShadow({ mode: 'open' }).innerHTML = '<p style="margin:0;height:80px;background:var(--ink)"></p>'</script>`;
  const css = 'my-badge { display: block; --ink: #ff0 } my-badge:hover { --ink: #0ff }';
  await webkit.open(html(header('<my-badge></my-badge>') + BLOCKS + script, { css }));
  await webkit.hover(500, 500);
  await webkit.scroll(970);
  expect(await webkit.column()).toBe('yellow 80');
  await webkit.hover(500, 10);
  expect(await webkit.column()).toBe('cyan 80');
  await webkit.hover(500, 500);
});

test('after the body is replaced by its own HTML, no mask is left', async () => {
  await webkit.open(html(header() + BLOCKS));
  await webkit.scroll(970);
  await webkit.evaluate(`void (document.body.innerHTML += '')`);
  await webkit.scroll(1500);
  await expect.poll(() => webkit.evaluate(`document.querySelectorAll('header').length`)).toBe(1);
  expect(await webkit.column()).toBe('blue 80');
});

test('the edge follows each kind of outline', async () => {
  for (const [name, style] of Object.entries(SHAPES)) {
    await webkit.open(shapedPage(style));
    for (const y of [870, 1150]) {
      await webkit.scroll(y);
      await webkit.column();
      expect(wrongPixels(decodePng(await webkit.screenshot())), `${name} at ${y}`).toEqual([]);
    }
  }
});

test('an element judges colours of any syntax by itself', async () => {
  const blocks = ['#eee', 'oklch(25% 0.1 260)', 'rgb(0 0 0 / 10%)', '#123'].map(
    (colour) => `<div style="height:1000px;background:${colour}"></div>`,
  );
  await webkit.open(html(`<header data-midday-auto></header>${blocks.join('')}`));
  for (const [y, colours] of [
    [970, 'red 30, blue 50'],
    [1970, 'blue 30, red 50'],
    [2970, 'red 30, blue 50'],
  ]) {
    await webkit.scroll(y);
    expect(await webkit.column()).toBe(colours);
  }
});

test('a tab that hangs a little below the header takes clicks near a boundary', async () => {
  const tab =
    '<b onclick="window.hits = 1" style="position:absolute;top:80px;left:880px;width:50px;height:40px;background:#ff0"></b>';
  await webkit.open(html(header(tab) + BLOCKS));
  await webkit.scroll(800);
  expect(await webkit.column({ to: 130 })).toBe('red 80, yellow 40, white 10');
  await webkit.click(900, 100);
  expect(await webkit.evaluate('window.hits')).toBe(1);
});
