import { expect, test } from 'vitest';
import { treeOf } from '../compile/page.ts';
import { parsePage } from '../html/parse.ts';
import { sheetReader, stylesOf } from './pageStyles.ts';

const SHEETS = { 'a.css': '\uFEFFa { top: 0 }', 'b.css': 'b { top: 0 }' };

const stylesIn = (head, context = {}) =>
  stylesOf(treeOf(parsePage(`${head}<a></a><b></b><i></i>`).roots), {
    readSheet: sheetReader((path) => SHEETS[path]),
    ...context,
  });

const onScreen = ({ inUse }) => inUse.map(({ selectors }) => selectors[0].text).join();

test.each([
  ['<link rel=stylesheet href=a.css>', 'a', 'a'],
  [`<link rel=stylesheet href=a.css media=print onload="this.media='all'">`, 'a', ''],
  [`<link rel=stylesheet href=a.css media=print onload="removeAttribute('media')">`, 'a', ''],
  [`<link rel=preload as=style href=a.css onload="this.rel='stylesheet'">`, 'a', ''],
  ['<link rel=preload as=style href=a.css>', '', ''],
  ['<noscript><link rel=stylesheet href=b.css><style>i { top: 0 }</style></noscript>', '', 'b,i'],
])('%s gives the rules "%s" with scripts, and "%s" without', (head, on, off) => {
  const styles = stylesIn(head);
  expect([onScreen(styles), onScreen(styles.withoutScripts())]).toEqual([on, off]);
  expect(styles.unread).toEqual([]);
});

test.each(['/prefix/a.css', 'https://cdn.example/prefix/a.css'])(
  '%s is read where the host knows its path',
  (href) => {
    const head = `<link rel=stylesheet href="${href}">`;
    const pathOfUrl = ({ pathname }) => pathname.replace('/prefix/', '');
    expect(stylesIn(head).unread).toHaveLength(1);
    expect(onScreen(stylesIn(head, { pathOfUrl }))).toBe('a');
  },
);

test('the sheet that all pages share is kept, and those of single pages are let go', () => {
  const reads = [];
  const readSheet = sheetReader((path) => (reads.push(path), `/*${path.padEnd(500_000)}*/`));
  for (let page = 0; page < 20; page++) for (const path of ['shared', `${page}`]) readSheet(path);
  readSheet('0');
  expect(reads.filter((path) => /^(shared|0)$/.test(path))).toEqual(['shared', '0', '0']);
});
