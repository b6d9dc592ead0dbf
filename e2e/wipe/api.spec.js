import { instrument } from '../support/instruments.js';
import { BLOCKS, block, header, html, IMPORT, links, RUNTIME } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const LAYERS = 'header > div { position: absolute; inset: 0 0 auto; height: 80px }';

test('onChange and the event give each variant with its progress @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(`<header></header>${BLOCKS}${IMPORT}`), { raw: true });
  await page.evaluate(() => {
    Object.assign(window, { calls: [], events: [] });
    document.addEventListener('midday:change', ({ detail }) => events.push(detail.variants));
    midday(document.querySelector('header'), { onChange: (variants) => calls.push(variants) });
  });
  for (const y of [100, 980, 1200, 1300]) await reader.scroll(y);
  const expected = [
    [{ name: 'default', progress: 1 }],
    [
      { name: 'default', progress: 0.25 },
      { name: 'dark', progress: 0.75 },
    ],
    [{ name: 'dark', progress: 1 }],
  ];
  expect(await page.evaluate(() => [calls, events])).toEqual([expected, expected]);
});

test('after destroy() the DOM is the author’s again, and nothing is left running @oneKind @main', async ({
  open,
  reader,
  page,
}) => {
  await page.addInitScript(instrument);
  await open(html(`<header>${links('dark')}</header>${BLOCKS}${IMPORT}`), { raw: true });
  const before = await page.content();
  await page.evaluate(() => {
    const element = document.querySelector('header');
    window.all = [
      midday(element),
      createSpy(element, { activeClass: 'on', activeAttr: true }),
      createSectionRouter(),
      createScrollRestoration(),
    ];
  });
  await reader.click('a');
  await reader.rest();
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 50');
  expect((await page.evaluate(() => running())).observers).toBeGreaterThan(0);
  await page.evaluate(() => [...all, ...all].forEach(({ destroy }) => destroy()));
  await reader.scroll(1970);
  expect(await page.content()).toBe(before);
  expect(await page.evaluate(() => running())).toEqual({ listeners: 0, observers: 0 });
});

test('refresh() catches up with a transform, and `name` picks the sections @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(
      `<header></header>${block(1000)}${block(1000, 'dark', '', 'id="dark" data-midday-target="top"')}${IMPORT}`,
    ),
    { raw: true },
  );
  await reader.scroll(970);
  await page.evaluate(
    () => (window.instance = midday(document.querySelector('header'), { name: 'top' })),
  );
  await reader.frames();
  await page.evaluate(() => {
    document.getElementById('dark').style.transform = 'translateY(20px)';
    instance.refresh();
  });
  expect(await reader.column()).toBe('red 50, blue 30');
});

test('after refresh(), a section that a script has pinned is followed @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const spacer = block(1000, '', block(500, 'dark', '', 'id="pinned"'));
  await open(html(`<header></header>${spacer}${block(2000)}${IMPORT}`), { raw: true });
  await page.evaluate(() => (window.instance = midday(document.querySelector('header'))));
  for (const [position, colours] of [
    ['fixed', 'blue 80'],
    ['static', 'red 80'],
  ]) {
    await reader.scroll(0);
    await page.evaluate((value) => {
      Object.assign(pinned.style, { position: value, top: 0, width: '100%' });
      instance.refresh();
    }, position);
    await reader.scroll(800);
    expect(await reader.column()).toBe(colours);
  }
});

test('an element is managed once, however it was started @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + BLOCKS));
  await reader.scroll(970);
  await page.evaluate(async (url) => {
    const { midday } = await import(url);
    midday(document.querySelector('header'));
    window.instance = midday(document.querySelector('header'));
  }, RUNTIME);
  expect(await reader.column()).toBe('red 30, blue 50');
  await expect(page.locator('[data-midday-copy]')).toHaveCount(2);
  await page.evaluate(() => {
    instance.destroy();
    document.body.append(document.createElement('section'));
  });
  expect(await reader.column()).toBe('white 80');
});

test('a callback that throws, or a wrong argument, breaks nothing else @oneKind', async ({
  open,
  reader,
  page,
  errors,
}) => {
  await open(html(`<header></header>${BLOCKS}${IMPORT}`), { raw: true });
  await expect(page.evaluate(() => midday(null))).rejects.toThrow(
    'must be an element, but is null',
  );
  await page.addScriptTag({
    content: `midday(document.querySelector('header'), { onChange() { throw new Error('theirs') } })`,
  });
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 50');
  expect(errors.splice(0).map((message) => /theirs/.test(message))).toEqual([true, true]);
});

test('headless mode from markup only clips, and falls back where it has no variant @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const layers = '<div data-midday-variant="default"></div><div data-midday-variant="dark"></div>';
  await open(html(header(layers) + BLOCKS, { css: `${LAYERS} div { transition: all 5s }` }));
  for (const [y, colours] of [
    [0, 'red 80'],
    [970, 'red 30, blue 50'],
    [1500, 'blue 80'],
    [1970, 'blue 30, red 50'],
  ]) {
    await reader.scroll(y);
    expect(await reader.column()).toBe(colours);
    await expect(page.locator('header, [data-midday-variant]')).toHaveCount(3);
  }
});

test('middayHeadless takes variants of other heights, and its own default @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const body = `<header><div id="base" style="background:red"></div><div id="tall" style="background:blue;height:120px"></div></header>`;
  await open(html(body + BLOCKS + IMPORT, { css: LAYERS }), { raw: true });
  await page.evaluate(() => {
    window.instance = middayHeadless({
      element: document.querySelector('header'),
      variants: { base, dark: tall },
      defaultVariant: 'base',
    });
  });
  for (const [y, colours] of [
    [900, 'red 80, white 50'],
    [970, 'red 30, blue 90, white 10'],
    [1500, 'blue 120, white 10'],
    [1900, 'blue 100, white 30'],
    [1970, 'blue 30, red 50, white 50'],
  ]) {
    await reader.scroll(y);
    expect(await reader.column({ to: 130 })).toBe(colours);
  }
  await page.evaluate(() => instance.destroy());
  expect(await page.evaluate(() => base.style.clipPath + tall.style.clipPath)).toBe('');
});

test('the plain script starts what the markup asks for, or nothing with data-manual @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const script = (attribute) => `<script src="/@/dist/midday.global.js" ${attribute}></script>`;
  await open(html(header(links('dark')) + BLOCKS, { head: script('') }), { raw: true });
  await reader.scroll(970);
  expect(await reader.column()).toBe('red 30, blue 50');
  expect(await reader.current()).toBe('dark');
  await expect.poll(reader.url).toBe('/#dark');

  await open(html(header() + BLOCKS, { head: script('data-manual') }), { raw: true });
  await reader.scroll(970);
  expect(await reader.column()).toBe('white 80');
  await page.evaluate(() => Midday.midday(document.querySelector('header')));
  expect(await reader.column()).toBe('red 30, blue 50');
});
