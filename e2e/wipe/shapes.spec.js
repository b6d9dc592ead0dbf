import { block, header, html } from '../support/pages.js';
import { SHAPES, shapedPage, wrongPixels } from '../support/shapes.js';
import { expect, test } from '../support/test.js';

for (const [name, style] of Object.entries(SHAPES)) {
  test(`the edge follows ${name}, with no ghost through a see-through variant @full`, async ({
    open,
    reader,
  }) => {
    await open(shapedPage(style));
    for (const y of [870, 930, 1150]) {
      await reader.scroll(y);
      await reader.frames();
      expect(
        wrongPixels(await reader.picture({ x: 0, y: 0, width: 1000, height: 80 })),
        `at ${y}`,
      ).toEqual([]);
    }
  });
}

const shaped = (variant, style) =>
  `<div data-midday-section="${variant}" data-midday-shape style="height:1000px;${style}"></div>`;

test('two panels side by side, in a section of a third variant, split the header in three @full @main', async ({
  open,
  reader,
  page,
}) => {
  const panels = `<div style="display:flex;gap:200px">${shaped('dark', 'width:300px')}${shaped('default', 'width:300px')}</div>`;
  await open(html(header() + block(3000, 'lime', block(1000) + panels)));
  await reader.scroll(970);
  await reader.frames();
  const columns = [];
  for (const x of [100, 400, 600, 900]) columns.push(await reader.column({ x }));
  expect(columns).toEqual(['green 30, blue 50', 'green 80', 'green 30, red 50', 'green 80']);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - document.body.offsetWidth),
  ).toBe(0);
});

test('where two shapes overlap, the later one shows @full', async ({ open, reader }) => {
  await open(
    html(
      header() +
        block(1000) +
        shaped('dark', 'width:600px') +
        shaped('lime', 'margin:-1000px 0 0 400px;width:400px') +
        block(1000),
    ),
  );
  await reader.scroll(1200);
  await reader.frames();
  const columns = [];
  for (const x of [100, 500, 900]) columns.push(await reader.column({ x }));
  expect(columns).toEqual(['blue 80', 'green 80', 'red 80']);
});

test('without the attribute a narrow section counts for the whole header @full', async ({
  open,
  reader,
}) => {
  await open(
    html(
      header() +
        block(1000) +
        shaped('dark', 'width:300px').replace('data-midday-shape', '') +
        shaped('lime', ''),
    ),
  );
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 50');
});

test('well inside a slanted section there is only the element, in its variant @full', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(
      header() + shaped('dark', 'height:2000px;clip-path:polygon(0 0,100% 100px,100% 100%,0 100%)'),
    ),
  );
  await reader.scroll(800);
  await expect(page.locator('header')).toHaveCount(1);
  expect(await reader.column()).toBe('blue 80');
});

test('the plain script follows shapes @oneKind', async ({ open, reader }) => {
  await open(
    html(header() + shaped('dark', 'width:300px'), {
      head: '<script src="/@/dist/midday.global.js"></script>',
    }),
    { raw: true },
  );
  await reader.frames();
  expect([await reader.column({ x: 100 }), await reader.column()]).toEqual(['blue 80', 'red 80']);
});
