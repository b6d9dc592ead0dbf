import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { checkEdit, checkFirstPaint, checkSite } from '../support/sharedSpec.js';

const configWith = (
  extra,
  options = '',
) => `import config from './vite.config.js'; import midday from 'vite-plugin-midday';
  export default { ...config, plugins: [midday(${options})], ${extra} };`;
const read = (root, file) => readFileSync(join(root, file), 'utf8');

for (const [vite, base, served] of [
  ['vite', '/', '/'],
  ['vite', '/sub/', '/sub/'],
  ['vite', './', '/anywhere/'],
  ['vite7', '/sub/', '/sub/'],
  ['vite6', '/', '/'],
  ['vite5', './', '/anywhere/'],
]) {
  test(`${vite} builds several pages for base ${base}, under a strict content policy`, async ({
    page,
    reader,
    host,
    complaints,
  }) => {
    const root = copyOf('html');
    await run(root, `${vite} build --base ${base}`);
    const headers = { 'Content-Security-Policy': "default-src 'self'; img-src 'self' data:" };
    const url = (await host({ folder: join(root, 'dist'), base: served, headers })) + served;
    await checkFirstPaint(url);
    await checkSite({ page, reader }, url);

    await page.goto(`${url}docs/`);
    await reader.scroll(1970);
    const generated = await page.locator('[data-midday-windows] img').first().getAttribute('src');
    expect(generated).toMatch(/assets\/logo-[\w-]+\.svg$/);
    expect(generated).toBe(await page.locator('header img').first().getAttribute('src'));
    expect(await reader.column()).toBe('red 30, blue 50');
    expect(read(root, 'dist/plain.html')).toBe(read(root, 'plain.html'));
    expect(read(root, 'dist/index.html')).not.toContain('style=');
    expect(complaints).toEqual([]);
  });
}

const LATE_PLUGIN = `{ name: 'late', enforce: 'post', transformIndexHtml: { order: 'post',
  handler: (html) => html.replace('</main>', '<section id="added" data-midday-section="lime"></section></main>') } }`;

for (const vite of ['vite', 'vite7', 'vite6', 'vite5']) {
  test(`${vite} dev and preview see other plugins' markup, carry the nonce, and serve section paths${/[67]/.test(vite) ? ' @sample' : ''}`, async ({
    page,
    reader,
    start,
  }) => {
    const config = configWith(
      `base: '/sub/', html: { cspNonce: 'abc' }, server: { headers: { 'Content-Security-Policy': "script-src 'nonce-abc'" } }`,
      `{ routing: { mode: 'path' } }), (${LATE_PLUGIN}`,
    );
    const root = writeFiles(copyOf('html'), { 'other.config.js': config });
    await run(root, `${vite} build -c other.config.js`);
    for (const command of ['preview', 'dev']) {
      const { origin } = await start(root, `${vite} ${command} -c other.config.js`);
      await checkSite({ page, reader }, `${origin}/sub/`, { urlOf: (id) => id });
      await page.goto(`${origin}/sub/added`);
      await expect.poll(() => reader.topOf('#added')).toBe(80);
      await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', '/sub/');
      await expect(page.locator('header img').first()).toHaveJSProperty('naturalWidth', 20);
      expect(await (await fetch(`${origin}/sub/docs/b`)).text()).not.toContain('canonical');
    }
  });
}

test('dev picks up an edit, and warns with the place in the source', async ({
  page,
  reader,
  start,
}) => {
  const root = copyOf('html');
  const source = read(root, 'index.html');
  const server = await start(root, 'vite');
  await checkSite({ page, reader }, `${server.origin}/`);
  const edited = source.replaceAll('"dark"', '"lime"').replace('"#d"', '"#nowhere"');
  writeFiles(root, { 'index.html': edited });
  await checkEdit({ page, reader });
  const before = edited.slice(0, edited.indexOf('href="#nowhere"')).split('\n');
  expect(server.output).toContain(
    `index.html:${before.length}:${before.at(-1).length + 1}  Link "#nowhere" matches no id`,
  );
});

test('the built demo wipes, marks the current link and updates the hash, also at phone width', async ({
  page,
  reader,
  host,
  complaints,
}) => {
  const root = copyOf('demo');
  expect(await run(root, 'vite build')).not.toMatch(/warn|\[plugin/i);
  expect(read(root, 'index.html')).not.toContain('<script');
  await page.goto(await host({ folder: join(root, 'dist') }));
  await reader.scroll((await reader.topOf('#noon')) - 30);
  expect(await reader.column({ x: 5, to: 88 })).toBe('248,241,229 30, 255,201,51 58');
  expect(await reader.current()).toBe('Noon');
  await expect.poll(reader.url).toBe('/#noon');

  await page.setViewportSize({ width: 360, height: 700 });
  await reader.frames();
  await reader.click('summary');
  await expect(page.locator('.menu ul').first()).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(complaints).toEqual([]);
});

test('the documentation fixture has a spied sidebar and a progress bar', async ({
  page,
  reader,
  host,
}) => {
  const root = copyOf('docs');
  await run(root, 'vite build');
  await page.goto(await host({ folder: join(root, 'dist') }));
  await reader.click('nav a[href="#salt"]');
  await expect.poll(() => reader.topOf('#salt')).toBe(56);
  await expect(page.locator('[data-midday-parent]')).toHaveText('Ingredients');
  await reader.scroll(99_999);
  expect(await reader.current()).toBe('Glossary');
  await expect(page.locator('[aria-current]')).toBeInViewport();
  expect((await page.locator('.progress').boundingBox()).width).toBe(1000);
});
