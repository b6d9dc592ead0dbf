// Browsers and routers make a jump of their own to the hash, sooner or later than ours.
import { FOUR, html, IMPORT, onePager, RUNTIME, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';
import { delayParts, partsFetched } from '../support/parts.js';

/** A router that renders for a long time, some frames after a load or Back, and then jumps. */
const SLOW_ROUTER = `<script>
async function jump() {
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  for (const end = performance.now() + 400; performance.now() < end; );
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}
addEventListener('load', () => (window.jumped = jump()));
addEventListener('popstate', () => (window.jumped = jump()));
</script>`;

for (const restoration of [false, true]) {
  test(`a jump that a long task delays is undone on a load, a reload and Back, with restoration ${restoration ? 'on' : 'off'} @late @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const place = async () => {
      await page.evaluate(() => jumped);
      await reader.rest();
      return reader.y();
    };
    await open(onePager(FOUR, { after: SLOW_ROUTER }), { at: '/#c', options: { restoration } });
    expect(await place(), 'load').toBe(1920);

    await reader.scroll(1100);
    await expect.poll(reader.url).toBe('/#b');
    await page.reload();
    expect(await place(), 'reload').toBe(1100);

    await reader.scroll(1100);
    await page.evaluate(() => history.pushState(null, '', '#d'));
    await reader.scroll(3300);
    await reader.go(-1);
    await expect.poll(reader.url).toBe('/#b');
    expect(await place(), 'Back').toBe(1100);
  });
}

test('a late jump to a hash that lands far below the top is undone on a reload and on Back @late @firefox @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const css = 'html { scroll-padding-top: 200px }';
  await open(onePager(FOUR, { after: SLOW_ROUTER, css }), { at: '/#c' });
  await page.evaluate(() => jumped);
  await reader.rest();
  await reader.scroll(1100);
  await expect.poll(reader.url).toBe('/#b');
  await page.reload();
  await page.evaluate(() => jumped);
  await expect.poll(reader.y).toBe(1100);

  await page.evaluate(() => history.pushState(null, '', '#d'));
  await reader.scroll(3300);
  await reader.go(-1);
  await expect.poll(reader.url).toBe('/#b');
  await page.evaluate(() => jumped);
  await expect.poll(reader.y).toBe(1100);
});

for (const [name, event, css, restoration] of [
  ['a reload', 'load', ''],
  ['a reload with smooth CSS', 'load', 'html { scroll-behavior: smooth }'],
  ['a reload with restoration', 'load', '', true],
  ['Back', 'popstate', ''],
  ['Back with restoration', 'popstate', '', true],
]) {
  test(`a script's scroll one task after ${name} is not undone${restoration ? ' @noWebKit' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const after = `<script>addEventListener('${event}', () => {
      if (sessionStorage.to) setTimeout(() => scrollTo({ top: sessionStorage.to, behavior: 'instant' }));
    })</script>`;
    await open(onePager(FOUR, { after, css }), { options: { restoration } });
    await reader.scroll(1300);
    await expect.poll(reader.url).toBe('/#b');
    if (event === 'popstate') {
      await reader.click('a[href="#d"]');
      await expect.poll(reader.y).toBe(2920);
      await reader.rest();
    }
    await page.evaluate(() => (sessionStorage.to = 2600));
    await (event === 'load' ? page.reload() : reader.go(-1));
    await expect.poll(reader.url).toBe('/#c');
    await reader.rest();
    expect([await reader.y(), await reader.current()]).toEqual([2600, 'c']);
  });
}

test("a script's scroll just after a deep link is not undone", async ({ open, reader, page }) => {
  await open(onePager(FOUR), { at: '/#c' });
  await page.evaluate(() => scrollTo(0, 2000));
  await reader.rest();
  expect(await reader.topOf('#c')).toBe(0);
});

for (const [name, at, restoration] of [
  ['a deep link', '/#c'],
  ['a reload', '/'],
  ['a reload with restoration', '/', true],
]) {
  test(`a script that adds content below and scrolls towards it is not undone after ${name}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(FOUR), { at, options: { restoration } });
    if (at === '/') {
      await reader.scroll(2300);
      await expect.poll(reader.url).toBe('/#c');
      await page.reload();
    }
    await expect.poll(reader.current).toBe('c');
    await page.evaluate(() => {
      document.querySelector('main').style.paddingBottom = '2000px';
      scrollTo(0, 3100);
    });
    await reader.rest();
    expect([await reader.y(), await reader.current()]).toEqual([3100, 'd']);
  });
}

