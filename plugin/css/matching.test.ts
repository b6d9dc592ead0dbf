import { compile } from 'css-select';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { treeOf } from '../compile/page.ts';
import { parsePage } from '../html/parse.ts';
import { testFor } from './matching.ts';
import { adapter } from './relatives.ts';
import { readSelector } from './selectors.ts';

const testOf = (text) => testFor(readSelector(text).tokens, () => undefined);

test('a selector matches what it does by css-select', () => {
  const tag = fc.constantFrom(
    '<div>',
    '<div class=x>',
    '<b>',
    '<b class=x>',
    '</div>',
    '</b>',
    'a',
  );
  const compound = fc.constantFrom(
    ...'div|b|.x|*|:first-child|:last-of-type|:only-child|b:only-of-type|:nth-child(even)|:nth-last-child(-n + 2)|:nth-of-type(2)|:nth-child(odd of .x)|:not(div > b)|:is(.x ~ b, div)|:has(.x)|:has(> b .x)|:has(+ b)|:has(~ div > b)'.split(
      '|',
    ),
  );
  const selector = fc
    .array(fc.tuple(fc.constantFrom(' ', '>', '+', '~'), compound), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.flat().slice(1).join(''));
  const property = fc.property(
    fc.array(tag, { maxLength: 30, size: 'max' }),
    selector,
    (tags, text) => {
      const elements = treeOf(parsePage(tags.join('')).roots);
      const theirs = compile(text, { adapter, relativeSelector: false, cacheResults: false });
      expect(elements.map(testOf(text))).toEqual(elements.map((each) => theirs(each)));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ':nth-child(even)',
  ':nth-last-of-type(3)',
  'h1 + *',
  'h1 ~ *',
  ':has(~ h1)',
  'body:has(h1) *',
])('to match %s takes work in step with the siblings', (text) => {
  const readsFor = (count) => {
    const { body } = parsePage('<p></p>'.repeat(count));
    const rows = body.childNodes;
    let reads = 0;
    body.childNodes = new Proxy(rows, { get: (list, key) => (reads++, list[key]) });
    rows.forEach(testOf(text));
    return reads;
  };
  expect(readsFor(1000) / readsFor(100)).toBeLessThan(11);
});
