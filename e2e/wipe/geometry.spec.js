// Sections and headers that move by other means than the scroll. None of these calls refresh().
import { BLOCKS, block, header, html, library, links } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const SECTIONS = ['a', 'b', 'c', 'd', 'e']
  .map(
    (id) =>
      `<section id="${id}" style="height:900px" ${{ b: 'data-midday-section="dark"', c: 'data-midday-section="lime"' }[id] ?? ''}></section>`,
  )
  .join('');
const TOP = header(links('a', 'b', 'c', 'd', 'e'));
const GSAP = ['gsap', 'ScrollTrigger', 'ScrollSmoother']
  .map((name) => library(`gsap/dist/${name}.js`))
  .join('');
const shows = (reader, colours, where) => expect.poll(() => reader.column(where)).toBe(colours);

for (const pinType of ['fixed', 'transform']) {
  test(`a section that GSAP pins (${pinType}) is followed all through the pin @full`, async ({
    open,
    reader,
  }) => {
    const script = `<script>ScrollTrigger.create({ trigger: '#b', pin: true, pinType: '${pinType}', start: 'top top', end: '+=1500' })</script>`;
    await open(html(TOP + SECTIONS + GSAP + script));
    for (const [y, colours] of [
      [2100, 'blue 80'],
      [3270, 'blue 30, green 50'],
      [1000, 'blue 80'],
      [870, 'red 30, blue 50'],
    ]) {
      await reader.scroll(y);
      await shows(reader, colours);
    }
  });
}

test("under GSAP's ScrollSmoother the wipe and the current link follow the content @full", async ({
  open,
  reader,
}) => {
  await open(
    html(
      `${TOP}<div id="smooth-wrapper"><div id="smooth-content">${SECTIONS}</div></div>${GSAP}<script>ScrollSmoother.create({ smooth: 0.2 })</script>`,
    ),
  );
  await reader.scroll(1770);
  await shows(reader, 'blue 30, green 50');
  await expect.poll(() => reader.current()).toBe('c');
});

for (const [name, css, script] of [
  [
    'a class',
    '.away { transform: translateY(-100%) }',
    `addEventListener('wheel', () => document.querySelector('header').className = 'away')`,
  ],
  [
    'a class on the body, when sticky',
    'header { position: sticky; margin-bottom: -80px } .away > header { transform: translateY(-100%) }',
    `addEventListener('wheel', () => document.body.className = 'away')`,
  ],
  [
    '"top"',
    'header.away { top: -80px }',
    `addEventListener('wheel', () => document.querySelector('header').className = 'away')`,
  ],
  [
    'headroom.js',
    '.headroom--unpinned { transform: translateY(-100%) }',
    `(window.headroom = new Headroom(document.querySelector('header'))).init()`,
  ],
]) {
  test(`a header that slides away by ${name} is split where it is, mid-slide @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    // It is a quarter of the way for as long as the test looks.
    const slide =
      'header { transition: 1000s linear(0.25, 0.25); transition-property: transform, top }';
    await open(
      html(
        `${header()}${BLOCKS}${library('headroom.js/dist/headroom.js')}<script>${script}</script>`,
        { css: slide + css },
      ),
    );
    await page.waitForFunction(() => !window.headroom || headroom.scrollTracker);
    await reader.scroll(950);
    await reader.wheel(10);
    await expect.poll(reader.y).toBe(960);
    await reader.scroll(970);
    await shows(reader, 'red 30, blue 30, white 20');
    // Copies that come mid-slide join it.
    await reader.scroll(1500);
    await expect.poll(reader.showsCopies).toBe(false);
    await reader.scroll(1970);
    expect(await reader.column()).toBe('blue 30, green 30, white 20');
  });
}

test('a stuck section counts until another covers it @full', async ({ open, reader }) => {
  await open(
    html(`${TOP}<main>${SECTIONS}</main>`, {
      css: 'section { position: sticky; top: 0; background: #fff }',
    }),
  );
  for (const [y, colours] of [
    [1770, 'blue 30, green 50'],
    [2670, 'green 30, red 50'],
    [3000, 'red 80'],
    [3700, 'red 80'],
    [1000, 'blue 80'],
  ]) {
    await reader.scroll(y);
    await expect.poll(() => reader.column(), `at ${y}`).toBe(colours);
  }
});

test('a fixed hero, and a footer behind the page, count where they show @full', async ({
  open,
  reader,
}) => {
  const css = `#hero, #foot { position: fixed; inset: 0 } #foot { z-index: -1 } #hero { z-index: -1 }
    main { position: relative; margin: 700px 0 } main div { background: #fff }`;
  await open(
    html(`${header()}<div id="hero" data-midday-section="dark"></div><main>${block(2000)}</main>`, {
      css,
    }),
  );
  await reader.scroll(670);
  await expect.poll(() => reader.column()).toBe('blue 30, red 50');
  await open(
    html(`${header()}<main>${block(2000)}</main><div id="foot" data-midday-section="dark"></div>`, {
      css,
    }),
  );
  await reader.scroll(2670);
  await expect.poll(() => reader.column()).toBe('red 30, blue 50');
});

for (const position of ['fixed', 'sticky']) {
  test(`a ${position} header's edge is at the boundary under CSS zoom @full`, async ({
    open,
    reader,
  }) => {
    await open(
      html(header() + BLOCKS, { css: `html { zoom: .75 } header { position: ${position} }` }),
    );
    await reader.scroll((await reader.topOf('#dark')) - 20);
    expect(await reader.column()).toBe('red 20, blue 40, white 20');
  });
}

test('headless variants are clipped at the boundary under CSS zoom @full', async ({
  open,
  reader,
}) => {
  const layers = '<div data-midday-variant="default"></div><div data-midday-variant="dark"></div>';
  await open(
    html(header(layers) + BLOCKS, {
      css: 'html { zoom: .75 } header div { position: absolute; inset: 0 }',
    }),
  );
  await reader.scroll(730);
  expect(await reader.column()).toBe('red 20, blue 40, white 20');
});

test('a far section that a transform brings in, with no scroll, is followed', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(`${header()}<main>${block(20_000)}${block(1000, 'dark')}</main>`, {
      css: 'main { transition: translate 100ms }',
    }),
  );
  await page.evaluate(() => (document.querySelector('main').style.translate = '0 -19970px'));
  await shows(reader, 'red 30, blue 50');
});

test('scrolling steadily, each frame announces the share that it shows', async ({ open, page }) => {
  await open(html(header() + BLOCKS));
  const wrong = await page.evaluate(async () => {
    let share = 0;
    addEventListener(
      'midday:change',
      ({ detail }) => (share = detail.variants.find(({ name }) => name === 'dark')?.progress ?? 0),
    );
    const found = [];
    for (const step of [17, -23]) {
      for (let y = step > 0 ? 500 : 2300; y >= 500 && y <= 2300; y += step) {
        scrollTo(0, y);
        await new Promise(requestAnimationFrame);
        const expected = Math.max(0, Math.min(2000, y + 80) - Math.max(1000, y)) / 80;
        if (Math.abs(share - expected) > 0.001) found.push([y, share]);
      }
    }
    return found;
  });
  expect(wrong).toEqual([]);
});
