import { expect, test } from '../support/test.js';
import { FIVE, siteUnder } from './sites.js';
import { onePager } from '../support/pages.js';
import { partsFetched } from '../support/parts.js';

test('under TanStack Router, a URL write neither moves the page nor starts a navigation @full', async ({
  open,
  reader,
  page,
}) => {
  await open(await siteUnder('TanStack Router'));
  await page.waitForSelector('#own');
  const loads = await page.evaluate(() => window.loads);
  for (const [delta, y, url] of [
    [500, 500, '/#a'],
    [1900, 2400, '/#c'],
  ]) {
    await reader.wheel(delta);
    await expect.poll(reader.url).toBe(url);
    await reader.rest();
    expect(await reader.y()).toBe(y);
  }
  expect(await page.evaluate(() => window.loads)).toBe(loads);
});

for (const name of ['TanStack Router', 'TanStack Router with its restoration', 'React Router']) {
  test(`under ${name}, a plain link and the router's own land under the header, and Back returns @late @full`, async ({
    open,
    reader,
    page,
  }) => {
    await open(await siteUnder(name));
    await page.waitForSelector('#own');
    await reader.scroll(1300);
    await expect.poll(reader.url).toBe('/#b');
    for (const [link, y] of [
      ['a[href="#c"]', 1720],
      ['#own', 3520],
    ]) {
      await reader.click(link);
      await expect.poll(reader.y).toBe(y);
      await reader.rest();
      await reader.go(-1);
      await expect.poll(reader.url).toBe('/#b');
      await reader.rest();
      expect([await reader.y(), await reader.current()]).toEqual([1300, 'b']);
    }
  });
}

test('a section that a router takes out is not taken for one in a pane @full', async ({
  open,
  reader,
  page,
}) => {
  const fetched = partsFetched(page);
  await open(await siteUnder('React Router'));
  await page.waitForSelector('#own');
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1720);
  await reader.click('#two');
  await page.waitForSelector('#x');
  await reader.firstFrame();
  await reader.go(-1);
  await expect.poll(reader.url).toBe('/#c');
  await expect.poll(() => fetched).toContain('routers');
  await reader.rest();
  expect(fetched).not.toContain('panes');
});

test("a link's mark and class do not come back with Turbo's snapshot @full @main", async ({
  open,
  reader,
  page,
}) => {
  await open(await siteUnder('Turbo'), { options: { activeClass: 'on' } });
  await reader.scroll(1300);
  await reader.click('#two');
  await page.waitForSelector('#x');
  await reader.firstFrame();
  await reader.go(-1);
  await expect.poll(reader.current).toBe('b');
  await reader.rest();
  await reader.scroll(2000);
  expect(await reader.current()).toBe('c');
  await expect(page.locator('body > header .on')).toHaveText(['c']);
});

test('a router that reads no CSS has its landing put right @late', async ({ open, reader }) => {
  const after = `<script>document.onclick = (event) => {
    event.preventDefault();
    history.pushState(null, '', event.target.hash);
    scrollTo(0, document.querySelector(location.hash).offsetTop);
  }</script>`;
  await open(onePager(FIVE, { after }));
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1720);
});

test('a section of the route that was left is not written on the next, while that has yet to render @full', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  await page.evaluate(() => {
    history.pushState(null, '', '/two');
    history.back();
  });
  await expect.poll(reader.url).toBe('/');
  await reader.scroll(1300);
  await reader.scroll(2000);
  await reader.go(1);
  await expect.poll(reader.url).toBe('/two');
  await reader.rest();
  await reader.scroll(2900);
  await page.waitForTimeout(400);
  expect(await reader.url()).toBe('/two');

  await page.evaluate(() => d.replaceWith(d.cloneNode()));
  await expect.poll(reader.url).toBe('/two#d');
});

