// The first paint, in the shape of each host's own way to see its pages.
import { editResponse, editStream } from './editStream.ts';
import { firstPaint, paintPage } from './firstPaint.ts';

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

/** SvelteKit's hooks, with our `transformPageChunk` after the author's. */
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
  headers?: Record<string, string>;
}

interface Nitro {
  hooks: { hook(name: 'render:response', listener: (response: NitroResponse) => void): void };
}

/** A plugin for Nitro, which is Nuxt's server. */
export default function paintNitroPages({ hooks }: Nitro): void {
  hooks.hook('render:response', (response) => {
    const { body, headers } = response;
    if (!headers?.['content-type']?.startsWith('text/html')) return;
    if (typeof body === 'string') response.body = paintPage(body);
    else if (body instanceof ReadableStream) response.body = editStream(body, firstPaint());
  });
}
