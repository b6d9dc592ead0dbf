import { block, header, html, IMPORT, links, sections } from '../support/pages.js';
import { delayParts, partsFetched } from '../support/parts.js';
import { expect, test } from '../support/test.js';

const IDS = ['s1', 's2', 's3', 's4', 's5'];
const CSS = `#strip { display: flex; width: 600px; overflow-x: auto }
  #strip > * { flex: none; width: 600px; height: 300px } #dots a { padding: 10px }`;
const SNAPS = '#strip { scroll-snap-type: x mandatory } #strip > * { scroll-snap-align: start }';
const STRIP = `<div id="strip">${IDS.map((id) => `<div id="${id}">${id}</div>`).join('')}</div>`;
const DOTS = `<nav id="dots" data-midday-spy>${links(...IDS)}</nav>`;

/** The strip lies from 1000 to 1300, in section b. */
const carousel = ({ css = '', root, dots = DOTS } = {}) =>
  html(
    `${header(links('a', 'b', 'c'))}${sections({ a: 1000 })}
    <section id="b" style="height:1000px">${STRIP}${dots}</section>${sections({ c: 1000 })}`,
    { css: CSS + css, root },
  );

const swipe = async (page, by) => {
  const { x, y } = await page.locator('#strip').boundingBox();
  await page.mouse.move(x + 300, Math.max(y, 100) + 50);
  // The browser sends a wheel to what it has drawn, which may be some frames behind on a busy machine.
  await page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });
  await page.mouse.wheel(by, 0);
};
const leftOf = (page) => () => page.evaluate(() => Math.round(strip.scrollLeft) + 0);

for (const [name, setup, sign] of [
  ['a strip', {}, 1],
  ['a strip that snaps', { css: SNAPS }, 1],
  ['a strip in a right-to-left page', { css: SNAPS, root: 'dir="rtl"' }, -1],
]) {
  test(`dots follow ${name}, write no URL, and a click leaves the page where it is @full`, async ({
    open,
    reader,
    page,
  }) => {
    await open(carousel(setup));
    const dot = () => reader.current('#dots');
    await expect.poll(dot).toBe('s1');
    // The strip's top is behind the header.
    await reader.scroll(1050);
    await swipe(page, sign * 600);
    await expect.poll(dot).toBe('s2');
    await expect.poll(leftOf(page)).toBe(sign * 600);
    await expect.poll(reader.url).toBe('/#b');
    const entries = await page.evaluate(() => history.length);

    await reader.click('a[href="#s4"]');
    await reader.frames();
    expect(await dot()).toBe('s4');
    await expect.poll(leftOf(page)).toBe(sign * 1800);
    await reader.rest();
    expect([await reader.y(), await reader.url(), await reader.current()]).toEqual([
      1050,
      '/#b',
      'b,s4',
    ]);
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await swipe(page, sign * -600);
    await expect.poll(dot).toBe('s3');
  });
}

for (const [align, left] of [
  ['start', 400],
  ['center', 200],
]) {
  test(`of several slides in view that snap at the ${align}, each dot can be current @full`, async ({
    open,
    reader,
    page,
  }) => {
    const css = `${SNAPS} #strip > * { width: 200px; scroll-snap-align: ${align} }`;
    await open(carousel({ css }));
    await reader.scroll(800);
    await expect.poll(() => reader.current('#dots')).toBe('s1');
    for (const [id, position] of [
      ['s3', left],
      ['s4', 400],
      ['s5', 400],
      ['s1', 0],
    ]) {
      await reader.click(`a[href="#${id}"]`);
      await expect.poll(leftOf(page)).toBe(position);
      await reader.frames(5);
      expect(await reader.current('#dots')).toBe(id);
    }
    await swipe(page, 1000);
    await expect.poll(() => reader.current('#dots')).toBe('s5');
  });
}

test('a click brings a strip that is out of view into it @full @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(carousel({ css: '#dots { position: fixed; top: 200px }' }));
  await expect.poll(() => reader.current('#dots')).toBe('s1');
  await reader.click('a[href="#s3"]');
  await expect.poll(leftOf(page)).toBe(1200);
  await expect(page.locator('#s3')).toBeInViewport({ ratio: 1 });
  expect(await reader.url()).not.toContain('#s');
});

test('a nav with sections and slides marks the slide that shows while the reader is at the strip @full', async ({
  open,
  reader,
  page,
}) => {
  const dots = `<nav id="dots" data-midday-spy data-midday-mark-visible style="position:fixed;top:99px">${links('a', ...IDS, 'c')}</nav>`;
  await open(carousel({ dots }));
  await page.evaluate(() => (strip.scrollLeft = 600));
  for (const [y, id] of [
    [0, 'a'],
    [2000, 'c'],
    [950, 's2'],
  ]) {
    await reader.scroll(y);
    await expect.poll(() => reader.current('#dots')).toBe(id);
  }
  await expect(page.locator('[data-midday-visible]')).toHaveText(['s2']);
});

test('a click before the part has come ends as one after it @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const release = await delayParts(page, 'sideways');
  // Firefox holds back the load event for a part that is asked for before it.
  await open(carousel({ css: `${SNAPS} #strip { display: none }` }), {
    options: { compile: false },
  });
  await page.evaluate(() => (strip.style.display = 'flex'));
  await reader.scroll(1050);
  await reader.click('a[href="#s3"]');
  await expect.poll(leftOf(page)).toBe(1200);
  release();
  await expect.poll(() => reader.current('#dots')).toBe('s3');
  await reader.rest();
  expect(await reader.y()).toBe(1050);
  await expect.poll(reader.url).toBe('/#b');
});

test('sections in a box that scrolls only for a wide table are no slides @full @late', async ({
  open,
  reader,
}) => {
  const row = (id) => `<tr style="height:300px"><td id="${id}">${id}<td>more`;
  const table = `<table style="width:3000px">${['x', 'y', 'z', 'w'].map(row).join('')}</table>`;
  await open(
    html(
      `${header(links('a', 'b', 'y'))}<div style="overflow-x:auto">${sections({ a: 900, b: 900 })}</div>
      <div style="overflow-x:auto">${table}</div>${block(1000)}`.replace(
        'in b',
        '<table style="width:3000px"><td>wide</table>',
      ),
    ),
  );
  await reader.scroll(850);
  await expect.poll(reader.current).toBe('b');
  await expect.poll(reader.url).toBe('/#b');
  await reader.scroll(2200);
  await expect.poll(reader.url).toBe('/#y');
});

test('a strip that no link leads into fetches nothing @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const fetched = partsFetched(page);
  await open(carousel({ dots: '' }));
  await reader.scroll(1200);
  expect([await reader.current(), fetched]).toEqual(['b', []]);
});

test('createSpy follows a strip at once, and scrolls it @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(block(200) + STRIP + block(2000) + IMPORT, { css: CSS }), { raw: true });
  const first = await page.evaluate((ids) => {
    strip.scrollLeft = 600;
    return (window.spy = createSpy(ids)).activeId;
  }, IDS);
  expect(first).toBe('s2');
  await page.evaluate(() => spy.scrollToSection('s5'));
  await expect.poll(leftOf(page)).toBe(2400);
  expect([await page.evaluate(() => spy.activeId), await reader.y()]).toEqual(['s5', 0]);
});
