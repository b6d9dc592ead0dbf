import { folderWith } from '../support/folders.js';
import { block, html } from '../support/pages.js';
import { delayParts, partsFetched } from '../support/parts.js';
import {
  BAR,
  box,
  checkSeen,
  GRADIENTS,
  img,
  PICTURES,
  SEEN_PATHS,
  SEEN_SITE,
  title,
} from '../support/pictures.js';
import { shows } from '../support/sharedSpec.js';
import { expect, test } from '../support/test.js';
import { judgeAlong } from '../support/themes.js';

const siteOf = (content, options) => ({
  ...PICTURES,
  'index.html': html(BAR + content + block(1000), options),
});

test('each kind of picture is seen, and none is fetched twice @full', async ({
  open,
  page,
  reader,
}) => {
  const fetched = await checkSeen(expect, await open(SEEN_SITE), {
    goto: (url) => page.goto(url),
    scroll: reader.scroll,
    evaluate: (code) => page.evaluate(code),
  });
  expect(fetched).toEqual(SEEN_PATHS);
});

for (const [name, content, css] of [
  ['a gradient', box('background:linear-gradient(#fff,#000)')],
  ['a picture', img('dusk.png')],
  [
    'a see-through block over a picture',
    box('background:url(dusk.png) 0 0/100% 100%', box('background:#8882')),
  ],
  ["the page's own gradient", '', 'body { background: linear-gradient(#fff, #000 400px) }'],
]) {
  test(`the header turns where ${name} gets dark @full`, async ({ open, reader }) => {
    await open(siteOf(content, { css }));
    await reader.scroll(170);
    await shows(reader, 'red 30, blue 50');
  });
}

test('each kind of gradient is judged as a screenshot shows it @full', async ({ page }) => {
  const blocks = GRADIENTS.map((gradient) => [
    gradient,
    box(`height:800px;background:${gradient}`),
  ]);
  const places = await judgeAlong(page, blocks, { count: 4 });
  expect(places.filter(({ seen }) => seen).length).toBeGreaterThan(50);
  expect(places.filter(({ worn, seen }) => seen && worn !== seen)).toEqual([]);
});

test('a picture from another origin is read with CORS, and otherwise judged by the text on it @full', async ({
  open,
  host,
  reader,
}) => {
  const other = await host({
    folder: folderWith(PICTURES),
    headers: { 'Access-Control-Allow-Origin': '*' },
  });
  const caption = '<figcaption style="color:#000">Night</figcaption>';
  const cases = [
    [img(`${other}/pale.png`, '', 'crossorigin'), 'red'],
    [
      `<figure style="margin:0">${img(`${other}/black.png`, 'height:380px')}${caption}</figure>`,
      'blue',
    ],
    [box(`background:url(${other}/tile.png) center/cover`, title('#000')), 'red'],
    [
      box('position:relative', img(`${other}/one.png`, 'position:absolute') + title('#fff')),
      'blue',
    ],
  ];
  await open(siteOf(cases.map(([markup]) => markup).join('')));
  for (const [index, [, colour]] of cases.entries()) {
    await reader.scroll(index * 400 + 160);
    await shows(reader, `${colour} 80`);
  }
});

test('it follows a picture that is swapped, and a video as it plays @full', async ({
  open,
  page,
  reader,
}) => {
  const video =
    '<video muted autoplay style="display:block;width:100%;height:400px;object-fit:cover"></video>';
  await open(siteOf(img('pale.png') + video));
  await shows(reader, 'red 80');
  await page.evaluate(() => (document.querySelector('img').src = 'black.png'));
  await shows(reader, 'blue 80');

  await reader.scroll(560);
  await page.evaluate(() => {
    window.film = document.createElement('canvas').getContext('2d');
    film.fillStyle = '#fff';
    setInterval(() => film.fillRect(0, 0, 300, 150), 40);
    document.querySelector('video').srcObject = film.canvas.captureStream();
  });
  await shows(reader, 'red 80');
  await page.evaluate(() => (film.fillStyle = '#000'));
  await shows(reader, 'blue 80');
});

test('pixels are read once, and not while the page scrolls @full', async ({
  open,
  page,
  reader,
}) => {
  await page.addInitScript(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    window.reads = 0;
    CanvasRenderingContext2D.prototype.drawImage = function (...rest) {
      window.reads++;
      drawImage.apply(this, rest);
    };
  });
  await open(siteOf(img('pale.png') + block(4000) + img('one.png')));
  await shows(reader, 'red 80');
  const readsOnTheWay = await page.evaluate(async () => {
    while (scrollY < 4500) {
      scrollBy(0, 100);
      await new Promise(requestAnimationFrame);
    }
    return reads;
  });
  expect(readsOnTheWay).toBe(1);
  await shows(reader, 'red 80');
  await page.evaluate(() => document.body.append('A change'));
  await reader.scroll(100);
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => reads)).toBe(2);
});

test('a browser that answers with noise leaves the guess @full', async ({ open, page, reader }) => {
  await page.addInitScript(() => {
    CanvasRenderingContext2D.prototype.getImageData = (x, y, width, height) => {
      window.hasRead = true;
      return { data: new Uint8ClampedArray(width * height * 4).fill(255) };
    };
  });
  await open(siteOf(img('black.png')));
  await page.waitForFunction(() => window.hasRead);
  expect(await reader.column()).toBe('blue 80');
});

test('the guess stands until the part has come, and plain colours fetch none @full', async ({
  open,
  page,
  reader,
}) => {
  const fetched = partsFetched(page);
  const release = await delayParts(page);
  await open(siteOf(box('background:#000')));
  await shows(reader, 'blue 80');
  expect(fetched).toEqual([]);
  // In Firefox, a part that is asked for while the page loads is part of that load.
  const opened = open(siteOf(img('pale.png')));
  await expect.poll(() => fetched).toEqual(['pictures']);
  await shows(reader, 'blue 80');
  release();
  await opened;
  await shows(reader, 'red 80');
  expect(fetched).toEqual(['pictures']);
});
