import { block, FOUR, html, IMPORT, onePager } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const SIDE = `<div id="side" data-midday-scroll-key="side" style="position:fixed;right:0;top:200px;width:200px;height:200px;overflow:auto;scrollbar-width:none">
  <div id="inside" style="width:900px;height:2000px"></div></div>`;
const SMOOTH = 'html, #side { scroll-behavior: smooth }';
const AWAY = '<a id="away" href="other.html" style="position:fixed;top:300px">Away</a>';
const HISTORY = '<script src="/@/node_modules/history/umd/history.production.min.js"></script>';
const OTHER = { 'other.html': html('<p>Other</p>') };

const places = (page) =>
  page.evaluate(() => [
    Math.round(scrollY),
    Math.round(document.getElementById('side')?.scrollTop),
  ]);
async function moveTo(reader, y, side) {
  await reader.scroll(y);
  await reader.scroll(side, '#side');
}

/** Content that has no height until `fill()`. */
const LATE = html(
  `${SIDE}${AWAY}<main></main><script>
  inside.style.height = 0;
  window.fill = (height = 4000) => inside.style.height = document.querySelector('main').style.height = height + 'px';
</script>`,
  { css: SMOOTH },
);

/** A client-side router that renders a page a little after each navigation. */
const APP = html(`${SIDE}<main></main>${IMPORT}<script>
  const main = document.querySelector('main');
  const render = () => {
    main.innerHTML = '';
    setTimeout(() => (main.innerHTML = '${block(2000)}<p id="deep" style="height:2000px;margin:0"></p>'), 100);
  };
  window.visit = (url) => (history.pushState({ app: url }, '', url), render());
  onpopstate = render;
  render();
</script>`);

for (const [api, prepare] of [
  ['with the Navigation API', () => {}],
  [
    'without the Navigation API',
    (page) =>
      page.addInitScript(() => Object.defineProperty(window, 'navigation', { value: undefined })),
  ],
]) {
  test.describe(api, () => {
    test.beforeEach(({ page }) => prepare(page));

    test('each entry keeps its own places, on Back, Forward and reload @late @noWebKit', async ({
      open,
      reader,
      page,
    }) => {
      await open({ 'index.html': onePager(FOUR, { after: SIDE + AWAY, css: SMOOTH }), ...OTHER });
      await moveTo(reader, 1234, 300);
      await page.evaluate(() => side.scrollTo({ left: 50, behavior: 'instant' }));
      await reader.click('a[href="#d"]');
      await expect.poll(reader.y).toBe(2920);
      await moveTo(reader, 3100, 700);
      await expect.poll(reader.url).toBe('/#d');

      await page.evaluate(() =>
        addEventListener('scroll', () => (window.steps ??= new Set()).add(scrollY)),
      );
      await reader.go(-1);
      await expect.poll(() => places(page)).toEqual([1234, 300]);
      await reader.frames();
      expect(await page.evaluate(() => [...steps])).toEqual([1234]);
      await page.reload();
      await expect.poll(() => places(page)).toEqual([1234, 300]);
      expect(await page.evaluate(() => side.scrollLeft)).toBe(50);
      await page.goForward();
      await expect.poll(() => places(page)).toEqual([3100, 700]);
      await reader.click('#away');
      await page.waitForURL('**/other.html');
      await page.goBack();
      await expect.poll(() => places(page)).toEqual([3100, 700]);
    });

    test("it follows a client-side router, and keeps the app's state @full", async ({
      open,
      reader,
      page,
    }) => {
      await open(APP);
      await page.waitForSelector('#deep');
      await moveTo(reader, 1500, 300);
      await page.evaluate(() => visit('/two'));
      await page.waitForSelector('#deep');
      expect(await places(page)).toEqual([0, 300]);
      await moveTo(reader, 800, 600);
      await page.evaluate(() => visit('/three#deep'));
      await expect.poll(reader.y).toBe(2000);
      for (const [delta, expected] of [
        [-2, [1500, 300]],
        [1, [800, 600]],
      ]) {
        await reader.go(delta);
        await expect.poll(() => places(page)).toEqual(expected);
      }
      expect(await page.evaluate(() => history.state.app)).toBe('/two');
    });
  });
}

test('content may fill in late and in steps, and a clamped position is never saved', async ({
  open,
  reader,
  page,
}) => {
  await open(LATE);
  await page.evaluate(() => fill());
  await moveTo(reader, 2500, 1500);
  for (const height of [0, 1000]) {
    await page.reload();
    await page.evaluate((to) => fill(to), height);
    await reader.frames();
  }
  expect(await places(page)).toEqual([300, 800]);
  await page.reload();
  await page.evaluate(() => fill(1000));
  await reader.frames();
  await page.evaluate(() => fill());
  await expect.poll(() => places(page)).toEqual([2500, 1500]);
});

test('once in place, a replaced scroller is restored again, and a script may scroll away @full', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(`${SIDE}<div id="app">${block(4000)}</div>`, { css: 'html, body, #app { height: 100% }' }),
    { options: { restoration: { timeout: 30_000 } } },
  );
  await moveTo(reader, 1234, 300);
  await page.reload();
  await reader.rest();
  await page.evaluate(() => side.replaceWith(side.cloneNode(true)));
  await expect.poll(() => places(page)).toEqual([1234, 300]);
  await page.evaluate(() => app.append(app.firstChild.cloneNode()));
  await reader.frames();
  await reader.scroll(500);
  await reader.rest();
  expect(await places(page)).toEqual([500, 300]);
});

