import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import sniff from 'html-encoding-sniffer';
import { Refusal, type Diagnostic } from '../diagnostics.ts';
import { find } from '../scan/markup.ts';
import { attributeToHtml } from './escape.ts';
import type { Insertion, Range } from './insertions.ts';
import { parsePage, seemsAnnotated } from './parse.ts';
import { maskServerTags } from './serverTags.ts';

export interface PageText {
  text: string;
  size: number;
  /** UTF-16, in which even ASCII is spelt otherwise. */
  isWide: boolean;
  /** About the encoding itself. They matter only if the page is annotated. */
  diagnostics: Diagnostic[];
  /** The original bytes with these added. No byte is encoded anew, so even invalid ones stay. */
  insert(insertions: readonly Insertion[]): Buffer;
  /** The same, with these taken out. */
  remove(ranges: readonly Range[]): Buffer;
}

const UNDECLARED = 'undeclared';

/** A browser heeds the first `<meta>` that names an encoding, even past its first look, and starts again. */
function lateEncodingOf(bytes: Buffer): string | undefined {
  const source = bytes.toString('latin1');
  const last = [...source.matchAll(/<meta\s[^<>]*charset[^<>]*>/gi)].at(-1);
  const xml = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(source.slice(0, 1024))?.[1];
  const namedBy = (tag: string) => {
    const encoding = sniff(Buffer.from(tag), { defaultEncoding: UNDECLARED });
    return encoding === UNDECLARED ? undefined : encoding;
  };
  let encoding: string | undefined;
  const roots = last && parsePage(source.slice(0, last.index + last[0].length), 0)?.roots;
  find(roots ?? [], ({ tagName, attrs }) => {
    if (tagName !== 'meta') return false;
    encoding = namedBy(
      `<meta${attrs.map(({ name, value }) => attributeToHtml(name, value)).join('')}>`,
    );
    return !!encoding;
  });
  return encoding ?? (xml && namedBy(`<meta charset="${xml}">`));
}

function encodingOf(bytes: Buffer): string {
  // UTF-16 with no byte-order mark, as a server may declare in a header.
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  const early = sniff(bytes, { defaultEncoding: UNDECLARED });
  if (early !== UNDECLARED) return early.toLowerCase();
  // Without these, every encoding reads alike.
  if (isAscii(bytes) && !bytes.includes(0x1b)) return 'utf-8';
  return lateEncodingOf(bytes)?.toLowerCase() ?? (isUtf8(bytes) ? 'utf-8' : UNDECLARED);
}

/** For a file that is not parsed, in any encoding and of any size: whether a tag in it is annotated. */
export function bytesSeemAnnotated(chunks: Iterable<Buffer>): boolean {
  let text = '';
  for (const chunk of chunks) {
    text = text.slice(-4096) + chunk.toString('latin1').replace(/\0+/g, '');
    if (seemsAnnotated(maskServerTags(text))) return true;
  }
  return false;
}

/** Whether a file holds the text "data-midday" in any encoding, without decoding it. */
export function bytesMentionUs(bytes: Buffer): boolean {
  const pattern = new RegExp([...'data-midday'].join('\\0?'), 'i');
  const chunk = 1 << 24;
  for (let start = 0; start < bytes.length; start += chunk) {
    if (pattern.test(bytes.toString('latin1', start, start + chunk + 32))) return true;
  }
  return false;
}

/**
 * Turns rising offsets in the text into offsets in its bytes. We edit only next to the marks
 * that tags are made of, and in these encodings the nth such character is the nth such byte.
 */
function byteOffsetFinder(text: string, bytes: Buffer, encoding: string) {
  let raw = bytes.toString('latin1');
  if (encoding === 'iso-2022-jp') {
    // Between its escapes, it spells other characters with those same bytes.
    const [plain, ...runs] = raw.split('\u001B');
    const masked = runs.map((run) => (/^\([BJ]/.test(run) ? run : ' '.repeat(run.length)));
    raw = [plain, ...masked].join(' ');
  }
  const inText = /[<>"'=]/g;
  const inBytes = /[<>"'=]/g;
  let next = inText.exec(text);
  let shift = 0;
  return (offset: number) => {
    if (offset === text.length) return bytes.length;
    for (; next && next.index <= offset; next = inText.exec(text)) {
      shift = (inBytes.exec(raw)?.index ?? 0) - next.index;
    }
    return offset + shift;
  };
}

export function readPage(bytes: Buffer): PageText {
  const sniffed = encodingOf(bytes);
  const encoding = sniffed === UNDECLARED ? 'windows-1252' : sniffed;
  const decode = (input: Buffer) => new TextDecoder(encoding, { ignoreBOM: true }).decode(input);
  const text = decode(bytes);
  const isWide = encoding.startsWith('utf-16');
  const message =
    'The page is not UTF-8 and declares no encoding, so its text was read as windows-1252. Add <meta charset> with the right one.';

  function edit(edits: (Range & { text: string })[]) {
    const byteOffsetOf = isWide ? (at: number) => at * 2 : byteOffsetFinder(text, bytes, encoding);
    const parts: Buffer[] = [];
    let expected = '';
    let from = { inText: 0, inBytes: 0 };
    for (const { start, end, text: inserted } of edits.toSorted((a, b) => a.start - b.start)) {
      const added = Buffer.from(inserted, isWide ? 'utf16le' : 'latin1');
      parts.push(bytes.subarray(from.inBytes, byteOffsetOf(start)));
      parts.push(encoding === 'utf-16be' ? added.swap16() : added);
      expected += text.slice(from.inText, start) + inserted;
      from = { inText: end, inBytes: byteOffsetOf(end) };
    }
    const result = Buffer.concat([...parts, bytes.subarray(from.inBytes)]);
    if (decode(result) !== expected + text.slice(from.inText)) {
      throw new Refusal(`The page cannot be edited safely as ${encoding}. Save it as UTF-8.`);
    }
    return result;
  }

  return {
    text,
    size: bytes.length,
    isWide,
    diagnostics: sniffed === UNDECLARED ? [{ message, line: 1, column: 1 }] : [],
    insert: (insertions) =>
      edit(insertions.map((each) => ({ start: each.offset, end: each.offset, text: each.text }))),
    remove: (ranges) => edit(ranges.map((range) => ({ ...range, text: '' }))),
  };
}
