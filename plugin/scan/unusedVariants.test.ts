import { expect, test } from 'vitest';
import { sheetReader, stylesOf } from '../css/pageStyles.ts';
import { parsePage } from '../html/parse.ts';
import { find } from './markup.ts';
import { scanMarkup } from './scan.ts';
import { unusedVariants } from './unusedVariants.ts';

const LIME = "header[data-midday-variant='lime'] { color: lime }";

function warningsFor({ css = LIME, head = '', header = '<header data-midday-element></header>' }) {
  const { roots } =
    parsePage(`<!doctype html><link rel="stylesheet" href="site.css">${head}${header}
<section data-midday-section="lme"></section><section data-midday-section="default"></section>
<section data-midday-section="lme"></section>`);
  const elements = [];
  find(roots, (element) => !elements.push(element));
  const readSheet = sheetReader((path) => (path === 'site.css' ? css : undefined));
  return unusedVariants(scanMarkup(roots), stylesOf(elements, { readSheet })).map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  );
}

test('a misspelt variant gets one warning, with the name that a rule has', () => {
  expect(warningsFor({})).toEqual([
    '2:10 Variant "lme" is used by no rule, theme or data-midday-only. Did you mean "lime"?',
  ]);
});

const themed = (name) => `<header data-midday-element data-midday-theme="${name}"></header>`;

test.each([
  { css: 'a { color: red }' },
  { css: '.lme, [data-theme=lme], [data-midday-variant] { color: red }' },
  { css: '[data-midday-variant=LME], [data-midday-variant^=me] { color: red }' },
  { css: 'a:not(.b)[data-midday-variant=default] { color: red }' },
  { css: `${LIME} /* [data-midday-variant=lme] */` },
  { header: '<header data-midday-element data-midday-variant="lme"></header>' },
  { header: '<header data-midday-element class="data-[midday-variant=lime]:p-0"></header>' },
  { header: themed('data-theme'), css: '[data-theme=lime], .lme { color: red }' },
  { header: themed('class'), css: '.lme-ish { color: red }' },
  { head: '<script src="menu.js"></script>' },
  { head: '<link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Inter">' },
])('it is still unused with %j', (page) => {
  expect(warningsFor(page)).toHaveLength(1);
});

test.each([
  '[data-midday-variant=lme]',
  'header { &[data-midday-variant="lme"] a',
  String.raw`.data-\[midday-variant\=lme\]\:p-0[data-midday-variant=lme]`,
  '.a:where([data-midday-variant=lme], [data-midday-variant=lme] *)',
  'body:has([data-midday-variant~=lme])',
  '[data-midday-variant=LME i]',
  '[data-midday-variant^=l]',
  '[data-midday-variant$=me]',
  '[data-midday-variant*=m]',
  '[data-midday-variant|=lme]',
  'header:not([data-midday-variant=default])',
  '[data-midday-section=lme]',
  '@media print { [data-midday-variant=lme]',
  '@scope ([data-midday-variant=lme]) to (.logo) { a',
])('%s uses it', (selector) => {
  const css = `${LIME} ${selector} { color: red }${selector.includes('{') ? '}' : ''}`;
  expect(warningsFor({ css })).toEqual([]);
});

test.each([
  { css: 'header::after { content: attr(data-midday-variant) }' },
  { header: themed('class'), css: '.a:is(.lme *) { color: red }' },
  { header: themed('data-bs-theme'), css: '[data-bs-theme=lme] { color: red }' },
  { header: '<header data-midday-element><i data-midday-only="dark lme"></i></header>' },
  { header: '<header data-midday-element><div data-midday-variant="lme"></div></header>' },
  { header: '<header data-midday-auto="lme dark"></header>' },
  { header: '<header data-midday-element class="data-[midday-variant=lme]:p-0"></header>' },
  { header: '<header data-midday-element><i data-midday-only="{{ name }}"></i></header>' },
  { header: '<nav data-midday-spy></nav>' },
  { head: '<link rel="stylesheet" href="https://cdn.example/theme.css">' },
  { css: `@import "missing.css"; ${LIME}` },
  { css: 'a { color: red }', head: '<script src="app.js"></script>' },
  { head: '<script>addEventListener("midday:change", paint)</script>' },
  { head: '<style type="text/tailwindcss">[data-midday-variant=lme] { @apply p-0 }</style>' },
  {
    head: '<script type="module" src="/@vite/client"></script><script type="module" src="/a.js"></script>',
  },
])('there is no warning with %j', (page) => {
  expect(warningsFor(page)).toEqual([]);
});
