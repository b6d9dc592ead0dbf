import { isUtf8 } from 'node:buffer';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import sniff from 'html-encoding-sniffer';
import { Refusal, type Diagnostic } from '../diagnostics.ts';
import { applyInsertions, type Insertion } from './insertions.ts';

export interface PageText {
  text: string;
  size: number;
  /** About the encoding itself. They matter only if the page is annotated. */
  diagnostics: Diagnostic[];
  /** The original bytes with these added. No byte is encoded anew, so even invalid ones stay. */
  insert(insertions: readonly Insertion[]): Buffer;
}

const UNDECLARED = 'undeclared';

function encodingOf(bytes: Buffer): string {
  // UTF-16 with no byte-order mark, as a server may declare in a header.
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  return sniff(bytes, { defaultEncoding: isUtf8(bytes) ? 'utf-8' : UNDECLARED }).toLowerCase();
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
 * Turns rising offsets in the text into offsets in its bytes. We insert only at or just after "<"
 * or ">", and in these encodings the nth such character is the nth such byte.
 */
function byteOffsetFinder(text: string, bytes: Buffer, encoding: string) {
  let raw = bytes.toString('latin1');
  if (encoding === 'iso-2022-jp') {
    // Between its escapes, it spells other characters with those same bytes.
    const [plain, ...runs] = raw.split('\u001B');
    const masked = runs.map((run) => (/^\([BJ]/.test(run) ? run : ' '.repeat(run.length)));
    raw = [plain, ...masked].join(' ');
  }
  const inText = /[<>]/g;
  const inBytes = /[<>]/g;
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
  const message =
    'The page is not UTF-8 and declares no encoding, so its text was read as windows-1252. Add <meta charset> with the right one.';

  function insert(insertions: readonly Insertion[]) {
    const isWide = encoding.startsWith('utf-16');
    const byteOffsetOf = isWide ? (at: number) => at * 2 : byteOffsetFinder(text, bytes, encoding);
    const parts: Buffer[] = [];
    let from = 0;
    for (const insertion of insertions.toSorted((a, b) => a.offset - b.offset)) {
      const to = byteOffsetOf(insertion.offset);
      const added = Buffer.from(insertion.text, isWide ? 'utf16le' : 'latin1');
      parts.push(bytes.subarray(from, to), encoding === 'utf-16be' ? added.swap16() : added);
      from = to;
    }
    const result = Buffer.concat([...parts, bytes.subarray(from)]);
    if (decode(result) !== applyInsertions(text, insertions)) {
      throw new Refusal(`The page cannot be edited safely as ${encoding}. Save it as UTF-8.`);
    }
    return result;
  }

  const diagnostics = sniffed === UNDECLARED ? [{ message, line: 1, column: 1 }] : [];
  return { text, size: bytes.length, diagnostics, insert };
}
