// The browser moves the edge: with a boundary near and our script stopped, it stays exact.
import { BLOCKS, block, header, html } from '../support/pages.js';
import { SHAPES, shapedPage, wrongPixels } from '../support/shapes.js';
import { expect, test } from '../support/test.js';

/** Run before the page's scripts. After `freeze()`, no frame callback or scroll listener of theirs runs. */
function freezer() {
  const request = requestAnimationFrame;
  let isFrozen = false;
  window.requestAnimationFrame = (callback) => {
    const isOurs = /midday-\w+\.js/.test(new Error().stack);
    return request((time) => (isOurs && isFrozen) || callback(time));
  };
  addEventListener('scroll', (event) => isFrozen && event.stopImmediatePropagation(), true);
  window.freeze = () => (isFrozen = true);
}

test.beforeEach(({ page }) => page.addInitScript(freezer));

/** Rests at one position, stops our script, and gives the column at each of the others. */
async function frozen({ reader, page }, from, positions, where) {
  await reader.scroll(from);
  await reader.frames(8);
  await page.evaluate(() => freeze());
  const columns = [];
  for (const y of positions) {
    await reader.scroll(y);
    columns.push(await reader.column(where));
  }
  return columns;
}

const CROSSING = ['red 70, blue 10', 'red 30, blue 50', 'blue 80'];
const AS_CHILD = (
  selector,
) => `header { position: static; height: 0 } header[data-midday-variant] { background: none }
  ${selector} > header { position: fixed; height: 80px } ${selector} > header[data-midday-variant] { background: #f00 }
  ${selector} > header[data-midday-variant=dark] { background: #00f }`;

for (const [name, body, css, lead = 0] of [
  ['a fixed header', header() + BLOCKS],
  ['a sticky header', header() + BLOCKS, 'header { position: sticky }', 80],
  ['a header styled as "body > header"', header() + BLOCKS, AS_CHILD('body')],
  [
    'a header styled as "#app > .layout > header"',
    `<div id="app"><div class="layout" style="position:relative;margin:0 50px">${header()}${BLOCKS}</div></div>`,
    AS_CHILD('#app > .layout'),
  ],
  [
    'a header with no "top"',
    header() + BLOCKS,
    'header { inset: auto; width: 100%; margin-left: 5px }',
  ],
  ['a nested section', header() + block(4000, 'default', block(1000) + block(1000, 'dark'))],
]) {
  test(`the edge of ${name} is exact with scripts stopped, from rest, in both directions`, async ({
    open,
    reader,
    page,
  }) => {
    const positions = [930, 970, 1010].map((y) => y + lead);
    await open(html(body, { css }));
    expect(await frozen({ reader, page }, 700 + lead, positions)).toEqual(CROSSING);
    await open(html(body, { css }));
    expect(await frozen({ reader, page }, 1200 + lead, positions.toReversed())).toEqual(
      CROSSING.toReversed(),
    );
  });
}

for (const step of [37, -37]) {
  test(`after steady scrolling by ${step}px a frame, the next edge is exact with scripts stopped`, async ({
    open,
    reader,
    page,
  }) => {
    const stripes = ['', 'dark', '', 'lime'].map((variant) => block(400, variant)).join('');
    await open(html(header() + stripes.repeat(4)));
    const [from, edge] = step > 0 ? [0, 2000] : [3550, 1600];
    await reader.scroll(from);
    await reader.frames(8);
    // In one call, so that the page has no time to come to rest.
    await page.evaluate(async (top) => {
      for (let count = 0; count < 50; count++) {
        scrollBy(0, top);
        await new Promise(requestAnimationFrame);
      }
      freeze();
    }, step);
    await reader.scroll(edge - 30);
    expect(await reader.column()).toBe(step > 0 ? 'red 30, blue 50' : 'green 30, red 50');
  });
}

test('with scripts stopped far from a boundary, the edge is missed @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + BLOCKS));
  expect(await frozen({ reader, page }, 100, [970])).toEqual(['red 80']);
});

