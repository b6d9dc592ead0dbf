import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parsePage } from '../html/parse.ts';
import { createMiddleware } from './astroMiddleware.ts';
import { editResponse, editStream } from './editStream.ts';
import { firstPaint, paintPage } from './firstPaint.ts';
import { paintKitPages } from './hooks.ts';

vi.mock('../html/parse.ts', { spy: true });

const HEADER = '<header class="x" data-midday-element><a href="#a">Café 日本</a></header>';
const DARK = '<section data-midday-section="dark"><h1>Title</h1></section>';
const FILLER = '<p>Text, and <b>more</b> of it.</p>'.repeat(100);
const page = (body) =>
  `<!doctype html><html><head><title>T</title></head><body>${body}</body></html>`;
const painted = (html, variant) =>
  html.replace('<header', `<header data-midday-variant="${variant}"`);
const HTML = { headers: { 'content-type': 'text/html' } };

const streamOf = (chunks) => ReadableStream.from(chunks);
const bytesOf = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());

function cut(bytes, sizes) {
  const chunks = [];
  for (let at = 0, index = 0; at < bytes.length; index++)
    chunks.push(bytes.subarray(at, (at += sizes[index % sizes.length])));
  return chunks;
}

test.each([
  ['a header, then a section', HEADER + DARK + FILLER, 'dark'],
  ['wrappers around the section', `${HEADER}<main><div><div>${DARK}</div></div></main>`, 'dark'],
  ['text before the section', `${HEADER}<main>Hello${DARK}</main>`, 'default'],
  ['an image before the section', `${HEADER}<img src="a.png">${DARK}`, 'default'],
  ['a long menu before the section', `${HEADER}<nav>${FILLER}</nav>${DARK}`, 'dark'],
  ['a bar at the end', DARK + FILLER + HEADER, 'dark'],
  ['a header inside the section', DARK.replace('<h1>', `${HEADER}<h1>`), 'dark'],
  ['a header that has its variant', painted(HEADER, 'own') + DARK],
  [
    'a headless header',
    HEADER.replace('</header>', `${FILLER}<p data-midday-variant="dark"></p></header>`) + DARK,
  ],
  ['a header in a script', `<script>show('${HEADER}')</script>${DARK}`],
  ['a header in a comment', `<!-- ${HEADER} -->${DARK}`],
])('%s: the same page wherever the chunks end', async (_, body, variant) => {
  const html = page(body);
  const expected = variant ? painted(html, variant) : html;
  expect(paintPage(html)).toBe(expected);
  const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(sizes, async (each) => {
      const stream = editStream(streamOf(cut(Buffer.from(html), each)), firstPaint());
      expect(String(await bytesOf(stream))).toBe(expected);
    }),
    { seed: 13, numRuns: 15 },
  );
});

/** Reads what comes out of a page that never ends, until it holds this text. */
async function startOf(html, awaited) {
  const source = new ReadableStream({ start: (controller) => controller.enqueue(html) });
  let text = '';
  for await (const bytes of editStream(source, firstPaint())) {
    text += Buffer.from(bytes);
    if (text.includes(awaited)) return text;
  }
}

test('a page that stalls is sent as far as it has come', async () => {
  const start = `<!doctype html><body>${HEADER}`;
  expect(await startOf(start + DARK, '</section>')).toBe(painted(start + DARK, 'dark'));
  expect(await startOf(`${start}<main>`, '<main>')).toBe(painted(`${start}<main>`, 'default'));
});

test('an unannotated page is not parsed, and keeps its bytes even if they are not UTF-8', async () => {
  parsePage.mockClear();
  const mentions =
    '<style>[data-midday-element]{}</style><code>&lt;a data-midday-element&gt;</code>';
  const bytes = Buffer.concat([
    Buffer.from(`\uFEFF${page(mentions + FILLER)}é`),
    Buffer.from([0xe9, 0x3c]),
  ]);
  for (const size of [7, 100_000])
    expect(await bytesOf(editStream(streamOf(cut(bytes, [size])), firstPaint()))).toEqual(bytes);
  expect(parsePage).not.toHaveBeenCalled();
});

test('only the start of a long page is parsed', () => {
  parsePage.mockClear();
  paintPage(page(HEADER + DARK + FILLER.repeat(100)));
  expect(parsePage.mock.calls.map(([source]) => source.length < 2000)).toEqual([true]);
});

test('a page past a limit is served as it is', () => {
  const html = page('<div>'.repeat(3000) + HEADER + DARK);
  expect(paintPage(html)).toBe(html);
});

test('what is not a plain page is not touched, and a page keeps its status and cookies', () => {
  for (const headers of [
    { 'content-type': 'application/json' },
    { 'content-type': 'text/html; charset=shift_jis' },
    { 'content-type': 'text/html', 'content-encoding': 'gzip' },
  ]) {
    const response = new Response(HEADER, { headers });
    expect(editResponse(response, firstPaint())).toBe(response);
  }
  const headers = [
    ['content-type', 'text/html'],
    ['content-length', '9'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ];
  const edited = editResponse(new Response(HEADER, { status: 404, headers }), firstPaint());
  expect([
    edited.status,
    edited.headers.getSetCookie(),
    edited.headers.has('content-length'),
  ]).toEqual([404, ['a=1', 'b=2'], false]);
});

test("a visitor who leaves ends the render, and the render's error ends the response", async () => {
  const cancel = vi.fn();
  await editStream(new ReadableStream({ cancel }), firstPaint()).cancel('gone');
  expect(cancel).toHaveBeenCalledWith('gone');
  const failing = new ReadableStream({
    pull: (controller) => controller.error(new Error('Failed')),
  });
  await expect(bytesOf(editStream(failing, firstPaint()))).rejects.toThrow('Failed');
});

test("SvelteKit: the author's own hook runs first, with its options", async () => {
  const handle = ({ event, resolve }) =>
    resolve(event, {
      preload: 1,
      transformPageChunk: ({ html }) => html.replace('%tone%', 'lime'),
    });
  const resolve = async (_, { preload, transformPageChunk }) => [
    preload,
    await transformPageChunk({ html: page(HEADER + DARK.replace('dark', '%tone%')) }),
  ];
  expect(await paintKitPages({ handle }).handle({ event: {}, resolve })).toEqual([
    1,
    painted(page(HEADER + DARK.replace('dark', 'lime')), 'lime'),
  ]);
});

test('Astro: only an annotated page on demand that has no script gets one', async () => {
  const served = async (html, context = {}) =>
    (
      await createMiddleware({ tags: '<tags>' })(context, async () => new Response(html, HTML))
    ).text();
  expect(await served(page(HEADER + DARK))).toBe(`${painted(page(HEADER + DARK), 'dark')}<tags>`);
  expect(await served(page(HEADER), { isPrerendered: true })).toBe(page(HEADER));
  for (const html of [
    page(FILLER),
    HEADER,
    page('<nav data-midday-spy></nav><script data-midday-script></script>'),
  ])
    expect(await served(html)).toBe(html);
});
