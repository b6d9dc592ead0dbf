import { FOUR, header, html, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const LATE = html(header(links('a', 'late')) + sections({ a: 2000 }));
const render = (page) =>
  page.evaluate(() =>
    a.insertAdjacentHTML('afterend', '<section id="late" style="height:2000px"></section>'),
  );

test('a deep link lands under the header, also with smooth CSS or a slow image @late @main @firefox @webkit', async ({
  open,
  reader,
}) => {
  const after = '<img src="none.png?delay=400" alt="">';
  for (const extra of [{}, { css: 'html { scroll-behavior: smooth }' }, { after }]) {
    await open(onePager(FOUR, extra), { at: '/#c' });
    await reader.rest();
    expect([await reader.topOf('#c'), await reader.current()]).toEqual([80, 'c']);
  }
});

test('a hash set by a script lands under the header @late @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR));
  await page.evaluate(() => (location.hash = 'c'));
  await expect.poll(() => reader.topOf('#c')).toBe(80);
});

test('a deep link to a short last section keeps its link, also after a reload @late', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager({ a: 2000, b: 150, c: 150 }), { at: '/#b' });
  for (const step of [() => {}, () => page.reload()]) {
    await step();
    await reader.frames(30);
    expect([await reader.y(), await reader.current(), await reader.url()]).toEqual([
      1600,
      'b',
      '/#b',
    ]);
  }
});

test('a deep link waits for a target that renders late @late', async ({ open, reader, page }) => {
  await open(LATE, { at: '/#late' });
  await page.waitForTimeout(300);
  await render(page);
  await expect.poll(() => reader.topOf('#late')).toBe(80);
});

for (const [reason, options, act, y] of [
  ['the time is up', { routing: { timeout: 100 } }, ({ page }) => page.waitForTimeout(300), 0],
  ['the reader has scrolled', {}, ({ reader }) => reader.wheel(200).then(reader.rest), 200],
]) {
  test(`a late target pulls nothing once ${reason} @late${y ? ' @noWebKit' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(LATE, { at: '/#late', options });
    await act({ page, reader });
    await render(page);
    await reader.frames(10);
    expect(await reader.y()).toBe(y);
  });
}

for (const anchoring of ['auto', 'none']) {
  test(`with overflow-anchor: ${anchoring}, a deep link holds while images load, until the reader scrolls @late @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const files = {
      'index.html': onePager(FOUR, {
        css: `* { overflow-anchor: ${anchoring} } img { display: block } #lead { height: auto !important }`,
      }),
      'tall.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="400"/>',
    };
    const loadImage = () =>
      page.evaluate(
        () =>
          new Promise((onload) =>
            lead.append(
              Object.assign(new Image(), {
                src: `tall.svg?delay=${50 + lead.children.length}`,
                onload,
              }),
            ),
          ),
      );
    await open(files, { at: '/#c' });
    await loadImage();
    await loadImage();
    await reader.frames(5);
    expect([await reader.topOf('#c'), await reader.y()]).toEqual([80, 2720]);
    await reader.wheel(200);
    await reader.rest();
    await loadImage();
    await reader.frames(10);
    expect(await reader.topOf('#c')).toBe(anchoring === 'auto' ? -120 : 280);
  });
}

test('on a reload, the earlier place wins over the hash @late @main @firefox @webkit', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR));
  await reader.scroll(1400);
  await expect.poll(reader.url).toBe('/#b');
  await page.reload();
  await reader.rest();
  expect([await reader.y(), await reader.current()]).toEqual([1400, 'b']);
});

test("a deep link, and a hash that a script sets, land by their nav's offset", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR, { attributes: 'data-midday-offset="200"' }), { at: '/#c' });
  await expect.poll(() => reader.topOf('#c')).toBe(200);
  await page.evaluate(() => (location.hash = '#b'));
  await expect.poll(() => reader.topOf('#b')).toBe(200);
});
