import fc from 'fast-check';
import { Tokenizer } from 'parse5';
import { afterEach, expect, test, vi } from 'vitest';
import { setFirstVariants } from '../html/firstVariants.ts';
import { applyInsertions } from '../html/insertions.ts';
import { parsePage } from '../html/parse.ts';
import { scanMarkup } from '../scan/scan.ts';
import { editStream } from './editStream.ts';
import { firstPaint, paintPage } from './firstPaint.ts';

const HEADER = '<header class="x" data-midday-element><a href="#a">Café 日本</a></header>';
const dark = (content) => `<section data-midday-section="dark">${content}</section>`;
const DARK = dark('<h1>Title</h1>');
const FILLER = '<p>Text, and <b>more</b> of it.</p>'.repeat(100);
const START = '<!doctype html><html><head><title>T</title></head><body>';
const page = (body) => `${START}${body}</body></html>`;
const painted = (html, variant) =>
  html.replace('<header', `<header data-midday-variant="${variant}"`);

const bytesOf = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());

function streamed(bytes, sizes) {
  const chunks = [];
  for (let at = 0, index = 0; at < bytes.length; index++)
    chunks.push(bytes.subarray(at, (at += sizes[index % sizes.length])));
  return bytesOf(editStream(ReadableStream.from(chunks).getReader(), firstPaint()));
}