for (const [reason, options, act, y] of [
  ['the reader scrolls', {}, ({ reader }) => reader.wheel(-100).then(reader.rest), 200],
  [
    'the time is up @full',
    { restoration: { timeout: 500 } },
    ({ page }) => page.waitForTimeout(700),
    undefined,
  ],
]) {
  test(`restoring stops once ${reason} @noWebKit`, async ({ open, reader, page }) => {
    await open(LATE, { options });
    await page.evaluate(() => fill());
    await reader.scroll(2500);
    await page.reload();
    if (y) await page.evaluate(() => fill(1000));
    await reader.frames();
    await act({ page, reader });
    await page.evaluate(() => fill());
    await reader.frames(10);
    expect(await reader.y()).toBe(y ?? 0);
  });
}

test('the saved place wins on a reload, and the hash on a fresh visit @late @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  const origin = await open(
    { 'index.html': onePager(FOUR, { after: SIDE }), ...OTHER },
    { at: '/#c' },
  );
  await moveTo(reader, 2400, 300);
  await page.reload();
  await reader.rest();
  expect(await places(page)).toEqual([2400, 300]);
  await page.goto(`${origin}/other.html`);
  await page.goto(`${origin}/#c`);
  await reader.rest();
  expect(await places(page)).toEqual([1920, 0]);
});

test("a router's own history object, a registered element and sessionKey are honoured @oneKind", async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(SIDE.replace('data-midday-scroll-key', 'title') + block(4000) + IMPORT, { head: HISTORY }),
    { raw: true },
  );
  await page.evaluate(() => {
    window.memory = HistoryLibrary.createMemoryHistory();
    window.restoration = createScrollRestoration({ history: memory, sessionKey: 'mine' });
    restoration.register('side', side);
  });
  await moveTo(reader, 1500, 300);
  await page.evaluate(() => memory.push('/two'));
  expect(await reader.y()).toBe(0);
  await moveTo(reader, 700, 900);
  await page.evaluate(() => memory.back());
  expect(await places(page)).toEqual([1500, 300]);
  await page.evaluate(() => restoration.destroy());
  expect(
    await page.evaluate(() => [
      Object.keys(sessionStorage),
      JSON.parse(sessionStorage.mine).version,
      history.scrollRestoration,
    ]),
  ).toEqual([['mine'], 1, 'auto']);
});

test("with a router's browser history, a click on a section link and Back both work @late", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR, { head: HISTORY, after: IMPORT }), {
    options: { behavior: 'instant' },
  });
  await page.evaluate(
    () => void createScrollRestoration({ history: HistoryLibrary.createBrowserHistory() }),
  );
  await reader.scroll(1234);
  await reader.click('a[href="#d"]');
  await reader.rest();
  expect(await reader.y()).toBe(2920);
  await reader.go(-1);
  await expect.poll(reader.y).toBe(1234);
});

for (const [mode, restoration] of [
  ['hash', false],
  ['path', true],
]) {
  test(`in ${mode} mode${restoration ? ' with restoration' : ''}, a click scrolls smoothly, and Back in mid-scroll returns exactly @late${restoration ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager({ ...FOUR, c: 20_000 }), { options: { routing: { mode }, restoration } });
    await reader.scroll(1234);
    await page.waitForTimeout(400);
    await page.evaluate(() => {
      window.seen = [];
      addEventListener(
        'scroll',
        () => scrollY > 1234 && seen.push(scrollY) === 3 && history.back(),
      );
    });
    await reader.click('a[href="#d"]');
    await expect.poll(() => page.evaluate(() => seen.length)).toBeGreaterThan(2);
    await reader.rest();
    expect([await reader.y(), await reader.current()]).toEqual([1234, 'b']);
    expect(await reader.url()).toMatch(/b$/);
  });
}

for (const [fault, sabotage] of [
  [
    'blocked',
    () =>
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      }),
  ],
  [
    'full',
    () => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    },
  ],
  [
    'corrupt',
    () =>
      location.host && sessionStorage.setItem('midday:scroll', '{"version":1,"entries":[7,["x",'),
  ],
]) {
  test(`${fault} storage falls back to memory @noWebKit`, async ({ open, reader, page, kind }) => {
    await page.addInitScript(sabotage);
    await open(onePager(FOUR, { after: SIDE }));
    await moveTo(reader, 1234, 300);
    await reader.click('a[href="#d"]');
    await expect.poll(reader.y).toBe(2920);
    await reader.scroll(900, '#side');
    await reader.go(-1);
    await expect.poll(() => places(page)).toEqual([1234, 300]);
    await expect.poll(reader.url).toBe('/#b');
    await page.reload();
    await reader.rest();
    // The browser's own place where we could not save ours, and the hash where ours was lost.
    // A compiled page never takes the window from the browser.
    await expect.poll(reader.y).toBe(fault === 'corrupt' && kind === 'full' ? 920 : 1234);
  });
}
