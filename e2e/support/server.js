import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/**
 * A plain static host with no fallback, as GitHub Pages is: a folder redirects to its slash.
 * `site` may be changed while it runs. `/@/` leads into the repository, and `?delay=ms` delays.
 * `hold` may give a promise that a path is to wait for. `requested` takes each path.
 */
export async function serve(site) {
  const server = createServer(async (request, response) => {
    const { folder, base = '/', headers, redirects = true } = site;
    const url = new URL(request.url, 'http://localhost');
    const path = normalize(decodeURIComponent(url.pathname));
    let file = path.startsWith(base) && join(folder, path.slice(base.length));
    if (path.startsWith('/@/')) file = join(REPOSITORY, path.slice(3));
    if (url.searchParams.has('delay')) await setTimeout(+url.searchParams.get('delay'));
    site.requested?.push(path);
    await site.hold?.(path);
    try {
      if (statSync(file).isDirectory()) {
        if (redirects && !path.endsWith('/')) {
          response.writeHead(302, { Location: `${url.pathname}/${url.search}` }).end();
          return;
        }
        file = join(file, 'index.html');
      }
      const body = readFileSync(file);
      const type = TYPES[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, ...headers }).end(body);
    } catch {
      response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A tool's output without Rolldown's report on slow plugins, which only a busy machine gets. */
export const withoutTimings = (output) =>
  output.replace(/\[PLUGIN_TIMINGS\][^]*?(#bundlertimings|#plugintimings|$)/g, '');