function built(html) {
  const document = parsePage(html);
  return applyInsertions(html, setFirstVariants(document, scanMarkup(document.roots)));
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test.each([
  ['a header, then a section', HEADER + DARK + FILLER, 'dark'],
  ['wrappers around the section', `${HEADER}<main><div><div>${DARK}</div></div></main>`, 'dark'],
  ['text before the section', `${HEADER}<main>Hello${DARK}</main>`, 'default'],
  ['an image before the section', `${HEADER}<img src="a.png">${DARK}`, 'default'],
  ['an image in the section', HEADER + dark('<img src="a.png">'), 'dark'],
  ['a long menu before the section', `${HEADER}<nav>${FILLER}</nav>${DARK}`, 'dark'],
  ['a bar at the end', DARK + FILLER + HEADER, 'dark'],
  ['a header inside the section', DARK.replace('<h1>', `${HEADER}<h1>`), 'dark'],
  ['an empty div before the header', `<div id="app"><div></div>${HEADER}${DARK}</div>`, 'dark'],
  ['an empty div after it', `${HEADER}<div data-v-1><!----></div>${DARK}`, 'dark'],
  [
    'places to fill',
    `<div id="teleports"></div><x-toasts class="t"></x-toasts>${HEADER}${DARK}`,
    'dark',
  ],
  ['a live region', `${HEADER}<div id="said" aria-live="polite"></div>${DARK}`, 'dark'],
  ['an empty hero', `${HEADER}<div class="hero"><div></div></div>${DARK}`, 'default'],
  ['an empty hero, and a bar at the end', `<div class="hero"></div>${DARK}${HEADER}`, 'default'],
  ['a spacer before the header', `<div style="height:50vh"></div>${HEADER}${DARK}`, 'default'],
  ['brackets in values', HEADER.replace('class="x"', `@a="y < 5" b='>' c=d"e`) + DARK, 'dark'],
  ['capitals', HEADER.replace('data-midday-element', 'DATA-MIDDAY-AUTO') + DARK, 'dark'],
  ['a title that closes itself', `<svg><title/></svg>${HEADER}${DARK}`, 'dark'],
  ['a section that is closed early', `${HEADER}<div hidden><p></div></div>${DARK}`, 'dark'],
  ['a header that has its variant', painted(HEADER, 'own') + DARK],
  [
    'a headless header',
    HEADER.replace('</header>', `${FILLER}<p data-midday-variant="dark"></p></header>`) + DARK,
  ],
  ['a header in a script', `<script>show('${HEADER}')</script>${DARK}`],
  ['a header in a script in a script', `<script><!--<script></script>${HEADER}</script>${DARK}`],
  ['a header in a comment', `<!-- > ${HEADER} -->${DARK}`],
  ['a header in a template', `${DARK}<template><div>${HEADER}</div></template>`],
  ['a header in a value', `<p title='${HEADER}'></p>${DARK}`],
])('%s: the same page from the build, whole and in chunks', async (_, body, variant) => {
  const html = page(body);
  const expected = variant ? painted(html, variant) : html;
  expect([built(html), paintPage(html)]).toEqual([expected, expected]);
  for (const size of [1, 7, 200])
    expect(String(await streamed(Buffer.from(html), [size]))).toBe(expected);
});

const LEAVES = [
  '',
  ' \r\n',
  'Téxt 日本 😀',
  '&nbsp;',
  '&amp;',
  ' < ',
  '<br>',
  '<hr/>',
  '<img src=a.png>',
  '<div></div>',
  '<div id="x"></div>',
  '<span></span>',
  '<input value="<b>">',
  '<p>',
  '<p hidden>',
  '<!---->',
  '<!-->',
  `<!-- ${HEADER} --!>`,
  '<?xml ?>',
  '</x>',
  '</ >',
  ...['script', 'style', 'textarea', 'noscript', 'iframe', 'title', 'template'].map(
    (name) => `<${name}>${HEADER}</${name.toUpperCase()} >`,
  ),
  '<script><!-- <script> </script> <b data-midday-auto> --></script>',
  '<svg viewBox="0 0 1 1"><title/><style>a{}</style><path d="M0 0"/></svg>',
  '<picture><source srcset="a.avif"><img src="a.png"></picture>',
  '<video class="overlay"><source src="a.mp4"></video>',
  '<select><option>One<option>Two</select>',
  '<ul><li><li>Item</ul>',
  '<table><tr data-midday-section="lime"><td>Cell</table>',
  '<table><thead data-midday-element><tr><th>Head</table>',
  `<div style="background:url(${'a'.repeat(300)});position:fixed" title="${'b '.repeat(200)}">x</div>`,
  '<a href="#main">Skip</a>',
  HEADER,
  `<aside x-on:scroll="top = y < 50" data-midday-element='dock'>Dock</aside>`,
  '<footer\r\nDATA-MIDDAY-AUTO><b data-midday-variant="dark"></b></footer>',
];
const WRAPPERS = [
  'div',
  'main',
  'nav',
  'section',
  'div class="modal"',
  'div hidden',
  'astro-island',
  'section data-midday-section="dark"',
  'div data-midday-section=" dé&amp;j "',
  'div data-midday-section=lime data-midday-target=dock',
  'header data-midday-element',
];

test('any page, cut anywhere, gives the bytes that the build gives', async () => {
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc.array(tie('node'), { maxLength: 4 }).map((all) => all.join('')),
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...LEAVES),
      fc
        .tuple(fc.constantFrom(...WRAPPERS), tie('nodes'))
        .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`),
    ),
  }));
  const starts = fc.constantFrom(START, `\uFEFF${START}`, '<!DOCTYPE html><meta charset=utf-8>');
  const sizes = fc.array(fc.integer({ min: 1, max: 120 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(starts, nodes, nodes, sizes, async (start, before, after, each) => {
      const html = start + before + HEADER + after;
      const expected = built(html);
      expect(paintPage(html)).toBe(expected);
      expect(String(await streamed(Buffer.from(html), each))).toBe(expected);
    }),
    { seed: 19, numRuns: 300 },
  );
});

const HEROES = {
  text: '<h1>Title</h1>',
  'an image': '<img src="a.png" alt="">',
  'a picture': '<picture><source srcset="a.avif"><img src="a.png"></picture>',
  'a video': '<video autoplay>',
  'a frame': '<iframe src="/map">',
  'an empty block': '<div class="photo"></div>',
  'a rule': '<hr>',
};

/** What is sent of a page that stalls after this much, before any time passes. */
function stalling(html) {
  vi.useFakeTimers();
  const source = new ReadableStream({ start: (controller) => controller.enqueue(html) });
  const sent = { text: '' };
  void (async () => {
    for await (const bytes of editStream(source.getReader(), firstPaint()))
      sent.text += Buffer.from(bytes);
  })();
  return sent;
}

test.each(Object.entries(HEROES))('a shell that opens with %s does not wait', async (_, hero) => {
  const shell = `${START}${HEADER}<section data-midday-section="dark">${hero}`;
  const sent = stalling(shell);
  await vi.advanceTimersByTimeAsync(0);
  expect(sent.text).toBe(painted(shell, 'dark'));
});

test.each([
  ['<main>', 'default'],
  ['<section data-midday-section="dark">', 'dark'],
])('a page that stalls at %s is sent after 50 ms, and its head at once', async (end, variant) => {
  const sent = stalling(START + HEADER + end);
  await vi.advanceTimersByTimeAsync(0);
  expect(sent.text).toBe(START);
  await vi.advanceTimersByTimeAsync(50);
  expect(sent.text).toBe(painted(START + HEADER + end, variant));
});

/** How many characters the parser is given for a page, whole and then streamed. */
async function parsedOf(html, expected) {
  const write = vi.spyOn(Tokenizer.prototype, 'write');
  expect(paintPage(html) === expected).toBe(true);
  expect(String(await streamed(Buffer.from(html), [4096])) === expected).toBe(true);
  return write.mock.calls.reduce((sum, [text]) => sum + text.length, 0);
}

const LONG = FILLER.repeat(350);

test.each([
  ...Object.entries(HEROES).map(([name, hero]) => [name, HEADER + dark(hero) + LONG]),
  ['a long text', HEADER + dark('word '.repeat(250_000))],
  ['an inlined image', HEADER + dark(`<img src="data:image/png;base64,${'A'.repeat(1.2e6)}">`)],
  ['inlined styles', `<style>${'a{color:red}'.repeat(100_000)}</style>${HEADER}${DARK}`],
  ['its content, and has its bar at the end', DARK + LONG + HEADER],
])('of 1.2 MB that opens with %s, next to nothing is parsed', async (_, body) => {
  const html = page(body);
  expect(await parsedOf(html, painted(html, 'dark'))).toBeLessThan(1500);
});

test('a page with no element is not parsed', async () => {
  const html = page(
    `<style>[data-midday-element]{}</style><code>&lt;a data-midday-element &gt;</code>${DARK}`,
  );
  expect(await parsedOf(html, html)).toBe(0);
});

test('bytes that are not UTF-8 stay, wherever they are', async () => {
  const spoilt = (html) => Buffer.from(html.replaceAll('Title', '\xE9\xF0\x9F'), 'latin1');
  const html = page(
    `<!-- Title --><header title="Title" data-midday-element></header>${DARK}Title`,
  );
  for (const size of [1, 7, 1000])
    expect(await streamed(spoilt(html), [size])).toEqual(spoilt(painted(html, 'dark')));
});

test('a page past a limit, and a part of a page, are served as they are', async () => {
  const html = page('<div>'.repeat(3000) + HEADER + DARK);
  expect(paintPage(html)).toBe(html);
  expect(String(await streamed(Buffer.from(HEADER + DARK), [9]))).toBe(HEADER + DARK);
});

test("a visitor who leaves ends the render, and the render's error ends the response", async () => {
  const cancel = vi.fn();
  await editStream(new ReadableStream({ cancel }).getReader(), firstPaint()).cancel('gone');
  expect(cancel).toHaveBeenCalledWith('gone');
  const failing = new ReadableStream({
    pull: (controller) => controller.error(new Error('Failed')),
  });
  await expect(bytesOf(editStream(failing.getReader(), firstPaint()))).rejects.toThrow('Failed');
});
