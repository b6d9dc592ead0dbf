// Pages of pictures and gradients under `data-midday-auto`, for every browser.
import { createServer } from 'node:http';
import { PNG } from 'pngjs';
import { block, html } from './pages.js';

/** A picture of 100 by 100 pixels, with the grey that `greyAt` gives each, from 0 to 255. */
function picture(greyAt, alpha = 255) {
  const png = new PNG({ width: 100, height: 100 });
  for (let at = 0; at < 10_000; at++) {
    const grey = greyAt(at % 100, Math.floor(at / 100));
    png.data.set([grey, grey, grey, alpha], at * 4);
  }
  return PNG.sync.write(png);
}

export const PICTURES = {
  'black.png': picture(() => 0),
  'pale.png': picture(() => 230),
  'dusk.png': picture((_, y) => (y < 50 ? 255 : 0)),
  'clear.png': picture(() => 0, 0),
  'poster.png': picture(() => 240),
  'tile.png': picture((x) => (x < 25 ? 255 : 0)),
  'one.png': picture(() => 250),
  'two.png': picture(() => 250),
};

export const BAR = '<header data-midday-auto></header>';
export const box = (style, content = '') => `<div style="height:400px;${style}">${content}</div>`;
export const title = (colour) => `<h2 style="color:${colour}">Title</h2>`;
export const img = (src, style = '', attributes = '') =>
  `<img src="${src}" ${attributes} style="display:block;width:100%;height:400px;${style}">`;

const cover = (file, rest = '') => `background:url(${file}) center/cover;${rest}`;
const veil = '<div style="position:absolute;inset:0;background:#000b"></div>';

/** Each is 400px high, and the header lies across its middle. */
export const SEEN = [
  [
    'a black picture with a caption',
    `<figure style="margin:0">${img('black.png', 'height:380px')}<figcaption>Night</figcaption></figure>`,
    'dark',
  ],
  ['a pale picture with no text', img('pale.png'), 'default'],
  ['a pale background under white text', box(cover('pale.png'), title('#fff')), 'default'],
  ['a black background under black text', box(cover('black.png'), title('#000')), 'dark'],
  ['the top of a picture', img('dusk.png', 'object-fit:cover;object-position:top'), 'default'],
  ['the bottom of a background', box('background:url(dusk.png) bottom/cover'), 'dark'],
  ['a fixed background', box('background:#000 url(dusk.png) fixed top/cover'), 'default'],
  ['a small picture in a wide box', img('black.png', 'object-fit:contain'), 'default'],
  ['a see-through picture on white', img('clear.png'), 'default'],
  ['a see-through picture on black', box('background:#000', img('clear.png')), 'dark'],
  ['a tiled background', box('background:url(tile.png) 0 0/70px'), 'dark'],
  ['a background that is not tiled', box('background:url(black.png) center no-repeat'), 'default'],
  [
    'a picture under a gradient',
    box('background:linear-gradient(#000b,#000b),url(pale.png)'),
    'dark',
  ],
  [
    'a picture blended with a colour',
    box(cover('pale.png', 'background-color:#333;background-blend-mode:multiply')),
    'dark',
  ],
  ['a dimmed picture', img('pale.png', 'filter:brightness(.4)'), 'dark'],
  ['a picture under a veil', box('position:relative', veil + img('pale.png')), 'dark'],
  ['a picture under a pseudo-element', `<div class="veiled">${img('pale.png')}</div>`, 'dark'],
  ['a picture in a pseudo-element', '<div class="backdrop" style="height:400px"></div>', 'default'],
  [
    'an image-set()',
    box('background:image-set(url(one.png) 1x, url(two.png) 2x) center/cover'),
    'default',
  ],
  [
    "a video's poster",
    '<video poster="poster.png" style="display:block;width:100%;height:400px;object-fit:cover"></video>',
    'default',
  ],
  [
    'text in a gradient',
    box('background:linear-gradient(#000,#111);background-clip:text'),
    'default',
  ],
  ['a missing background', box(cover('missing.png'), title('#000')), 'default'],
];

export const SEEN_SITE = {
  ...PICTURES,
  'index.html': html(BAR + SEEN.map(([, markup]) => markup).join('') + block(700), {
    css: `.veiled, .backdrop { position: relative }
      .veiled::before { content: ""; position: absolute; inset: 0; background: #000b }
      .backdrop::after { content: ""; position: absolute; inset: 0; ${cover('pale.png')} }`,
  }),
};

/** The pictures that this page needs. */
export const SEEN_PATHS = [...Object.keys(PICTURES), 'missing.png']
  .filter((name) => name !== 'two.png')
  .map((name) => `/${name}`)
  .sort();

export const GRADIENTS = [
  'linear-gradient(#fff, #000)',
  'linear-gradient(to top, #fff 20%, #000 60%)',
  'linear-gradient(#000 50%, #fff 0)',
  'linear-gradient(#fff, #000, #fff)',
  'linear-gradient(#000 100px, transparent calc(100% - 100px))',
  'linear-gradient(135deg, #fde68a, #1e1b4b)',
  'linear-gradient(to top right, #0f172a, #38bdf8, #fff)',
  'linear-gradient(to bottom in oklab, #fff, #000)',
  'linear-gradient(oklch(95% 0.05 90), oklch(20% 0.1 280))',
  'linear-gradient(90deg, #000 70%, #fff 0)',
  'repeating-linear-gradient(#000 0 200px, #fff 200px 400px)',
  'radial-gradient(#fff 30%, #000)',
  'radial-gradient(circle at top, #000 40%, #fff 70%)',
  'radial-gradient(120% 80% at 50% 100%, #000 40%, transparent)',
  'radial-gradient(closest-side, #000 95%, #fff)',
  'linear-gradient(#0000, #000d), linear-gradient(90deg, #fef3c7, #bae6fd)',
];

/** Stands before a host, forbids all caching, and lists the paths that it is asked for. */
export async function uncached(origin) {
  const paths = [];
  const server = createServer(async ({ url }, response) => {
    paths.push(url);
    const answer = await fetch(origin + url);
    const headers = {
      'Content-Type': answer.headers.get('Content-Type') ?? 'text/plain',
      'Cache-Control': 'no-store',
    };
    response.writeHead(answer.status, headers).end(Buffer.from(await answer.arrayBuffer()));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return { origin: `http://127.0.0.1:${server.address().port}`, paths };
}

/** Checks each of `SEEN` in any browser, and gives the pictures that the host was asked for. */
export async function checkSeen(expect, origin, { goto, scroll, evaluate }) {
  const host = await uncached(origin);
  await goto(host.origin);
  const worn = () => evaluate(`document.querySelector('header').dataset.middayVariant`);
  for (const [index, [name, , variant]] of SEEN.entries()) {
    await scroll(index * 400 + 160);
    // A guess may happen to be right, so the pixels are given the time to overrule it.
    await evaluate('new Promise((resolve) => setTimeout(resolve, 300))');
    await expect.soft.poll(worn, { message: name, timeout: 3000 }).toBe(variant);
  }
  return host.paths.filter((path) => path.endsWith('.png')).sort();
}
