import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksUnder } from '../support/manual.js';
import { runsIn } from '../support/pixels.js';
import { readerOf } from '../support/reader.js';
import { checkPart, checkSite, checkState, shows } from '../support/sharedSpec.js';
import { copyOf, run } from './commands.js';
import { HOSTS } from './hosts.js';
import { expect, test, untilServed } from './test.js';

const OUR_WARNINGS =
  /midday[\]:](?! Compiled)|plugin.midday\b(?!\/|\] Compiled)|transformIndexHtml|transform_index_html/;

/** At the top of the other page, its second element shows one of its two children. */
const checkOwnChildren = (page) =>
  expect(page.locator('aside:not([data-midday-copy]) b:visible')).toHaveText(['Lime']);

async function checkPaintWithoutScripts(browser, origin) {
  const page = await browser.newPage({ javaScriptEnabled: false });
  for (const [path, variant, colour] of [
    ['/', 'dark', 'blue'],
    ['/other', 'lime', 'green'],
  ]) {
    await page.goto(origin + path);
    const header = page.locator('header:not([data-midday-copy])');
    await expect(header).toHaveAttribute('data-midday-variant', variant);
    await expect(header).toHaveClass(`${variant} bar`);
    const picture = await readerOf(page).picture({ x: 900, y: 0, width: 1, height: 80 });
    expect(runsIn(picture, 0)).toBe(`${colour} 80`);
  }
  await checkOwnChildren(page);
  await page.close();
}

async function checkStreaming({ origin, openGate }) {
  const headers = {
    'User-Agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
  };
  const { body } = await fetch(`${origin}/slow`, { headers });
  let html = '';
  let before;
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    html += text;
    if (!html.includes('First</section>')) continue;
    before ??= html;
    openGate();
  }
  expect(before).toMatch(/<header data-midday-variant="dark"/);
  expect(before).not.toContain('Arrived late');
  expect(html).toContain('Arrived late');
}

