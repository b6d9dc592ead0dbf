import { FOUR, html, IMPORT, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const entries = (page) => page.evaluate(() => navigation.entries().length);

test('scrolling replaces the entry, and keeps the query, the state, the position and the focus @noWebKit @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR), { at: '/?q=1' });
  const before = await entries(page);
  await page.evaluate(() => history.replaceState({ app: 1 }, ''));
  await page.keyboard.press('Tab');
  await reader.scroll(1234);
  await expect.poll(reader.url).toBe('/?q=1#b');
  expect(
    await page.evaluate(() => [
      navigation.entries().length,
      history.state,
      scrollY,
      document.activeElement.textContent,
    ]),
  ).toEqual([before, { app: 1 }, 1234, 'a']);
  await reader.scroll(0);
  await expect.poll(reader.url).toBe('/?q=1');
  expect(page.url()).not.toContain('#');
});

test('a scroll before our script has started is written to the URL @main', async ({
  open,
  reader,
}) => {
  await open(onePager(FOUR, { after: '<script>scrollTo(0, 1234)</script>' }));
  await expect.poll(reader.url).toBe('/#b');
});

test('loading a page leaves its URL alone @main', async ({ open, reader, page }) => {
  for (const at of ['/', '/#a', '/#lead', '/index.html?x#c']) {
    await open(onePager(FOUR), { at });
    await page.waitForTimeout(400);
    expect(await reader.url()).toBe(at);
  }
});

for (const [name, css] of [
  ['', ''],
  [' with smooth CSS', 'html { scroll-behavior: smooth }'],
]) {
  test(`a click adds one entry and lands under the header, and Back returns exactly${name} @late @noWebKit @main @firefox`, async ({
    open,
    reader,
    page,
    kind,
    browserName,
  }) => {
    await open(onePager(FOUR, { css }));
    await reader.scroll(1234);
    await expect.poll(reader.url).toBe('/#b');
    await page.evaluate(() =>
      addEventListener('hashchange', () => (window.changes = (window.changes ?? 0) + 1)),
    );
    const before = await entries(page);
    await reader.click('a[href="#d"]');
    await expect.poll(() => reader.topOf('#d')).toBe(80);
    await reader.rest();
    expect([await reader.url(), await entries(page)]).toEqual(['/#d', before + 1]);
    await expect(page.locator(':target')).toHaveId('d');
    await page.keyboard.press('Tab');
    // Firefox by itself skips a link that is the target's first child, and a compiled page leaves it so.
    if (kind === 'full' || browserName !== 'firefox')
      expect(await page.evaluate(() => document.activeElement.textContent)).toBe('in d');

    for (const [delta, y, id] of [
      [-1, 1234, 'b'],
      [1, 2920, 'd'],
    ]) {
      await reader.go(delta);
      await expect.poll(reader.y).toBe(y);
      await reader.rest();
      expect([await reader.y(), await reader.url(), await reader.current()]).toEqual([
        y,
        `/#${id}`,
        id,
      ]);
    }
    // Intercepting a traversal would swallow these events.
    expect(await page.evaluate(() => window.changes)).toBe(3);
  });
}

for (const restoration of [false, true]) {
  test(`Back moves nothing until it is committed, with restoration ${restoration ? 'on' : 'off'} @late @noWebKit @firefox`, async ({
    open,
    reader,
    page,
  }) => {
    await open(onePager(FOUR), { options: { restoration } });
    await reader.scroll(1234);
    await expect.poll(reader.url).toBe('/#b');
    await reader.click('a[href="#d"]');
    await expect.poll(reader.y).toBe(2920);
    await reader.rest();
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          const refuse = (event) => resolve(event.preventDefault());
          navigation.addEventListener('navigate', refuse, { once: true });
          history.back();
        }),
    );
    await reader.rest();
    expect([await reader.y(), await reader.url()]).toEqual([2920, '/#d']);
  });
}

