import { byteEditor, bytesOf, editStream, join, type Chunk, type Editor } from './editStream.ts';
import { describesBytes, isEditable, markEdited } from './headers.ts';

type Reader = ReadableStreamDefaultReader<Chunk>;

/** How many bytes we read before anyone asks for them. A body in one piece may be of any size. */
const READ_AHEAD = 1 << 16;

/** Reads what a body has at hand. Gives it if that is all, or else a source that starts again. */
async function readAtHand(reader: Reader) {
  const later = new Promise<undefined>((resolve) => setTimeout(resolve));
  const reads: ReturnType<Reader['read']>[] = [];
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= READ_AHEAD || chunks.length === 1;) {
    const reading = reader.read();
    reads.push(reading);
    // A failure is for whoever reads the response to meet.
    const read = await Promise.race([reading.catch(() => undefined), later]);
    if (!read) break;
    if (read.done) return join(chunks);
    chunks.push(bytesOf(read.value));
    size += read.value.length;
  }
  reads.reverse();
  return { read: () => reads.pop() ?? reader.read(), cancel: reader.cancel.bind(reader) };
}

/** The response with its body edited, if that is ours to edit. Otherwise the very same response. */
export async function editResponse(response: Response, editor: Editor): Promise<Response> {
  const { status, statusText } = response;
  if (!isEditable(status, response.headers)) return response;
  const headers = new Headers(response.headers);
  const withBody = (body: Uint8Array | ReadableStream | null) =>
    new Response(body as BodyInit | null, { status, statusText, headers });

  const reader: Reader | undefined = response.body?.getReader();
  // Headers go out first. Only with the whole body can we tell that they still hold, and keep them.
  const source = reader && describesBytes(headers) ? await readAtHand(reader) : reader;
  if (source instanceof Uint8Array) {
    const page = byteEditor(editor);
    page.write(source);
    const edited = page.end();
    if (edited.length !== source.length) markEdited(headers, edited.length);
    return withBody(edited);
  }
  // The answer to HEAD has no body, and its headers are those of one that we may edit.
  markEdited(headers);
  return withBody(source ? editStream(source, editor) : null);
}