/** From the first page's boundary to the other page, Back to the same pixel, and Forward. */
async function checkRoutes({ page, reader }, { hasRouter = true } = {}) {
  const isOnOther = () => expect(page.locator('#a h2').first()).toHaveText('Other');
  await page.evaluate(() => (window.isSameDocument = true));
  await reader.click('#other');
  await isOnOther();
  await expect.poll(reader.y).toBe(0);
  await shows(reader, 'green 80');
  await checkOwnChildren(page);
  await reader.scroll(970);
  await shows(reader, 'green 30, red 50');
  await expect(page.locator('header:not([data-midday-copy])')).toHaveClass('bar');
  await expect(page.locator('header[data-midday-copy].lime').first()).toBeAttached();
  await expect(page).toHaveURL(/\/other\/?#b$/);
  // Only this page has that feature.
  await expect(page.locator('#progress')).toHaveAttribute('style', /--midday-progress: 0\.\d/);
  await reader.rest();

  await reader.go(-1);
  await expect(page).toHaveURL(/\d\/#c$/);
  await expect(page.locator('#other')).toBeVisible();
  await expect.poll(reader.current).toBe('c');
  await reader.rest();
  expect(await reader.y()).toBe(1970);
  await shows(reader, 'red 30, blue 50');

  await reader.go(1);
  await isOnOther();
  await expect.poll(reader.current).toBe('b');
  await reader.rest();
  expect(await reader.y()).toBe(970);
  await shows(reader, 'green 30, red 50');
  await expect(page).toHaveURL(/\/other\/?#b$/);
  if (hasRouter) expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
}

/** The router's own link to a hash, and again once we have written another hash that it does not know. */
async function checkOwnLink({ page, reader }, origin, { replacesEntry }) {
  await page.goto('about:blank');
  await page.goto(origin);
  await expect.poll(reader.current).toBe('a');
  const places = [
    [2300, 'c'],
    [3100, 'd'],
  ];
  for (const [y, id] of places) {
    await reader.scroll(y);
    await expect.poll(reader.url).toBe(`/#${id}`);
    await reader.rest();
    await reader.click('#own');
    await expect.poll(() => reader.topOf('#b')).toBe(80);
    await expect.poll(reader.url).toBe('/#b');
    await reader.rest();
  }
  for (const [y, id] of places.slice(0, replacesEntry ? 1 : 2).toReversed()) {
    await reader.go(-1);
    await expect.poll(reader.y).toBe(y);
    await reader.rest();
    expect([await reader.y(), await reader.current()]).toEqual([y, id]);
  }
}

async function checkDeepLink({ page, reader }, origin) {
  await page.goto('about:blank');
  await page.goto(`${origin}/#d`);
  await expect.poll(reader.current).toBe('d');
  await expect.poll(() => reader.topOf('#d')).toBe(80);
  await reader.rest();
  expect(await reader.topOf('#d')).toBe(80);
}

/** What a server streams in after the runtime has started is left alone until it is hydrated. */
async function checkLateContent({ page, reader }, { origin, openGate }) {
  await page.goto(`${origin}/slow`, { waitUntil: 'commit' });
  await expect.poll(() => reader.current('header')).toBe('a');
  openGate();
  await expect(page.locator('[data-midday-toc] a')).toHaveText('Arrived late');
  await expect.poll(() => reader.current('[data-midday-spy]')).toBe('First');
}

for (const host of HOSTS) {
  for (const mode of ['built', 'dev']) {
    test(`${host.name}: ${mode}`, async ({ page, reader, browser, launch, complaints }) => {
      const root = copyOf(`current/${host.site}`);
      if (mode === 'built') expect(await run(root, host.build)).not.toMatch(OUR_WARNINGS);
      const server = await launch(root, mode === 'built' ? host.serve : host.dev);
      const { origin } = server;
      await untilServed(origin, '<h2>Alpha');
      if (!host.isUnseen) await checkPaintWithoutScripts(browser, origin);
      if (host.streams) await checkStreaming(server);
      if (host.site === 'astro')
        expect(await (await fetch(`${origin}/plain`)).text()).not.toMatch(
          /data-midday-(script|variant)/,
        );

      const scripts = [];
      page.on('response', (response) => {
        if (response.request().resourceType() === 'script')
          scripts.push(response.text().catch(String));
      });
      await page.addInitScript('window.effects = 0');
      await checkSite({ page, reader }, `${origin}/`);
      if (!host.isUnseen) await expect(page.locator('#other')).toHaveAttribute('title', /^a,b,c,d/);
      if (host.activeClass)
        await expect(page.locator('[aria-current]').first()).toHaveClass(host.activeClass);
      if (host.isUnseen && mode === 'built') {
        const code = (await Promise.all(scripts)).join();
        expect(code.match(/--midday-progress|midday:scroll\b/)?.[0]).toBeUndefined();
      }
      if (!host.isPlain)
        await checkState({ page, reader }, { effects: await page.evaluate('effects') });
      await checkPart({ page, reader });
      await checkRoutes({ page, reader });
      if (mode === 'built') await checkOwnLink({ page, reader }, origin, host);
      // So that the browser has always landed before the runtime starts.
      if (mode === 'built')
        await page.route('**/*.js', (route) =>
          setTimeout(() => route.continue().catch(String), 300),
        );
      await checkDeepLink({ page, reader }, origin);
      if (host.site === 'next') await checkLateContent({ page, reader }, server);
      const inspector = page.getByRole('button', { name: 'midday inspector' });
      await expect(inspector).toHaveCount(Number(mode === 'dev' && !host.isUnseen));
      expect(server.output).not.toMatch(OUR_WARNINGS);
      expect(complaints).toEqual([]);
    });
  }
}

for (const command of ['build', 'generate']) {
  test(`nuxt ${command}: the router does not adopt our hash at a reload`, async ({
    page,
    reader,
    launch,
    host,
    complaints,
  }) => {
    const root = copyOf('current/nuxt');
    await run(root, `nuxt ${command}`);
    const origin =
      command === 'build'
        ? (await launch(root, 'node .output/server/index.mjs')).origin
        : await host({ folder: join(root, '.output/public') });
    async function expectToRestAt(y, url) {
      await expect.poll(reader.current).toBe('b');
      await expect.poll(reader.url).toBe(url);
      await page.waitForTimeout(500);
      await reader.rest();
      expect([await reader.y(), await reader.url()]).toEqual([y, url]);
    }

    await page.goto(origin);
    await expect.poll(reader.current).toBe('a');
    for (const y of [1500, 1600]) {
      await reader.wheel(y - (await reader.y()));
      await expectToRestAt(y, '/#b');
      await page.reload();
      await expectToRestAt(y, '/#b');
    }
    await page.evaluate(() => void useNuxtApp().$router.push({ query: { q: 1 } }));
    await page.waitForURL(/q=1/);
    await reader.rest();
    expect(await reader.y()).toBe(1600);
    expect(complaints).toEqual([]);
  });
}

test('Rollup: pages from its HTML plugin, and JSX', async ({
  page,
  reader,
  browser,
  host,
  complaints,
}) => {
  const root = copyOf('current/rollup');
  expect(await run(root, 'rollup -c')).not.toContain('(!)');
  const origin = await host({ folder: join(root, 'dist') });
  await checkPaintWithoutScripts(browser, origin);
  await checkSite({ page, reader }, `${origin}/`);
  await checkRoutes({ page, reader }, { hasRouter: false });
  await checkDeepLink({ page, reader }, origin);

  const withJsx = copyOf('rollup');
  expect(await run(withJsx, 'rollup -c')).not.toContain('(!)');
  await checkSite({ page, reader }, `${await host({ folder: join(withJsx, 'dist') })}/jsx/`);
  expect(complaints).toEqual([]);
});

test("Tailwind: the manual's variants style each strip and the current link", async ({
  page,
  reader,
  host,
}) => {
  const root = copyOf('current/tailwind');
  const [css] = blocksUnder('docs/guide.md', 'Style the variants with Tailwind');
  const recipe = css.match(/^@custom-variant.*/gm);
  expect(readFileSync(join(root, 'site.css'), 'utf8')).toContain(recipe.join('\n'));
  await run(root, 'vite build');
  await page.goto(await host({ folder: join(root, 'dist') }));
  await shows(reader, 'yellow 80', { x: 100 });
  await reader.scroll(970);
  await shows(reader, 'red 30, blue 50', { x: 100 });
  await shows(reader, 'yellow 30, green 50', { x: 260 });
});
