import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as markup from '../scan/markup.ts';
import { transformHtml } from './index.ts';
import { parsePage } from './parse.ts';
import { selectEach } from './select.ts';

vi.mock('../scan/markup.ts', async (load) => {
  const real = await load();
  return { ...real, valueOf: vi.fn(real.valueOf) };
});

test('many selectors find what each finds alone', () => {
  const tag = fc.constantFrom(
    ...'<div>|<div id=a>|<p class="x Y">|<b data-k="1 2">|</div>|</b>|<p id=b class=x>'.split('|'),
  );
  const compound = fc.constantFrom(
    ...'div p #a #b .x .Y .y [data-k="1\t2"] [data-k~="2"] [class=y\ti] p:nth-child(2) :nth-of-type(2) div:nth-of-type(2n) :not(#a) :has(.x)'.split(
      ' ',
    ),
  );
  const selector = fc
    .array(fc.tuple(fc.constantFrom(' ', '>', '+', '~', ','), compound), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => parts.flat().slice(1).join(''));
  fc.assert(
    fc.property(
      fc.array(tag, { maxLength: 20, size: 'max' }),
      fc.array(selector),
      (tags, selectors) => {
        const { roots } = parsePage(tags.join(''));
        const found = selectEach(selectors, roots);
        return selectors.every((each) => found.get(each) === selectEach([each], roots).get(each));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  '#aN',
  '.aN .body',
  'article[data-n="N"]',
  '#navN + div',
  'article:nth-of-type(N) > .body',
])('contents scoped by %s in every article take work in step with the page', (scope) => {
  const readsFor = (count) => {
    const article = `<article id="aN" class="aN" data-n="N"><nav id="navN" data-midday-toc data-midday-toc-scope='${scope}'></nav><div class="body"><h2>Part N</h2></div></article>`;
    const source = Array.from({ length: count }, (_, index) => article.replaceAll('N', index + 1));
    vi.mocked(markup.valueOf).mockClear();
    const { html } = transformHtml(source.join(''), { script: false });
    expect(html.match(/(?<=href="#part-)\d+/g)).toEqual(source.map((_, index) => `${index + 1}`));
    return vi.mocked(markup.valueOf).mock.calls.length;
  };
  expect(readsFor(200) / readsFor(20)).toBeLessThan(11);
});

test('contents that would outgrow the largest page are refused', () => {
  const source = `<nav data-midday-toc></nav><h2>${'<'.repeat(300)}</h2>`.repeat(200);
  expect(() => transformHtml(source)).toThrow('The tables of contents come to more than 32 MB');
});
