import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { transformResponses } from '../../dist/plugin/hosts/astroDev.js';
import { createMiddleware } from './astroMiddleware.ts';
import paintNitroPages, { paintKitPages, paintResponses } from './hooks.ts';

const HEADER = '<header data-midday-element><a href="#a">Café</a></header>';
const DARK = '<section id="a" data-midday-section="dark"><h1>Title</h1></section>';
const page = (body) => `<!doctype html><html><head></head><body>${body}</body></html>`;
const painted = (html, variant) =>
  html.replace('<header', `<header data-midday-variant="${variant}"`);
const PAGE = page(HEADER + DARK);
const HTML = { 'content-type': 'text/html' };
const SETUP = { src: '/start.js', settings: '{}', islandRoute: '/_server-islands/[name]' };

const read = async (response) => ({
  status: response.status,
  headers: Object.fromEntries(response.headers),
  body: await response.text(),
});

/** Each sends a response through one host's hook, and gives what a visitor gets. */
const HOSTS = {
  'React Router and TanStack Start': async (body, init) =>
    read(await paintResponses(() => new Response(body, init))()),
  Astro: async (body, init) =>
    read(await createMiddleware(SETUP)({}, async () => new Response(body, init))),
  async Nuxt(body, { status, headers }) {
    const response = { body, statusCode: status, headers: { ...headers } };
    paintNitroPages({ hooks: { hook: (_, listener) => listener(response) } });
    return { status: response.statusCode, headers: response.headers, body: response.body };
  },
  async 'Astro in dev'(body, { status, headers }) {
    const context = { options: { base: '/' }, isDev: false };
    const transform = transformResponses(undefined, context, String, String);
    const server = createServer((request, response) =>
      transform(request, response, () => response.writeHead(status, headers).end(body)),
    );
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const address = { host: '127.0.0.1', port: server.address().port, agent: false };
    const [response] = await once(get(address), 'response');
    return {
      status: response.statusCode,
      headers: response.headers,
      body: String(await buffer(response)),
    };
  },
};

const describing = (body) => ({
  ...HTML,
  'content-length': `${Buffer.byteLength(body)}`,
  etag: '"v1"',
  'content-digest': 'sha-256=:abc=:',
  'accept-ranges': 'bytes',
});

describe.each(Object.entries(HOSTS))('%s', (_, serve) => {
  test.each([
    [206, { 'content-range': 'bytes 0-170/900' }],
    [416, { 'content-range': 'bytes */900' }],
    [302, { location: '/' }],
    [200, { 'content-encoding': 'gzip' }],
    [200, { 'content-type': 'application/json' }],
    [200, { 'content-type': 'text/html-sandboxed' }],
    [200, { 'content-type': 'text/html; charset=shift_jis' }],
    [200, { 'content-disposition': 'attachment; filename="a.html"' }],
    [200, { 'cache-control': 'public, No-Transform' }],
  ])('a %i with %j passes as it is', async (status, own) => {
    const headers = { ...describing(PAGE), ...own };
    expect(await serve(PAGE, { status, headers })).toMatchObject({ status, headers, body: PAGE });
  });

  test('a page with no annotation keeps its bytes and its headers', async () => {
    const body = page('<p>About data-midday-element </p>');
    const headers = describing(body);
    expect(await serve(body, { status: 200, headers })).toMatchObject({ headers, body });
  });

  test.each([
    [200, {}],
    [404, { 'content-type': 'Text/HTML;Charset="UTF-8"; x=y' }],
    [500, { 'content-encoding': 'identity', 'content-disposition': 'inline' }],
  ])('a %i with %j is edited, and no header is left stale', async (status, own) => {
    const sent = await serve(PAGE, { status, headers: { ...describing(PAGE), ...own } });
    expect(sent.status).toBe(status);
    expect(sent.body).toContain('<header data-midday-variant="dark"');
    expect(sent.headers).toMatchObject({
      'content-length': `${Buffer.byteLength(sent.body)}`,
      etag: 'W/"v1"',
    });
    expect(Object.keys(sent.headers).join()).not.toMatch(/digest|ranges/);
  });
});

test('a stream that states its length is not held, and keeps its cookies', async () => {
  let end;
  const body = new ReadableStream({
    start(controller) {
      controller.enqueue(Buffer.from(PAGE));
      end = () => controller.close();
    },
  });
  const cookies = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie]);
  const headers = [...Object.entries(describing(PAGE)), ...cookies];
  const response = await paintResponses(() => new Response(body, { headers }))();
  expect([...response.headers]).toEqual([...Object.entries(HTML), ['etag', 'W/"v1"'], ...cookies]);
  await setTimeout(1);
  end();
  expect(await response.text()).toBe(painted(PAGE, 'dark'));
});

