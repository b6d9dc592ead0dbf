// The first paint, in the shape of each host's own way to see its pages.
import { editResponse } from './editResponse.ts';
import { bytesOf, editStream } from './editStream.ts';
import { firstPaint, paintPage } from './firstPaint.ts';
import { describesBytes, isEditable, markEdited, type HeaderMap } from './headers.ts';

type Handler = (...args: unknown[]) => Response | Promise<Response>;

/** For React Router's `handleRequest` and TanStack Start's `fetch`. */
export function paintResponses(handler: Handler): Handler {
  return async (...args) => editResponse(await handler(...args), firstPaint());
}

interface KitOptions {
  transformPageChunk?(chunk: { html: string }): Promise<string | undefined> | string | undefined;
}

interface KitRequest {
  event: unknown;
  resolve(event: unknown, options?: KitOptions): unknown;
}

interface KitHooks {
  handle?(request: KitRequest): unknown;
}

/**
 * SvelteKit's hooks, with our `transformPageChunk` after the author's. That sees only whole pages,
 * and before there is a response: the headers are made from what it gives.
 */
export function paintKitPages(hooks: KitHooks): KitHooks {
  const handle = hooks.handle ?? (({ event, resolve }) => resolve(event));
  const withOurs = (options?: KitOptions): KitOptions => ({
    ...options,
    async transformPageChunk(chunk) {
      const theirs = options?.transformPageChunk;
      return paintPage((theirs ? await theirs(chunk) : chunk.html) ?? '');
    },
  });
  return {
    ...hooks,
    handle: (request) =>
      handle({
        ...request,
        resolve: (event, options) => request.resolve(event, withOurs(options)),
      }),
  };
}

interface NitroResponse {
  body?: unknown;
  statusCode?: number;
  headers?: Record<string, string>;
}

interface Nitro {
  hooks: { hook(name: 'render:response', listener: (response: NitroResponse) => void): void };
}

function headerMapOf(record: Record<string, string>): HeaderMap {
  const keyOf = (name: string) =>
    Object.keys(record).find((key) => key.toLowerCase() === name) ?? name;
  return {
    get: (name) => record[keyOf(name)]?.toString(),
    set: (name, value) => (record[keyOf(name)] = value),
    delete: (name) => delete record[keyOf(name)],
  };
}

/** A plugin for Nitro, which is Nuxt's server. */
export default function paintNitroPages({ hooks }: Nitro): void {
  hooks.hook('render:response', (response) => {
    const { body, statusCode = 200 } = response;
    const headers = headerMapOf(response.headers ?? {});
    if (!isEditable(statusCode, headers)) return;
    if (typeof body === 'string') {
      const painted = (response.body = paintPage(body));
      if (painted.length !== body.length && describesBytes(headers))
        markEdited(headers, bytesOf(painted).length);
    } else if (body instanceof ReadableStream) {
      response.body = editStream(body.getReader(), firstPaint({ isPage: true }));
      markEdited(headers);
    }
  });
}