for (const mode of ['hash', 'path']) {
  test(`a script's scroll just after a reload is not undone, in ${mode} mode @late${mode === 'path' ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    // After a drawn frame, since Chromium's own restoration overrides a scroll at the load event.
    const after = `<script>
    async function scrollOn() {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      scrollTo(0, sessionStorage.to);
    }
    onload = () => sessionStorage.to && (window.scrolled = scrollOn())</script>`;
    await open(onePager(FOUR, { after }), { options: { routing: { mode, trailingSlash: true } } });
    for (const [to, id] of [
      [2600, 'c'],
      [0, 'a'],
    ]) {
      await reader.scroll(1300);
      await expect.poll(reader.url).toBe(mode === 'hash' ? '/#b' : '/b/');
      await page.evaluate((y) => (sessionStorage.to = y), to);
      await page.reload();
      await page.evaluate(() => scrolled);
      await reader.rest();
      expect([await reader.y(), await reader.current()]).toEqual([to, id]);
    }
  });
}

test("the reader's scroll between Back and the next frame is not undone @late @firefox", async ({
  open,
  reader,
  page,
}) => {
  // Frames are held from Back until the key is released, as on a busy machine.
  const after = `<script>
  onpopstate = () => (isHeld = location.hash === '#c');
  onkeyup = () => (isHeld = false);
  let isHeld = false;
  const cancelled = new Set();
  const request = requestAnimationFrame;
  cancelAnimationFrame = (id) => cancelled.add(id);
  requestAnimationFrame = (callback) => {
    const run = (time) => (isHeld ? request(run) : cancelled.has(id) || callback(time));
    const id = request(run);
    return id;
  }</script>`;
  await open(onePager(FOUR, { after }));
  await reader.scroll(2300);
  await expect.poll(reader.url).toBe('/#c');
  await reader.click('a[href="#d"]');
  await expect.poll(reader.y).toBe(2920);
  await reader.rest();
  await reader.go(-1);
  await expect.poll(reader.y).toBeLessThan(2400);
  await page.keyboard.press('Home');
  await expect.poll(reader.y).toBe(0);
  await reader.rest();
  expect(await reader.y()).toBe(0);
});

for (const [delta, y, id] of [
  [600, 2900, 'c'],
  [-600, 1700, 'b'],
]) {
  test(`the reader's scroll by ${delta} on a reload, before our script has run, is not undone @late @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    const start = () =>
      page.evaluate(
        () => void (window.router = createSectionRouter({ sections: ['a', 'b', 'c', 'd'] })),
      );
    await open(html(sections(FOUR) + IMPORT), { raw: true });
    await start();
    await reader.scroll(2300);
    await expect.poll(reader.url).toBe('/#c');
    await page.reload();
    await expect.poll(reader.y).toBe(2300);
    await reader.rest();
    await reader.wheel(delta);
    await expect.poll(reader.y).toBe(y);
    await start();
    await reader.rest();
    expect([await reader.y(), await page.evaluate(() => router.activeSection)]).toEqual([y, id]);
  });
}

test("a router that starts during the browser's smooth scroll to the hash still lands @chromium @late @oneKind", async ({
  open,
  reader,
}) => {
  const start = `<script>addEventListener('scroll', async () => {
    const { createSectionRouter } = await import('${RUNTIME}');
    createSectionRouter({ offset: 80, sections: [{ id: 'far' }] });
  }, { once: true })</script>`;
  const body = sections({ a: 9000, far: 2000 }) + IMPORT + start;
  await open(html(body, { css: 'html { scroll-behavior: smooth }' }), { at: '/#far', raw: true });
  await expect.poll(() => reader.topOf('#far')).toBe(80);
  await reader.rest();
  expect(await reader.topOf('#far')).toBe(80);
});

test('a router that starts after the reader has moved on leaves the page where it is @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(sections(FOUR) + IMPORT), { at: '/#c', raw: true });
  await reader.scroll(500);
  await page.evaluate(() => void createSectionRouter({ offset: 80, sections: [{ id: 'c' }] }));
  await reader.rest();
  expect(await reader.y()).toBe(500);
  await reader.scroll(1800);
  await reader.wheel(100);
  await reader.rest();
  expect(await reader.y()).toBe(1900);
});

for (const [end, top] of [
  ['the hash', 3000],
  ['the earlier place', 3200],
]) {
  test(`a reload that we find on its smooth way to ${end} returns with no part @chromium @late`, async ({
    open,
    reader,
    page,
  }) => {
    // A busy Chromium does this by itself now and then, under smooth CSS.
    const after = `<script>if (location.hash) addEventListener('scroll', () => {
      scrollTo(0, 10);
      scrollTo({ top: ${top}, behavior: 'smooth' });
      console.log('moving');
    }, { once: true })</script>`;
    await open(onePager(FOUR, { after }));
    await reader.scroll(3200);
    await expect.poll(reader.url).toBe('/#d');

    const fetched = partsFetched(page);
    const isMoving = page.waitForEvent('console', (message) => message.text() === 'moving');
    await page.route(/\/midday-\w+\.js$/, (route) => isMoving.then(() => route.continue()));
    await page.reload();
    await reader.rest();
    await expect.poll(reader.y).toBe(3200);
    await expect.poll(reader.url).toBe('/#d');
    await reader.rest();
    expect([await reader.y(), fetched]).toEqual([3200, []]);
  });
}

test('Back in mid-scroll returns without waiting for a part @late @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await delayParts(page);
  await open(onePager({ ...FOUR, c: 20_000 }));
  await reader.scroll(1234);
  await expect.poll(reader.url).toBe('/#b');
  await page.evaluate(() => {
    window.steps = 0;
    addEventListener('scroll', () => scrollY > 1234 && ++steps === 3 && history.back());
  });
  await reader.click('a[href="#d"]');
  await page.waitForFunction(() => steps >= 3);
  await expect.poll(reader.y).toBe(1234);
  await expect.poll(reader.url).toBe('/#b');
  await reader.rest();
  expect([await reader.y(), await reader.current()]).toEqual([1234, 'b']);
});

for (const routing of [undefined, false]) {
  test(`one reload after another stays at a section that a click has landed, with routing ${routing === false ? 'off' : 'on'}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(FOUR), { options: { routing } });
    await reader.click('a[href="#c"]');
    await expect.poll(reader.y).toBe(1920);
    for (let count = 1; count <= 3; count++) {
      await reader.rest();
      await page.reload();
      await reader.rest();
      expect(await reader.y(), `reload ${count}`).toBe(1920);
    }
  });
}
