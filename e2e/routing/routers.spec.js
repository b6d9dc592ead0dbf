import { expect, test } from '../support/test.js';
import { FIVE, siteUnder } from './sites.js';
import { onePager } from '../support/pages.js';

test('under TanStack Router, a URL write neither moves the page nor starts a navigation', async ({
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
  test(`under ${name}, a plain link and the router's own land under the header, and Back returns`, async ({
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

test("a link's mark and class do not come back with Turbo's snapshot", async ({
  open,
  reader,
  page,
}) => {
  await open(await siteUnder('Turbo'), { options: { activeClass: 'on' } });
  await reader.scroll(1300);
  await reader.click('#two');
  await page.waitForSelector('#x');
  await reader.go(-1);
  await expect.poll(reader.current).toBe('b');
  await reader.rest();
  await reader.scroll(2000);
  expect(await reader.current()).toBe('c');
  await expect(page.locator('body > header .on')).toHaveText(['c']);
});

test('a router that reads no CSS has its landing put right', async ({ open, reader }) => {
  const after = `<script>document.onclick = (event) => {
    event.preventDefault();
    history.pushState(null, '', event.target.hash);
    scrollTo(0, document.querySelector(location.hash).offsetTop);
  }</script>`;
  await open(onePager(FIVE, { after }));
  await reader.click('a[href="#c"]');
  await expect.poll(reader.y).toBe(1720);
});

test('a section of the route that was left is not written on the next, while that has yet to render', async ({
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

test("a router's link still lands when the router last saw that hash, because we had written it", async ({
  open,
  reader,
  page,
}) => {
  await open(await siteUnder('TanStack Router'));
  await reader.scroll(3700);
  await expect.poll(reader.url).toBe('/#e');
  await page.reload();
  await page.waitForSelector('#own');
  await reader.rest();
  await reader.scroll(1300);
  await expect.poll(reader.url).toBe('/#b');
  await reader.click('#own');
  await expect.poll(reader.y).toBe(3520);
  expect(await reader.url()).toBe('/#e');
  await reader.go(-1);
  await expect.poll(reader.y).toBe(1300);
});