test.each(['etag', 'content-length', 'content-digest'])(
  'a stream with %s is read no faster than its reader takes it',
  async (name) => {
    const chunk = Buffer.from('<p>Text</p>'.repeat(1000));
    let produced = 0;
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from(PAGE)),
      pull(controller) {
        produced += chunk.length;
        controller.enqueue(chunk);
      },
    });
    const headers = { ...HTML, [name]: describing(PAGE)[name] };
    const response = await paintResponses(() => new Response(body, { headers }))();
    const reader = response.body.getReader();
    await reader.read();
    await setTimeout(20);
    expect(produced).toBeLessThan(100_000);
    await reader.cancel();
  },
);

test('a large page in one piece keeps its length and its tag', async () => {
  const body = page('<p>Text</p>'.repeat(50_000));
  const headers = describing(body);
  const response = await paintResponses(() => new Response(body, { headers }))();
  expect(Object.fromEntries(response.headers)).toEqual(headers);
});

test('the answer to HEAD states no length that GET would belie', async () => {
  const response = await paintResponses(() => new Response(null, { headers: describing(PAGE) }))();
  expect([response.body, response.headers.get('content-length')]).toEqual([null, null]);
});

test("SvelteKit: the author's own hook runs first, with its options", async () => {
  const handle = ({ event, resolve }) =>
    resolve(event, {
      preload: 1,
      transformPageChunk: ({ html }) => html.replace('%tone%', 'lime'),
    });
  const resolve = async (_, { preload, transformPageChunk }) => [
    preload,
    await transformPageChunk({ html: PAGE.replace('dark', '%tone%') }),
  ];
  expect(await paintKitPages({ handle }).handle({ event: {}, resolve })).toEqual([
    1,
    painted(PAGE.replace('dark', 'lime'), 'lime'),
  ]);
});

describe("Astro's tags", () => {
  async function served(html, { context = {}, headers, setup } = {}) {
    const bytes = [...Buffer.from(html)].map((byte) => Uint8Array.of(byte));
    const response = new Response(ReadableStream.from(bytes), { headers: { ...HTML, ...headers } });
    return (await createMiddleware({ ...SETUP, ...setup })(context, async () => response)).text();
  }

  test.each([
    page('<header @scroll.window="top = scrollY < 50" data-midday-element></header>'),
    page(`<nav :class="a > b ? 'x' : ''" data-midday-spy></nav>`),
    page(`${DARK}<div DATA-MIDDAY-PROGRESS/>`),
    `<!-- Licence -->\n${page(HEADER)}`,
  ])('are added to %s', async (html) => {
    expect(await served(html)).toMatch(
      /<\/html><script data-midday-settings.*start\.js"><\/script>$/,
    );
  });

  test.each([
    page(DARK),
    page('<p title="a data-midday-spy b"></p><script>"<a data-midday-spy>"</script>'),
    page('<!-- <nav data-midday-spy> --><p data-midday-toc-scope="main"></p>'),
    page('<nav data-midday-spy></nav><script data-midday-script></script>'),
    HEADER,
  ])('are not added to %s', async (html) => {
    expect(await served(html)).toBe(html);
  });

  test('are left to the build on a prerendered page', async () => {
    expect(await served(PAGE, { context: { isPrerendered: true } })).toBe(PAGE);
  });

  test('come with a server island that needs them, whose variant only the page can tell', async () => {
    const context = { routePattern: SETUP.islandRoute };
    expect(await served(HEADER, { context })).toMatch(/^<header data-midday-element.*start\.js/);
    expect(await served('<p>Hello</p>', { context })).toBe('<p>Hello</p>');
  });

  const policy = (value) => ({ 'content-security-policy': value });
  const meta = `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-n+1='">`;

  test.each([
    ['', policy("style-src 'nonce-no'; script-src 'strict-dynamic' 'nonce-n+1='")],
    ['', policy("script-src 'nonce-no'; script-src-elem 'nonce-n+1='"), 'fixed'],
    ['', policy("img-src *, default-src 'nonce-n+1='")],
    ['', { 'content-security-policy-report-only': "script-src 'nonce-n+1='" }],
    ['<script nonce="n+1="></script>', {}],
    [meta, {}],
    ['', {}, 'n+1='],
  ])('take the nonce from %j, %j or the option %s', async (own, headers, nonce) => {
    const html = await served(page(own + HEADER), { headers, setup: { nonce } });
    expect(html.split('</html>')[1].match(/nonce="[^"]*"/g)).toEqual(Array(2).fill('nonce="n+1="'));
  });

  test("take the policy's nonce in dev too", async () => {
    const headers = { ...HTML, ...policy("script-src 'nonce-abc' 'strict-dynamic'") };
    const { body } = await HOSTS['Astro in dev'](PAGE, { status: 200, headers });
    expect(body).toMatch(/<script data-midday-script [^>]*nonce="abc"/);
  });
});
