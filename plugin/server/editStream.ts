import type { Insertion } from '../html/insertions.ts';

export interface Release {
  /** How much of the text that has not been sent may go. It ends before a "<", or with the text. */
  length: number;
  /** Into that much. */
  insertions: Insertion[];
  /** What stays could be shown, and so has to be asked for in time. */
  isWaiting: boolean;
}

/** Is given a page piece by piece, and says what may be sent. */
export interface Editor {
  write(text: string): void;
  /** With `isDue`, it has to make do with what it has been given. */
  take(isDue: boolean): Release;
  /** What to add after the page's end. */
  tail?(): string;
}

export type Chunk = Uint8Array | string;

/** Text is held for this many turns of 10 ms. Not one timer: on a busy server that would run out first. */
const TURNS = 5;
const encoder = new TextEncoder();

async function patience(): Promise<undefined> {
  for (let turn = 0; turn < TURNS; turn++) await new Promise((resolve) => setTimeout(resolve, 10));
}

export const bytesOf = (chunk: Chunk) =>
  typeof chunk === 'string' ? encoder.encode(chunk) : chunk;

export function join(parts: Uint8Array[]): Uint8Array {
  const filled = parts.filter(({ length }) => length);
  if (filled.length === 1 && filled[0]) return filled[0];
  const joined = new Uint8Array(filled.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of filled) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

// No byte is encoded anew, so even invalid ones stay. Text and bytes are matched up by ASCII: the
// nth "<" of one is the nth "<" of the other, and so for any such character.

function insert(bytes: Uint8Array, text: string, insertions: Insertion[]): Uint8Array {
  const parts: Uint8Array[] = [];
  let [from, fromByte] = [0, 0];
  for (const { offset, text: added } of insertions.toSorted((a, b) => a.offset - b.offset)) {
    const [character, code] = [text.charAt(offset), text.charCodeAt(offset)];
    let byte = bytes.indexOf(code, fromByte);
    for (let at = text.indexOf(character, from); at < offset; at = text.indexOf(character, at + 1))
      byte = bytes.indexOf(code, byte + 1);
    parts.push(bytes.subarray(fromByte, byte), encoder.encode(added));
    [from, fromByte] = [offset, byte];
  }
  return join([...parts, bytes.subarray(fromByte)]);
}

/** Where in the bytes this end of their text starts, which is empty or starts with "<". */
function startOfRest(bytes: Uint8Array, rest: string): number {
  let byte = bytes.length;
  for (let at = rest.indexOf('<'); at >= 0; at = rest.indexOf('<', at + 1))
    byte = bytes.lastIndexOf('<'.charCodeAt(0), byte - 1);
  return byte;
}

/** Has an editor work on a page's bytes. */
export function byteEditor(editor: Editor) {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  /** What has arrived and has not been sent. */
  let held: Uint8Array[] = [];
  let text = '';

  function take(isDue: boolean) {
    const { length, insertions, isWaiting } = editor.take(isDue);
    if (!length) return { isWaiting };
    const bytes = join(held);
    const rest = text.slice(length);
    const end = startOfRest(bytes, rest);
    const ready = insert(bytes.subarray(0, end), text, insertions);
    held = [bytes.subarray(end)];
    text = rest;
    return { ready, isWaiting };
  }

  return {
    take,
    write(chunk: Chunk) {
      const bytes = bytesOf(chunk);
      const added = decoder.decode(bytes, { stream: true });
      held.push(bytes);
      text += added;
      editor.write(added);
    },
    /** All that is left to send. */
    end(): Uint8Array {
      const { ready = new Uint8Array() } = take(true);
      return join([ready, ...held, encoder.encode(editor.tail?.())]);
    },
  };
}

type Source = Pick<ReadableStreamDefaultReader<Chunk>, 'read' | 'cancel'>;

/** Passes a page on as it arrives, edited. */
export function editStream(source: Source, editor: Editor): ReadableStream<Uint8Array> {
  const page = byteEditor(editor);
  let reading: ReturnType<Source['read']> | undefined;
  let deadline: Promise<undefined> | undefined;

  return new ReadableStream({
    async pull(controller) {
      for (;;) {
        reading ??= source.read();
        const read = await (deadline ? Promise.race([reading, deadline]) : reading);
        if (read?.done) {
          const rest = page.end();
          if (rest.length) controller.enqueue(rest);
          return controller.close();
        }
        if (read) {
          reading = undefined;
          page.write(read.value);
        }
        const { ready, isWaiting } = page.take(!read);
        if (ready) deadline = undefined;
        if (isWaiting) deadline ??= patience();
        if (ready?.length) return controller.enqueue(ready);
      }
    },
    cancel: (reason) => source.cancel(reason),
  });
}
