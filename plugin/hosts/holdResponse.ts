import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

/**
 * Runs `respond`, and gives what it wrote in place of sending it, if that is HTML. Any other
 * response goes out untouched, and the promise never settles. A page that `isStreamed` is both sent
 * and given.
 */
export function holdHtml(
  response: ServerResponse,
  respond: () => void,
  isStreamed?: () => boolean,
): Promise<string> {
  const { writeHead, write, end } = response;
  const release = () => Object.assign(response, { writeHead, write, end });
  const chunks: Buffer[] = [];

  return new Promise((resolve) => {
    /** Wraps a method, to pass its call on as soon as the response turns out not to be HTML. */
    const hold =
      (method: 'write' | 'end') =>
      (...parts: unknown[]) => {
        if (!String(response.getHeader('content-type')).startsWith('text/html')) {
          return Reflect.apply(release()[method], response, parts) as unknown;
        }
        const [chunk] = parts;
        if (typeof chunk === 'string' || chunk instanceof Uint8Array)
          chunks.push(Buffer.from(chunk));
        if (isStreamed?.()) {
          // Node sends the head through this method.
          response.writeHead = writeHead;
          if (method === 'end') resolve(Buffer.concat(chunks).toString());
          return Reflect.apply({ write, end }[method], response, parts) as unknown;
        }
        parts.find((part) => typeof part === 'function')?.();
        if (method === 'write') return true;
        release().removeHeader('content-length');
        resolve(Buffer.concat(chunks).toString());
        return response;
      };

    Object.assign(response, {
      write: hold('write'),
      end: hold('end'),
      writeHead(status: number, ...rest: (string | OutgoingHttpHeaders | undefined)[]) {
        response.statusCode = status;
        const headers = rest.find((part) => typeof part === 'object') ?? {};
        for (const [name, value] of Object.entries(headers)) {
          if (value !== undefined) response.setHeader(name, value);
        }
        return response;
      },
    });
    respond();
  });
}
