import { expect, test } from 'vitest';
import { transformHtml } from '../../dist/plugin/html/index.js';
import { editStream } from '../server/editStream.ts';
import { firstPaint, paintPage } from '../server/firstPaint.ts';
import { readTag } from '../server/readTag.ts';

const CLASS = 'data-midday-theme="class"';
const NAMED = 'data-midday-theme=data-theme';
const pageWith = (attributes, variant = 'dark', inner = '') =>
  `<!doctype html><body>\n<header data-midday-element ${attributes}>${inner}</header><p data-midday-section="${variant}">é</p></body>`;
const tagIn = (html) => /<header[^>]*>/.exec(html)[0];

function themeIn(html) {
  const attributes = readTag(tagIn(html)).attrs.map(({ name, value }) => [
    name.replace('data-midday-', '').replace('data-theme', 'value'),
    value,
  ]);
  return Object.fromEntries(attributes.filter(([name]) => !/^(element|theme|variant)$/.test(name)));
}

test.each([
  [CLASS, { class: 'dark', themed: 'dark' }],
  [`title="é" class="bar é" ${CLASS}`, { title: 'é', class: 'dark bar é', themed: 'dark' }],
  [`${CLASS} CLASS = 'bar'`, { class: 'dark bar', themed: 'dark' }],
  [`${CLASS} class=bar`, { class: 'dark bar', themed: 'dark' }],
  [`class ${CLASS}`, { class: 'dark', themed: 'dark' }],
  [`${CLASS} class="bar dark"`, { class: 'bar dark' }],
  [`${CLASS} class="darker"`, { class: 'dark darker', themed: 'dark' }],
  [`${CLASS} class="é"`, { class: 'é' }],
  [NAMED, { value: 'dark', themed: 'dark' }],
  [`data-theme=light ${NAMED}`, { value: 'dark', themed: 'dark', own: 'light' }],
  [`${NAMED} data-theme`, { value: 'dark', themed: 'dark', own: '' }],
  [`${NAMED} data-theme="dark"`, { value: 'dark' }],
  [`${NAMED} data-midday-variant="lime"`, { value: 'lime', themed: 'lime' }],
  [`${NAMED} data-midday-variant="default"`, {}],
  ['data-midday-theme="onclick"', {}],
])('the build and a server write the same theme, once: %s', async (attributes, theme) => {
  const page = pageWith(attributes);
  const built = transformHtml(page).html;
  expect(themeIn(built)).toEqual(theme);

  const bytes = [...Buffer.from(page)].map((byte) => Uint8Array.of(byte));
  const streamed = editStream(ReadableStream.from(bytes).getReader(), firstPaint());
  expect(tagIn(await new Response(streamed).text())).toBe(tagIn(built));
  expect(tagIn(paintPage(page))).toBe(tagIn(built));
  expect(paintPage(built)).toBe(built);
});

test.each([CLASS, `${CLASS} class="bar"`, `${CLASS} class=bar`, `${NAMED} data-theme=light`])(
  "a variant's name stays text: %s",
  (attributes) => {
    const name = `a" onclick='b' >$&`;
    const { html } = transformHtml(pageWith(attributes, name.replaceAll('"', '&quot;')));
    const { class: classes, value, themed, own: _, ...others } = themeIn(html);
    expect([(classes ?? value).slice(0, name.length), themed, others]).toEqual([name, name, {}]);
  },
);

test.each([
  [`class="{{ classes }}" ${CLASS}`, 'class="dark {{ classes }}"'],
  [`data-theme="{{ theme }}" ${NAMED}`, 'data-theme="dark" data-midday-own="{{ theme }}"'],
  [`{{ attributes }} ${CLASS}`, `{{ attributes }} ${CLASS}`],
])("a template's own value is kept: %s", (attributes, written) => {
  expect(tagIn(transformHtml(pageWith(attributes)).html)).toContain(written);
});

const warningsIn = (page) => transformHtml(page).diagnostics;

test.each([
  '',
  'a b',
  '1a',
  'a=b',
  'onclick',
  'STYLE',
  'style',
  'href',
  'srcset',
  'xlink:href',
  'formaction',
  'className',
  'data-midday-variant',
])('the name "%s" gets a warning with its place', (name) => {
  expect(warningsIn(pageWith(`data-midday-theme="${name}"`))).toMatchObject([
    { line: 2, column: 29, message: expect.stringContaining(`cannot use "${name}"`) },
  ]);
});

test.each(['class', 'data-bs-theme', 'theme', 'data-mantine-color-scheme'])(
  'the name "%s" gets none',
  (name) => expect(warningsIn(pageWith(`data-midday-theme="${name}"`))).toEqual([]),
);

test.each([
  [`<!doctype html><p ${CLASS}></p>`, 'works only on an element that wipes'],
  [pageWith(CLASS, 'dark', '<p data-midday-variant="dark"></p>'), 'headless mode'],
])('a theme that would do nothing gets a warning: %s', (page, text) => {
  expect(warningsIn(page)).toMatchObject([{ message: expect.stringContaining(text) }]);
});
