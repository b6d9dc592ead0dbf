import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { isEditable, type HeaderMap } from '../server/headers.ts';

export function headersOf(response: ServerResponse): HeaderMap {
  return {
    get: (name) => response.getHeader(name)?.toString(),
    set: (name, value) => response.setHeader(name, value),
    delete: (name) => response.removeHeader(name),
  };
}

/** As `writeHead` takes them: by name, or in one list of names and values. */
function setHeaders(response: ServerResponse, headers: OutgoingHttpHeaders | OutgoingHttpHeader[]) {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers))
      if (value !== undefined) response.setHeader(name, value);
    return;
  }
  const list = headers.flat().map(String);
  for (let at = 0; at < list.length; at += 2) response.removeHeader(list[at] ?? '');
  for (let at = 0; at < list.length; at += 2)
    response.appendHeader(list[at] ?? '', list[at + 1] ?? '');
}

/**
 * Runs `respond`, and gives what it wrote in place of sending it, if that is ours to edit. Any other
 * response goes out untouched, and the promise never settles. A page that `isStreamed` is both sent
 * and given.
 */
export function holdHtml(
  response: ServerResponse,
  respond: () => void,
  isStreamed?: () => boolean,
): Promise<Buffer> {
  const { writeHead, write, end } = response;
  const release = () => Object.assign(response, { writeHead, write, end });
  const isOurs = () => isEditable(response.statusCode, headersOf(response));
  const chunks: Buffer[] = [];

  return new Promise((resolve) => {
    /** Wraps a method, to pass its call on as soon as the response turns out not to be ours. */
    const hold =
      (method: 'write' | 'end') =>
      (...parts: unknown[]) => {
        if (!isOurs()) return Reflect.apply(release()[method], response, parts) as unknown;
        const [chunk, encoding] = parts;
        if (chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
        else if (typeof chunk === 'string')
          chunks.push(Buffer.from(chunk, isEncoding(encoding) ? encoding : 'utf8'));
        if (isStreamed?.()) {
          // Node sends the head through this method.
          response.writeHead = writeHead;
          if (method === 'end') resolve(Buffer.concat(chunks));
          return Reflect.apply({ write, end }[method], response, parts) as unknown;
        }
        parts.find((part) => typeof part === 'function')?.();
        if (method === 'write') return true;
        release();
        resolve(Buffer.concat(chunks));
        return response;
      };

    Object.assign(response, {
      write: hold('write'),
      end: hold('end'),
      writeHead(status: number, ...rest: (string | OutgoingHttpHeaders | undefined)[]) {
        response.statusCode = status;
        if (typeof rest[0] === 'string') response.statusMessage = rest[0];
        setHeaders(response, rest.find((part) => typeof part === 'object') ?? {});
        return isOurs() ? response : release().writeHead(status);
      },
    });
    respond();
  });
}

function isEncoding(value: unknown): value is BufferEncoding {
  return typeof value === 'string' && Buffer.isEncoding(value);
}