test('a bottom bar and a header are both exact with scripts stopped @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(
      header() +
        header('', 'style="top:auto;bottom:0"') +
        block(1000) +
        block(620, 'dark') +
        block(2000),
    ),
  );
  expect(await frozen({ reader, page }, 800, [970], { to: 700 })).toEqual([
    'red 30, blue 50, white 540, blue 30, red 50',
  ]);
});

test('with the pointer on a see-through header, there is no ghost and the hover stays @firefox', async ({
  open,
  reader,
  page,
}) => {
  const css = `header[data-midday-variant] { background: none }
    i { position: absolute; left: 800px; width: 20px; height: 80px } header:hover i { background: #000 }
    [data-midday-variant=dark] i { left: 850px }`;
  await open(html(header('<i></i>') + BLOCKS, { css }));
  await page.mouse.move(300, 40);
  expect(await frozen({ reader, page }, 700, [970], { x: 810 })).toEqual(['black 30, white 50']);
  expect(await reader.column({ x: 860 })).toBe('white 30, black 50');
});

test('a backdrop filter is exact with scripts stopped @chromium', async ({
  open,
  reader,
  page,
}) => {
  const css = `header[data-midday-variant] { background: none; backdrop-filter: invert(1) }
    header[data-midday-variant=dark] { backdrop-filter: brightness(0) } body { background: #ff0 }`;
  await open(html(header() + BLOCKS, { css }));
  expect(await frozen({ reader, page }, 700, [970])).toEqual(['blue 30, black 50']);
});

test('the edge of a stuck section does not scroll into the header @full', async ({
  open,
  reader,
  page,
}) => {
  const css = '#dark { position: sticky; top: 100px }';
  await open(
    html(header() + block(500) + block(400, 'dark', '', 'id="dark"') + block(3000), { css }),
  );
  expect(await frozen({ reader, page }, 1000, [1060, 940])).toEqual(['red 80', 'red 80']);
});

test('a sticky bar below a hero moves with the page as it did @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(block(300, 'dark') + header() + block(3000), { css: 'header { position: sticky }' }),
  );
  expect(await frozen({ reader, page }, 400, [280], { to: 110 })).toEqual([
    'white 20, red 80, white 10',
  ]);
});

for (const [name, css] of [
  ['a grid', 'div.parent { display: grid; gap: 30px; position: relative }'],
  [
    'a flex column',
    'div.parent { display: flex; flex-direction: column; gap: 30px; padding: 20px }',
  ],
  [
    'a body with pseudo-elements',
    'body { padding: 9px } body::after, .parent::before { content: "x"; display: block; height: 50px }',
  ],
]) {
  test(`windows in ${name} add no item and no overflow, also at the end of the page @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const source = html(
      `<div class="parent">${header()}${block(1000)}${block(700, 'dark')}</div>`,
      { css },
    );
    const layouts = [];
    for (const raw of [true, false]) {
      await open(source, { raw });
      await reader.scroll((await reader.topOf('[data-midday-section]')) - 30);
      layouts.push(
        await page.evaluate(() => {
          const { scrollWidth, scrollHeight } = document.documentElement;
          return [
            scrollWidth,
            scrollHeight,
            scrollY,
            document.querySelector('.parent').offsetHeight,
          ];
        }),
      );
    }
    await expect(page.locator('[data-midday-copy]')).not.toHaveCount(0);
    expect(layouts[1]).toEqual(layouts[0]);
  });
}

test('a slanted edge, and that of a block with no annotation, are exact with scripts stopped @full', async ({
  open,
  reader,
  page,
}) => {
  await open(shapedPage(SHAPES['a slant']));
  await frozen({ reader, page }, 700, [890]);
  expect(wrongPixels(await reader.picture({ x: 0, y: 0, width: 1000, height: 80 }))).toEqual([]);

  await open(
    html(
      `<header data-midday-auto></header>${block(1000)}<div style="height:2000px;background:#000"></div>`,
    ),
  );
  expect(await frozen({ reader, page }, 700, [930, 970, 1010])).toEqual(CROSSING);
});
