// The work that the runtime does is counted here. The benchmark times it.
import { instrument } from './support/instruments.js';
import { BLOCKS, FOUR, header, html, IMPORT, links, onePager } from './support/pages.js';
import { expect, test } from './support/test.js';

const PAGE = onePager(FOUR, {
  after: '<p id="clock" style="position:fixed;top:300px">0</p>',
  nav: '<span>0</span>',
})
  .replace('id="b"', '$& data-midday-section="dark"')
  .replace('id="c"', '$& data-midday-section="lime"');

const sweep = (page, from, to) =>
  page.evaluate(
    async ([start, end]) => {
      for (let y = start; y <= end; y += 20) {
        scrollTo(0, y);
        await new Promise(requestAnimationFrame);
      }
      await new Promise(requestAnimationFrame);
    },
    [from, to],
  );

test.beforeEach(({ page }) => page.addInitScript(instrument));

test('no frame callback or timer runs while idle, at rest, mid-wipe, or after a click, Back or a reload', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE, { options: { restoration: true } });
  expect((await page.evaluate(() => takeCalls())).scans).toBeGreaterThan(0);
  for (const act of [
    () => {},
    () => reader.scroll(970),
    () => reader.click('a[href="#c"]').then(reader.rest),
    () => reader.go(-1).then(reader.rest),
    () => page.reload().then(reader.rest),
  ]) {
    await act();
    await page.waitForTimeout(400);
    await page.evaluate(() => takeCalls());
    await page.waitForTimeout(400);
    expect(await page.evaluate(() => takeCalls())).toEqual({ frames: 0, timers: 0, scans: 0 });
  }
});

test('a frame in which nothing changes writes nothing to the DOM', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE.replace('<main>', '<style>#b { min-height: 3000px }</style><main>'));
  await reader.scroll(1020);
  await page.waitForTimeout(400);
  await page.evaluate(() => {
    window.writes = 0;
    new MutationObserver((records) => (writes += records.length)).observe(document, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
  });
  // Within reach of one boundary all the way: the browser alone moves the edge's window.
  await sweep(page, 1020, 1280);
  expect(await page.evaluate(() => writes)).toBe(0);
  await reader.scroll(3970);
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => writes)).toBeGreaterThan(0);
  await page.evaluate(() => {
    writes = 0;
    document.dispatchEvent(new Event('scroll'));
  });
  expect(await page.evaluate(() => writes)).toBe(0);
});

test('scrolling through wipes, and a ticking clock, cause no new scan', async ({
  open,
  reader,
  page,
}) => {
  await open(PAGE);
  await reader.frames(5);
  await page.evaluate(() => {
    takeCalls();
    let ticks = 0;
    setInterval(() => {
      clock.innerHTML = `<b>${'1'.repeat(1 + (++ticks % 5))}</b>`;
      document.querySelector('header span').textContent = ticks;
    }, 20);
  });
  await sweep(page, 800, 2200);
  expect((await page.evaluate(() => takeCalls())).scans).toBe(0);
  await page.evaluate(() => b.remove());
  await reader.frames();
  expect((await page.evaluate(() => takeCalls())).scans).toBeGreaterThan(0);
});

test('we force no layout while scrolling', async ({ open, page, browser }) => {
  await open(PAGE.replace('<main>', '<div data-midday-progress></div><main>'));
  const forcedIn = async (act) => {
    await browser.startTracing(page, { categories: ['devtools.timeline'] });
    await act();
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const ours = traceEvents.filter(
      ({ name, args }) => name === 'FunctionCall' && /midday-\w+\.js/.test(args.data?.url),
    );
    const isInOurs = ({ ts, tid }) =>
      ours.some((call) => call.tid === tid && call.ts <= ts && ts < call.ts + call.dur);
    expect(ours.length).toBeGreaterThan(0);
    return traceEvents.filter((event) => event.name === 'Layout' && isInOurs(event)).length;
  };
  // Each scroll starts from a task of its own, after the last frame's layout, as a reader's does.
  const scroll = (isDirty) =>
    page.evaluate(async (dirties) => {
      for (let y = 800; y <= 2200; y += 20) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        scrollTo(0, y);
        if (dirties) clock.style.left = `${y}px`;
      }
    }, isDirty);
  expect(await forcedIn(() => scroll(false))).toBe(0);
  // The count does see a layout that our first read has to wait for.
  expect(await forcedIn(() => scroll(true))).toBeGreaterThan(0);
});

test('nothing shifts at start-up, or in a wipe', async ({ open, reader, page }) => {
  await open(
    html(`${header(links('dark'))}<p>Text</p>${BLOCKS}<p>End</p>`, {
      css: 'header { position: sticky }',
    }),
  );
  const shifts = () =>
    page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().length;
    });
  await sweep(page, 0, 1300);
  expect(await shifts()).toBe(0);
  await reader.scroll(0);
  await page.evaluate(() => (document.querySelector('p').style.marginTop = '200px'));
  await expect.poll(shifts).toBeGreaterThan(0);
});

test('nothing is retained after 200 starts and destroys', async ({ open, reader, page }) => {
  await open(html(`<main></main>${BLOCKS}${IMPORT}`), { raw: true });
  await reader.scroll(970);
  await page.evaluate(async (nav) => {
    window.made = [];
    for (let count = 0; count <= 200; count++) {
      document.querySelector('main').innerHTML = `<header>${nav}</header>`;
      const element = document.querySelector('header');
      const all = [
        midday(element),
        createSpy(element),
        createSectionRouter(),
        createScrollRestoration(),
      ];
      // V8 may keep the first getter of an object literal with that object's shape, and so its closure.
      if (count)
        made.push(
          ...[...document.querySelectorAll('header'), ...all].map((each) => new WeakRef(each)),
        );
      await Promise.resolve();
      for (const { destroy } of all) destroy();
      element.remove();
    }
  }, links('dark'));
  await reader.frames();
  await page.requestGC();
  expect(
    await page.evaluate(() => [made.length, made.filter((ref) => ref.deref()).length, running()]),
  ).toEqual([1400, 0, { listeners: 0, observers: 0 }]);
});