for (const [hasApi, isStill] of [[true], [false], [true, true], [false, true]])
  test(`${hasApi ? 'with' : 'without'} the Navigation API, Back ends a click that ${isStill ? 'has yet to move the page' : 'is on its way'} @late @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    if (!hasApi)
      await page.addInitScript(() =>
        Object.defineProperty(window, 'navigation', { value: undefined }),
      );
    await open(onePager({ ...FOUR, c: 20_000 }));
    await reader.scroll(1234);
    await expect.poll(reader.url).toBe('/#b');
    await page.evaluate((stays) => {
      const back = () => {
        // As on a busy machine, where Back comes before the scroll's first step.
        if (stays) scrollTo({ top: 1234, behavior: 'instant' });
        history.back();
      };
      addEventListener('hashchange', back, { once: true });
    }, isStill);
    await reader.click('a[href="#d"]');
    await page.waitForTimeout(400);
    await reader.rest();
    await expect.poll(reader.url).toBe('/#b');
    expect([await reader.y(), await reader.current()]).toEqual([1234, 'b']);
  });

test('in a page that scrolls in a pane, the URL follows and Back returns exactly @late @full @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR, { css: 'main { height: 100vh; overflow: auto }' }));
  await reader.scroll(1234, 'main');
  await expect.poll(reader.url).toBe('/#b');
  await reader.click('a[href="#d"]');
  await expect.poll(() => reader.topOf('#d')).toBe(80);
  await reader.go(-1);
  await expect.poll(() => reader.topOf('#b')).toBe(-234);
  await page.waitForTimeout(400);
  expect([await reader.topOf('#b'), await reader.url(), await reader.current()]).toEqual([
    -234,
    '/#b',
    'b',
  ]);
});

test('Enter follows a link, and a link outside the nav lands under the header too @late @main', async ({
  open,
  reader,
  page,
}) => {
  await open(
    onePager(FOUR, {
      after:
        '<a id="cta" href="#note" style="position:fixed;top:300px">Note</a><p id="note" style="position:absolute;top:2500px;margin:0">Note</p>',
    }),
  );
  await page.locator('a[href="#b"]').focus();
  await page.keyboard.press('Enter');
  await expect.poll(() => reader.topOf('#b')).toBe(80);
  await reader.click('#cta');
  await expect.poll(() => reader.topOf('#note')).toBe(80);
  await page.waitForTimeout(400);
  expect([await reader.url(), await reader.current()]).toEqual(['/#note', 'c']);
  await reader.scroll(2300);
  await expect.poll(reader.url).toBe('/#c');
});

test('modified, prevented, download and new-window clicks are left to the browser @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const nav =
    '<a id="blank" href="#c" target="_blank">x</a><a id="save" href="#c" download>y</a><a id="own" href="#c" onclick="event.preventDefault()">z</a>';
  await open(onePager(FOUR, { nav }));
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('click', (event) => {
      taken.push(event.defaultPrevented);
      event.preventDefault();
    });
    window.marked = [];
    addEventListener('midday:spy', ({ detail }) => marked.push(detail.id));
  });
  for (const key of ['Control', 'Shift', 'Alt', 'Meta']) {
    await page.keyboard.down(key);
    await reader.click('a[href="#c"]');
    await page.keyboard.up(key);
    await reader.frames();
  }
  for (const link of ['#blank', '#save']) await reader.click(link).then(() => reader.frames());
  // A click that we follow marks its link at once, also if it is prevented afterwards.
  expect(await page.evaluate(() => marked)).not.toContain('c');
  await reader.click('#own');
  await reader.frames(10);
  expect(await page.evaluate(() => taken)).toEqual([
    false,
    false,
    false,
    false,
    false,
    false,
    true,
  ]);
  expect([await reader.y(), await reader.url()]).toEqual([0, '/']);
});

test('a hash that names no element is left alone', async ({ open, reader, page }) => {
  for (const at of ['/#/app/route', '/#%E0%A4%A', '/#%']) {
    await open(onePager(FOUR), { at });
    await reader.scroll(1500);
    await page.waitForTimeout(400);
    expect([await reader.url(), await reader.current()]).toEqual([at, 'b']);
  }
});

test('history is written at most once in 300 ms, and the last write is made', async ({
  open,
  reader,
  page,
}) => {
  await open(
    onePager(Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`s${index}`, 800]))),
  );
  await page.evaluate(async () => {
    window.times = [];
    const { replaceState } = history;
    History.prototype.replaceState = (...parts) =>
      replaceState.apply(history, parts, times.push(performance.now()));
    for (let index = 1; index < 60; index++) {
      scrollTo(0, index * 800);
      await new Promise(requestAnimationFrame);
      // Moving on just after a write is what could bring two together.
      if (index % 20 === 0 && location.hash !== `#s${index}`)
        await new Promise((go) => addEventListener('midday:route', go));
    }
  });
  await expect.poll(reader.url).toBe('/#s59');
  const times = await page.evaluate(() => window.times);
  expect(times.length).toBeGreaterThan(2);
  expect(
    Math.min(...times.slice(1).map((time, index) => time - times[index])),
  ).toBeGreaterThanOrEqual(300);
});

