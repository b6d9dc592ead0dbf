// This folder is bundled into the author's server, which may be an edge runtime: nothing of Node's.

/**
 * Is given a page piece by piece, and gives the text to send for each. It may give nothing, to be
 * asked again with more text after the same piece, unless `isDue` says that the piece has to go.
 */
export type Editor = (piece: string, isDue: boolean) => string | undefined;

/** Text is held for this many turns of 10 ms. Not one timer: on a busy server that would run out first. */
const TURNS = 5;
const WHOLE_TAG = /^<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>/;

/** Where the tag starts that this text ends in; or else the text's length. */
export function startOfOpenTag(text: string): number {
  const start = text.lastIndexOf('<');
  return start < 0 || WHOLE_TAG.test(text.slice(start)) ? text.length : start;
}

async function patience(): Promise<undefined> {
  for (let turn = 0; turn < TURNS; turn++) await new Promise((resolve) => setTimeout(resolve, 10));
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/**
 * Passes a page on as it arrives, edited in pieces that end between tags, and then `tail`. From a
 * byte that is not UTF-8, the rest goes as it is.
 */
export function editStream(
  body: ReadableStream<Uint8Array | string>,
  edit: Editor,
  tail?: () => string,
): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const encoder = new TextEncoder();
  /** What has arrived and has not been sent. The bytes may end in part of a character. */
  let bytes: Uint8Array = new Uint8Array();
  let text = '';
  let isText = true;
  let reading: ReturnType<typeof reader.read> | undefined;
  let deadline: Promise<undefined> | undefined;

  function receive(chunk: Uint8Array | string) {
    const added = typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
    bytes = join(bytes, added);
    try {
      if (isText) text += decoder.decode(added, { stream: true });
    } catch {
      isText = false;
      text = '';
    }
  }

  function take(isDue: boolean): Uint8Array | undefined {
    const piece = isDue ? text : text.slice(0, startOfOpenTag(text));
    const edited = piece && edit(piece, isDue);
    if (isText && !edited) return;
    const original = isText ? encoder.encode(piece) : bytes;
    text = text.slice(piece.length);
    bytes = bytes.subarray(original.length);
    deadline = undefined;
    return edited === piece ? original : encoder.encode(edited);
  }

  return new ReadableStream({
    async pull(controller) {
      for (;;) {
        reading ??= reader.read();
        const read = await (text ? Promise.race([reading, (deadline ??= patience())]) : reading);
        if (read) reading = undefined;
        if (read?.value) receive(read.value);
        const ready = take(!read || read.done);
        if (ready) controller.enqueue(ready);
        if (read?.done) {
          const rest = join(bytes, encoder.encode(tail?.()));
          if (rest.length) controller.enqueue(rest);
          return controller.close();
        }
        if (ready) return;
      }
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

/** The response with its body edited, if it is a page in plain UTF-8. */
export function editResponse(response: Response, edit: Editor, tail?: () => string): Response {
  const { body, status, statusText } = response;
  const type = response.headers.get('content-type') ?? '';
  const isPage = /^text\/html\s*(;\s*charset="?utf-?8"?)?$/i.test(type);
  if (!body || !isPage || response.headers.has('content-encoding')) return response;
  const headers = new Headers(response.headers);
  headers.delete('content-length');
  return new Response(editStream(body, edit, tail), { status, statusText, headers });
}
