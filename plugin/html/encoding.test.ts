import { TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { expect, test } from 'vitest';
import { outputOf } from '../site/output.ts';

const pageWith = (head, title) =>
  `${head}<header data-midday-element>${title}&#x1F600;</header><nav data-midday-toc></nav><h2>${title}</h2><p>${title}`;
const rewrite = (bytes) =>
  outputOf(Buffer.from(bytes), 'index.html', { options: {}, isTaken: () => false });
const declared = (label) => `<meta charset="${label}">`;
const LONG = `<!-- ${'licence '.repeat(200)} -->`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', '\uFEFF', 'Über 概要 😀', Buffer.from],
  ['utf-16le', '\uFEFF', 'Über 㰾 😀', utf16],
  ['utf-16le', '', 'Über', utf16],
  ['utf-16be', '\uFEFF', 'Über 㰾 😀', (text) => utf16(text).swap16()],
  ['windows-1252', declared('ISO-8859-1'), 'Café €', createSinglebyteEncoder('windows-1252')],
  [
    'koi8-r',
    '<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">',
    'Обзор',
    createSinglebyteEncoder('koi8-r'),
  ],
  ['shift_jis', declared('Shift_JIS'), '表示ソ', createMultibyteEncoder('shift_jis')],
  ['shift_jis', LONG + declared('Shift_JIS'), '表示ソ', createMultibyteEncoder('shift_jis')],
  [
    'koi8-r',
    `${LONG}<script>'${declared('big5')}'</script><meta http-equiv=content-type content="text/html; charset=koi8-r">`,
    'Обзор',
    createSinglebyteEncoder('koi8-r'),
  ],
  ['euc-jp', '<?xml version="1.0" encoding="EUC-JP"?>', '表示', createMultibyteEncoder('euc-jp')],
  ['iso-2022-jp', LONG + declared('iso-2022-jp'), '実質上', createMultibyteEncoder('iso-2022-jp')],
  ['gb18030', declared('gb18030'), '概要 😀', createMultibyteEncoder('gb18030')],
  ['iso-2022-jp', declared('iso-2022-jp'), '実質上', createMultibyteEncoder('iso-2022-jp')],
])('a page in %s keeps its encoding and gives the same text', (encoding, head, title, encode) => {
  const source = pageWith(head, title);
  const { page, plan, diagnostics } = rewrite(encode(source));
  const inUtf8 = rewrite(Buffer.from(`\uFEFF${source.replace('\uFEFF', '')}`)).page;
  expect(new TextDecoder(encoding).decode(page).replace(' charset="utf-8"', '')).toBe(
    new TextDecoder().decode(inUtf8),
  );
  expect([plan.manifest.headings[0].text, diagnostics]).toEqual([title, []]);
  expect(rewrite(page).page).toBeUndefined();
});

test('invalid bytes stay as they are', () => {
  const { page } = rewrite(Buffer.from(pageWith(declared('utf-8'), 'a\u00FF\u00C3b'), 'latin1'));
  expect(page.toString('latin1').split('a\u00FF\u00C3b')).toHaveLength(4);
});

test('a legacy page that declares no encoding is kept, with a warning', () => {
  const { page, diagnostics } = rewrite(Buffer.from(pageWith('', 'Café'), 'latin1'));
  expect(page.toString('latin1')).toContain('<p>Café');
  expect(diagnostics).toEqual([
    { line: 1, column: 1, message: expect.stringContaining('declares no encoding') },
  ]);
});