test('a write that is waiting does not land on the next entry @full @late @scripted', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR));
  await page.evaluate(async () => {
    for (const y of [1000, 2000]) {
      scrollTo(0, y);
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }
    history.pushState(null, '', '/elsewhere');
  });
  await page.waitForTimeout(500);
  expect(await reader.url()).toBe('/elsewhere');
});

test('the URL moves on from a section that is removed while a write waits', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR));
  await page.evaluate(async () => {
    for (const y of [1000, 2000, 3000]) {
      scrollTo(0, y);
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    }
    b.removeAttribute('id');
  });
  await expect.poll(reader.url).toBe('/#d');
});

test('a browser that throws on a write breaks nothing', async ({ open, reader, page }) => {
  await open(onePager(FOUR));
  await page.evaluate(() => {
    window.original = history.replaceState;
    History.prototype.replaceState = () => {
      throw new DOMException('Too many', 'SecurityError');
    };
  });
  await reader.scroll(1000);
  await reader.scroll(2000);
  await page.waitForTimeout(400);
  expect([await reader.current(), await reader.url()]).toEqual(['c', '/']);
  await page.evaluate(() => void (History.prototype.replaceState = original));
  await reader.scroll(3000);
  await expect.poll(reader.url).toBe('/#d');
});

for (const [how, markup, options] of [
  ['the option', onePager(FOUR), { routing: false }],
  ['the attribute', onePager(FOUR, { root: 'data-midday-routing="off"' })],
]) {
  test(`${how} turns routing off, and leaves the spy`, async ({ open, reader, page }) => {
    await open(markup, { options });
    await reader.scroll(1000);
    await page.waitForTimeout(400);
    expect([await reader.url(), await reader.current()]).toEqual(['/', 'b']);
  });
}

test('createSectionRouter observes elements, reports changes and scrolls @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(`${sections(FOUR)}<div style="height:1000px"></div>${IMPORT}`), { raw: true });
  await page.evaluate(() => {
    Object.assign(window, {
      seen: [],
      routes: [],
      router: createSectionRouter({ offset: 64, sections: [{ id: 'a' }, { id: 'b' }] }),
    });
    router.observe('extra', document.querySelector('body > div'));
    window.unsubscribe = router.onActiveChange((id) => seen.push(id));
    addEventListener('midday:route', ({ detail }) => routes.push(detail.id));
  });
  await reader.scroll(1000);
  await expect.poll(reader.url).toBe('/#b');
  await page.evaluate(() => router.scrollTo('extra'));
  await expect.poll(reader.y).toBe(4000 - 64);
  expect(await reader.url()).toBe('/#extra');
  await page.evaluate(() => {
    unsubscribe();
    router.unobserve('extra');
  });
  await reader.scroll(4100);
  expect(await page.evaluate(() => [seen, routes[0], router.activeSection])).toEqual([
    ['a', 'b', 'extra'],
    'b',
    'b',
  ]);
  await expect.poll(reader.url).toBe('/#b');
  await page.evaluate(() => router.destroy());
  await reader.scroll(100);
  await page.waitForTimeout(400);
  expect(await reader.url()).toBe('/#b');
});

test('Back returns exactly under a header that shrinks once the page has moved @noWebKit', async ({
  open,
  reader,
}) => {
  const after = `<script>addEventListener('scroll', () =>
    document.querySelector('header').style.height = scrollY > 100 ? '50px' : '')</script>`;
  await open(onePager(FOUR, { after }), { at: '/#c' });
  await expect.poll(() => reader.topOf('#c')).toBe(50);
  await reader.wheel(300);
  await expect.poll(reader.y).toBe(2250);
  await reader.click('a[href="#a"]');
  await expect.poll(reader.y).toBe(0);
  await reader.rest();
  await reader.go(-1);
  await expect.poll(reader.y).toBe(2250);
});