for (const [name, otherwise] of [
  ['ignores it', ''],
  ['only scrolls', 'else document.querySelector(seen).scrollIntoView();'],
]) {
  test(`a link lands and Back returns where a router ${name}, for having last seen that hash @late @noWebKit`, async ({
    open,
    reader,
  }) => {
    const after = `<script>
    history.replaceState({ key: 1 }, '');
    let seen = location.hash;
    onpopstate = () => (seen = location.hash);
    document.onclick = (event) => {
      event.preventDefault();
      if (event.target.hash !== seen) location.hash = event.target.hash;
      ${otherwise}
    };</script>`;
    await open(onePager(FIVE, { after }));
    await reader.scroll(1900);
    await expect.poll(reader.url).toBe('/#c');
    await reader.click('a[href="#e"]');
    await expect.poll(reader.y).toBe(3520);
    await reader.go(-1);
    await expect.poll(reader.y).toBe(1900);
    await reader.wheel(-600);
    await expect.poll(reader.url).toBe('/#b');
    await reader.click('a[href="#c"]');
    await expect.poll(reader.y).toBe(1720);
    expect(await reader.url()).toBe('/#c');
    await reader.go(-1);
    await expect.poll(reader.y).toBe(1300);
  });
}

test("a router's late jump to the very top of the target is put right @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  await page.evaluate(() => (location.hash = 'c'));
  await reader.rest();
  await page.evaluate(() => scrollTo(0, c.offsetTop));
  await expect.poll(reader.y).toBe(1720);
});

test('a router notes the position that Back leaves before we return to the earlier one @late @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const after = `<script>history.scrollRestoration = 'manual'; onpopstate = () => (window.left = scrollY)</script>`;
  await open(onePager(FIVE, { after }));
  await reader.scroll(1300);
  await reader.click('a[href="#d"]');
  await expect.poll(reader.y).toBe(2620);
  await reader.go(-1);
  await expect.poll(reader.y).toBe(1300);
  expect(await page.evaluate(() => window.left)).toBe(2620);
});

// On a busy machine a smooth scroll, too, may arrive in its first step.
for (const behavior of ['smooth', 'instant']) {
  test(`a plain link lands where a router is late in taking its ${behavior} scroll for Back @late`, async ({
    open,
    reader,
    page,
  }) => {
    // The browser's scroll never shows, and the router's comes once ours has set off.
    const after = `<script>onpopstate = () => {
      const back = () => scrollTo({ top: 1300, behavior: 'instant' });
      let turns = 2;
      onscroll = () => scrollY !== 1300 && turns-- > 0 && back();
      addEventListener('scroll', () => (window.isOver = turns < 0));
    }</script>`;
    await open(onePager(FIVE, { after }), { options: { behavior } });
    await reader.scroll(1300);
    await expect.poll(reader.url).toBe('/#b');
    await reader.click('a[href="#c"]');
    await page.waitForFunction(() => window.isOver, null, { timeout: 5000 });
    await expect.poll(reader.y).toBe(1720);
  });
}

test('Back returns where a router takes an entry with no hash for the top @late @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const after = `<script>
  history.replaceState({ key: 1 }, '');
  onpopstate = () => location.hash || setTimeout(() => (scrollTo(0, 0), (window.hasJumped = true)), 100)</script>`;
  await open(onePager(FIVE, { after }));
  await reader.scroll(1300);
  await expect.poll(reader.url).toBe('/#b');
  await reader.click('a[href="#d"]');
  await expect.poll(reader.y).toBe(2620);
  await reader.go(-1);
  await page.waitForFunction(() => window.hasJumped);
  await expect.poll(reader.y).toBe(1300);
  await expect.poll(reader.url).toBe('/#b');
});

test('a link lands, and the URL goes on following, where a router renders the page anew for it @late @full', async ({
  open,
  reader,
}) => {
  const after = `<script>document.onclick = (event) => {
    event.preventDefault();
    history.pushState({}, '', event.target.hash);
    setTimeout(() => {
      document.body.replaceWith(document.body.cloneNode(true));
      setTimeout(() => scrollTo(0, document.querySelector(location.hash).offsetTop), 50);
    }, 50);
  }</script>`;
  await open(onePager(FIVE, { after, css: 'header { position: sticky }' }));
  await reader.click('a[href="#c"]');
  await expect.poll(() => reader.topOf('#c')).toBe(80);
  await reader.scroll(3000);
  await expect.poll(reader.url).toBe('/#d');
});
