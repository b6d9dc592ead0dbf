// What filters or blends its backdrop is drawn ahead. The benchmark shows that it then comes in time.
import { BLOCKS, header, html } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';

const GLASS = 'backdrop-filter: blur(8px)';
const BLEND = 'mix-blend-mode: multiply';

const drawnAhead = (page) =>
  page
    .locator('[data-midday-copy], [data-midday-copy] *')
    .evaluateAll((all) =>
      all
        .filter((each) => getComputedStyle(each).willChange === 'translate')
        .map((each) => `${each.closest('header').dataset.middayVariant} ${each.localName}`),
    );

for (const [name, css, expected] of [
  ['nothing in a plain header', '', []],
  ['a header that blends', `header { ${BLEND} }`, ['dark header', 'default header']],
  ['a child with a filter in one variant', `[data-midday-variant=dark] p { ${GLASS} }`, ['dark p']],
]) {
  test(`drawn ahead, also after a change: ${name} @chromium @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    await open(html(header('<p>Text</p>') + BLOCKS, { css }));
    await reader.scroll(800);
    await expect.poll(async () => (await drawnAhead(page)).toSorted()).toEqual(expected);
    await page.evaluate(() => {
      for (const tag of ['header', 'p']) document.querySelector(tag).className = 'changed';
    });
    await reader.frames();
    await expect(page.locator('[data-midday-copy] .changed')).toHaveCount(2);
    expect((await drawnAhead(page)).toSorted()).toEqual(expected);
  });
}

const DRAWER =
  'position: fixed; inset: 0; margin: 0; background: #000; transform: translateY(100%)';

for (const [name, css] of [
  ['text between pixels on glass', `header { left: 100.3px; ${GLASS} }`],
  ['text between pixels in a header that blends', `header { left: 100.3px; ${BLEND} }`],
  ['a closed drawer in a header that blends', `header { ${BLEND} } p { ${DRAWER} }`],
  [
    'a fixed veil in a header that blends',
    `header { ${BLEND} } p::after { content: ''; ${DRAWER} }`,
  ],
]) {
  test(`copies do not move ${name}`, async ({ open, reader }) => {
    await open(html(header('<p>Some words</p>') + BLOCKS, { css }));
    const before = await reader.picture({ x: 0, y: 0, width: 400, height: 190 });
    await reader.scroll(800);
    await expect.poll(reader.showsCopies).toBe(true);
    const after = await reader.picture({ x: 0, y: 0, width: 400, height: 190 });
    expect(differences(before, after)).toBe(0);
  });
}
