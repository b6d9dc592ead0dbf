import { FOUR, html, IMPORT, links, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const PAGE = html(
  `<nav style="position:fixed;right:0;top:300px">${links('a', 'b', 'c', 'd')}</nav>${sections(FOUR)}${IMPORT}`,
);

test.beforeEach(({ open }) => open(PAGE, { raw: true }));

test('gives the current id and index, the scroll state and each section’s state @oneKind @main', async ({
  reader,
  page,
}) => {
  const first = await page.evaluate(
    () => (window.spy = createSpy(['a', 'b', 'c', 'd'], { offset: 50 })).activeId,
  );
  expect(first).toBe('a');
  const moving = await page.evaluate(() => {
    scrollTo(0, 1650);
    return new Promise((resolve) => spy.subscribe(() => spy.scroll.y && resolve(spy.scroll)));
  });
  expect(moving).toMatchObject({
    y: 1650,
    progress: 0.5,
    direction: 'down',
    isScrolling: true,
    maxScroll: 3300,
    viewportHeight: 700,
    offset: 50,
  });
  expect(moving.velocity).toBeGreaterThan(0);
  const { activeId, activeIndex, sections: states } = await page.evaluate(() => ({ ...spy }));
  expect([activeId, activeIndex]).toEqual(['b', 1]);
  expect(states.b).toEqual({
    bounds: { top: 1000, bottom: 2000, height: 1000 },
    visibility: 0.35,
    progress: 1350 / 1700,
    isInViewport: true,
    isActive: true,
  });
  expect(states.d).toMatchObject({
    visibility: 0,
    progress: 0,
    isInViewport: false,
    isActive: false,
  });
  await reader.scroll(1600);
  await expect
    .poll(() => page.evaluate(() => spy.scroll))
    .toMatchObject({ direction: 'up', isScrolling: false, velocity: 0 });
});

test('calls back for change, enter, leave, scroll start and end @oneKind', async ({
  reader,
  page,
}) => {
  await page.evaluate(() => {
    window.log = [];
    const names = [
      'onActiveChange',
      'onSectionEnter',
      'onSectionLeave',
      'onScrollStart',
      'onScrollEnd',
    ];
    createSpy(
      ['a', 'b', 'c'],
      Object.fromEntries(
        names.map((name) => [name, (...parts) => log.push([name, ...parts].join(' ').trim())]),
      ),
    );
  });
  await reader.scroll(1500);
  await expect
    .poll(() => page.evaluate(() => log))
    .toEqual([
      'onSectionEnter a',
      'onActiveChange a',
      'onScrollStart',
      'onSectionLeave a',
      'onSectionEnter b',
      'onSectionEnter c',
      'onActiveChange b a',
      'onScrollEnd',
    ]);
});

for (const [name, ids, options, from] of [
  ['offset', ['a', 'b'], { offset: 100 }, 900],
  ['offsetRatio', ['a', 'b'], { offset: 100, offsetRatio: 0.1 }, 830],
  ['rootMargin', ['a', 'b'], { rootMargin: '-20% 0px' }, 860],
  [
    "a section's own rootMargin",
    ['a', { id: 'b', rootMargin: '-300px 0px 0px' }],
    { rootMargin: '-20% 0px' },
    700,
  ],
  ['visibilityThreshold', ['a', 'b'], { visibilityThreshold: 0.6 }, 720],
]) {
  test(`${name} moves the point at which a section becomes current @oneKind`, async ({
    reader,
    page,
  }) => {
    await page.evaluate((given) => (window.spy = createSpy(...given)), [ids, options]);
    for (const [y, id] of [
      [from - 3, 'a'],
      [from, 'b'],
    ]) {
      await reader.scroll(y);
      expect(await page.evaluate(() => spy.activeId)).toBe(id);
    }
  });
}

test('hysteresisMargin sets how far back the reader must scroll @oneKind', async ({
  reader,
  page,
}) => {
  await page.evaluate(() => (window.spy = createSpy(['a', 'b'], { hysteresisMargin: 150 })));
  for (const [y, id] of [
    [1000, 'b'],
    [860, 'b'],
    [840, 'a'],
  ]) {
    await reader.scroll(y);
    expect(await page.evaluate(() => spy.activeId)).toBe(id);
  }
});

test('debounceMs spaces out the calls to subscribers, and makes the last @oneKind', async ({
  reader,
  page,
}) => {
  await page.evaluate(() => {
    window.calls = [];
    const spy = createSpy(['a'], { debounceMs: 300 });
    // A slow subscriber must not shorten the next one's pause.
    spy.subscribe(() => {
      if (!calls.length) for (const end = performance.now() + 100; performance.now() < end;);
    });
    spy.subscribe(() => calls.push([performance.now(), spy.scroll.y]));
  });
  for (const y of [10, 20, 30, 40]) await reader.scroll(y);
  await expect.poll(() => page.evaluate(() => calls.at(-1)[1])).toBe(40);
  const times = await page.evaluate(() => calls.map(([time]) => time));
  expect(Math.min(...times.slice(1).map((time, index) => time - times[index]))).toBeGreaterThan(
    290,
  );
});

test('marks a nav, and its click hook defers the scroll @oneKind', async ({ reader, page }) => {
  await page.evaluate(() =>
    createSpy(document.querySelector('nav'), {
      activeClass: 'on',
      activeAttr: true,
      offsetTop: 40,
      onClickEach: (event, next, container) =>
        Object.assign(window, { next, seen: [event.target.textContent, container.localName] }),
    }),
  );
  await reader.click('a[href="#c"]');
  await reader.frames(10);
  expect([await reader.y(), await page.evaluate(() => seen)]).toEqual([0, ['c', 'html']]);
  await page.evaluate(() => next());
  await expect.poll(() => reader.topOf('#c')).toBe(40);
  await expect(page.locator('.on[data-active][aria-current]')).toHaveText('c');
});

test('scrolls to an observed element in a container, with top and left offsets @oneKind', async ({
  reader,
  page,
}) => {
  const result = await page.evaluate(() => {
    const cell = '<p style="margin:0 900px;width:50px;height:500px"></p>';
    document.body.insertAdjacentHTML(
      'afterbegin',
      `<div id="pane" style="height:300px;width:400px;overflow:auto"><div style="width:2000px">${cell.repeat(3)}</div></div>`,
    );
    const spy = createSpy([], {
      container: pane,
      offsetTop: 20,
      offsetLeft: 30,
      behavior: 'instant',
    });
    pane.querySelectorAll('p').forEach((element, index) => spy.observe(`cell${index}`, element));
    spy.scrollToSection('cell1');
    return [pane.scrollLeft, pane.scrollTop, spy.activeId];
  });
  expect(result).toEqual([870, 480, 'cell1']);
  expect([await reader.y(), await reader.url()]).toEqual([0, '/']);
});

test('a wrong argument is an error that names it @oneKind', async ({ page }) => {
  await expect(page.evaluate(() => createSpy(null))).rejects.toThrow(
    'takes a nav or a list of ids',
  );
  await expect(page.evaluate(() => createSpy([], { rootMargin: '2em' }))).rejects.toThrow(
    'rootMargin "2em"',
  );
});
