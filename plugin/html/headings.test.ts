import { expect, test } from 'vitest';
import { AREA } from '../../e2e/build/richHeadings.js';
import { HEADINGS, NAMELESS } from '../../e2e/support/headings.js';
import { transformHtml } from './index.ts';

const built = (body) => transformHtml(`<nav data-midday-toc></nav>${body}`, { script: false });

test.each(HEADINGS)('%s is listed as %s', (content, label) => {
  const { html, manifest } = built(`<section id="s"><h2 id="x">${content}</h2></section>`);
  const link = /<li><a href="#x">(.*?)<\/a>/.exec(html)[1].replace(/<.*?>/g, '');
  expect(link.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code))).toBe(label);
  expect([manifest.headings[0].text, manifest.sections[0].title]).toEqual([label, label]);
});

test('the manifest reads a formula once, and its id is made from all of its text', () => {
  expect(built(`<h2>${AREA}</h2>`).manifest.headings).toEqual([
    { id: 'the-area-is-πpi-here', text: 'The area is π here', level: 2 },
  ]);
});

test('a link to the heading itself that only says so is no part of its label', () => {
  const { manifest } = built('<h2 id="x">Setup <a href="#x">Link to this heading</a></h2>');
  expect(manifest.headings[0].text).toBe('Setup');
});

test('an id is made from the label, and one made from the whole text still leads there', () => {
  const headings = NAMELESS.map(([content]) => `<h2>${content}</h2>`).join('');
  const { html, diagnostics } = built(`${headings}<a href="#install-permalink">An old link</a>`);
  for (const [content, id, alias] of NAMELESS)
    expect(html).toContain(
      `<h2 id="${id}">${content}${alias ? `<span id="${alias}"></span>` : ''}</h2>`,
    );
  expect(diagnostics).toEqual([]);
});

test("a label's id is not taken from a heading that a later table lists", () => {
  const { html } = transformHtml(`<nav data-midday-toc="h2"></nav><nav data-midday-toc="h3"></nav>
    <h2>${NAMELESS[0][0]}</h2><h3>Usage</h3>`);
  expect(html).toContain('<h3 id="usage">');
});

const listIn = (body) => /<ul.*<\/ul>/.exec(built(body).html)?.[0].replace(/<ul[^>]*>/, '<ul>');

test.each([
  '<div role="dialog" aria-hidden="true"><h2>Out</h2></div>',
  '<div role="alertdialog"><p></p><h2>Out</h2></div>',
  '<h2 data-midday-toc-skip>Out</h2>',
  '<aside data-midday-toc-skip="true"><div><h3>Out</h3></div></aside>',
])('the contents leave out %s', (markup) => {
  expect(listIn(`<h2>In</h2>${markup}`)).toBe('<ul><li><a href="#in">In</a></li></ul>');
});

test('an entry under aria-hidden starts hidden, and its item too unless it holds one that shows', () => {
  const closed = (text) => `<div aria-hidden="true"><h2>${text}</h2></div>`;
  expect(listIn(`${closed('A')}${closed('B')}<h3>C</h3>`).replaceAll('=""', '')).toBe(
    '<ul><li hidden><a href="#a" hidden>A</a></li><li><a href="#b" hidden>B</a><ul><li><a href="#c">C</a></li></ul></li></ul>',
  );
});

test("a label is the entry's text and stays text, while the id and the manifest keep the heading's words", () => {
  const body = '<h2 data-midday-label="&lt;i&gt;Short">A long title</h2>';
  expect(listIn(body)).toMatch(/href="#a-long-title">&(lt|#60);i&(gt|#62);Short</);
  expect(built(body).manifest.headings).toEqual([
    { id: 'a-long-title', text: 'A long title', level: 2 },
  ]);
});
