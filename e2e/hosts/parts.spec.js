// A part that the markup does not show reaches the page at its trigger, whatever brought the runtime.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformHtml } from '../../dist/plugin/html/index.js';
import { scriptFor } from '../../dist/plugin/script.js';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { delayParts, hasPart, partAt, partsFetched, removeParts } from '../support/parts.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { REPOSITORY } from '../support/server.js';
import { shows } from '../support/sharedSpec.js';

/** With a byte order mark, or a page in UTF-16 would read it as that. */
const CSS = `\ufeff${readFileSync(join(REPOSITORY, 'fixtures/shared/site.css'), 'utf8')}`;
const SECTIONS = `<main><section id="a" data-midday-section="dark"></section><section id="b"></section>
  <section id="c" data-midday-section="dark"></section><section id="d"></section></main>`;
const pageOf = ({ head = '', inner = '', end = '' } = {}) =>
  `<!doctype html><html data-midday-compile="off"><head>${head}<link rel="stylesheet" href="site.css"></head><body>
  <header data-midday-element><a href="#a">a</a><a href="#c">c</a>${inner}</header>${SECTIONS}${end}</body></html>`;

function siteOf(files, options = {}) {
  const folder = folderWith({ 'site.css': CSS, ...files });
  rewriteOrThrow(folder, { options, onWarning() {} });
  return folder;
}

/** Opens a page on a boundary, and gives its header a field, which calls for the part `rich`. */
async function addField({ page, reader }, url) {
  await page.goto(url);
  await shows(reader, 'blue 80');
  await reader.scroll(1970);
  await shows(reader, 'red 30, blue 50');
  await page.evaluate(() =>
    document.querySelector('header').append(document.createElement('input')),
  );
  await reader.frames();
}

async function checkArrival({ page, reader }, url, { times = 1 } = {}) {
  const fetched = partsFetched(page);
  await addField({ page, reader }, url);
  await expect.poll(() => hasPart(page, 'rich')).toBe(true);
  await shows(reader, 'red 30, blue 50');
  expect(fetched.filter((name) => name === 'rich')).toHaveLength(times);
}

async function checkSecondTry({ page, reader }, url) {
  const isRich = (each) => partAt(each) === 'rich';
  await page.route(isRich, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await checkArrival({ page, reader }, url, { times: 2 });
}

/** The header wears the variant of most of what is under it. */
async function checkWhole(reader) {
  await shows(reader, 'blue 80');
  await reader.scroll(1500);
  await shows(reader, 'red 80');
  await reader.scroll(2500);
  await shows(reader, 'blue 80');
}

const policy = (value) => ({ 'Content-Security-Policy': value });
const TRUSTED = "require-trusted-types-for 'script'";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

for (const [title, { options, headers, base = '/', at = '', files }] of Object.entries({
  "under default-src 'self'": { headers: policy("default-src 'self'") },
  'with a nonce and strict-dynamic': {
    options: { nonce: 'abc' },
    headers: policy("script-src 'nonce-abc' 'strict-dynamic'"),
  },
  'with a nonce alone': { options: { nonce: 'abc' }, headers: policy("script-src 'nonce-abc'") },
  'under Trusted Types': { headers: policy(TRUSTED) },
  "on a section's page, under a relative base": {
    options: { routing: { mode: 'path' } },
    base: '/anywhere/',
    at: 'a/',
  },
  'on a page with a <base> of its own': {
    files: { 'docs/index.html': pageOf({ head: '<base href="../">' }).replaceAll('"#', '"docs/#') },
    at: 'docs/',
  },
})) {
  test(`a part is fetched once ${title}`, async ({ page, reader, host, complaints }) => {
    const folder = siteOf(files ?? { 'index.html': pageOf() }, options);
    await checkArrival({ page, reader }, (await host({ folder, base, headers })) + base + at);
    expect(complaints).toEqual([]);
  });
}

for (const [title, { headers, cdnHeaders, encode = String }] of Object.entries({
  'with no CORS, under a nonce': { headers: policy("script-src 'nonce-abc'") },
  'on a page in UTF-16': { encode: utf16 },
  'with CORS, under Trusted Types': {
    headers: policy(TRUSTED),
    cdnHeaders: { 'Access-Control-Allow-Origin': '*' },
  },
})) {
  test(`a part comes from a CDN ${title}`, async ({ page, reader, host }) => {
    const cdn = { headers: cdnHeaders };
    const base = `${await host(cdn)}/`;
    cdn.folder = siteOf({ 'index.html': encode(pageOf()) }, { base, nonce: 'abc' });
    await checkArrival({ page, reader }, await host({ folder: cdn.folder, headers }));
  });
}

test('a part is fetched by a page that is opened as a file', async ({ page, reader }) => {
  const url = pathToFileURL(join(siteOf({ 'index.html': pageOf() }), 'index.html')).href;
  await checkArrival({ page, reader }, url);
});

test('a part is fetched once where a router runs the script again', async ({
  page,
  reader,
  host,
}) => {
  const end = `<script>onload = () => document.body.append(Object.assign(document.createElement('script'),
    { src: document.querySelector('script[src]').src }))</script>`;
  const folder = siteOf({ 'index.html': pageOf({ end }) });
  await checkArrival({ page, reader }, await host({ folder }));
});

test('the header is whole and right until a slow part has come', async ({ page, reader, host }) => {
  const release = await delayParts(page);
  await addField({ page, reader }, await host({ folder: siteOf({ 'index.html': pageOf() }) }));
  await checkWhole(reader);
  await reader.scroll(1970);
  release();
  await expect.poll(() => hasPart(page, 'rich')).toBe(true);
  await shows(reader, 'red 30, blue 50');
});

for (const [title, response] of Object.entries({
  'is missing': { status: 404 },
  "is answered with the site's own page": { contentType: 'text/html', body: pageOf() },
})) {
  test(`the header stays whole, and nothing is thrown, when a part ${title}`, async ({
    page,
    reader,
    host,
  }) => {
    await removeParts(page, undefined, response);
    await addField({ page, reader }, await host({ folder: siteOf({ 'index.html': pageOf() }) }));
    await checkWhole(reader);
  });
}

test('a part that failed is asked for again, from its own host or a CDN', async ({
  page,
  reader,
  host,
}) => {
  const cdn = {};
  const base = `${await host(cdn)}/`;
  cdn.folder = siteOf({ 'index.html': pageOf() }, { base });
  for (const url of [base, await host({ folder: cdn.folder })])
    await checkSecondTry({ page, reader }, url);
});

test('a part is asked for again once the browser is online @chromium', async ({
  page,
  context,
  reader,
  host,
}) => {
  const fetched = partsFetched(page);
  await page.clock.install();
  await page.goto(await host({ folder: siteOf({ 'index.html': pageOf() }) }));
  await reader.scroll(1970);
  await context.setOffline(true);
  const failure = page.waitForEvent('requestfailed');
  await page.evaluate(() =>
    document.querySelector('header').append(document.createElement('input')),
  );
  await failure;
  for (let minute = 0; minute < 5; minute++) {
    await page.clock.fastForward(60_000);
    await reader.frames();
  }
  expect(fetched).toEqual(['rich']);
  await context.setOffline(false);
  await expect.poll(() => hasPart(page, 'rich')).toBe(true);
  await shows(reader, 'red 30, blue 50');
});

test('a part that keeps failing is asked for four times', async ({ page, reader, host }) => {
  const fetched = partsFetched(page);
  await page.clock.install();
  await removeParts(page, 'rich', { status: 503 });
  await addField({ page, reader }, await host({ folder: siteOf({ 'index.html': pageOf() }) }));
  const triesAfterMinute = async () => {
    await page.clock.fastForward(60_000);
    await reader.frames();
    return fetched.filter((name) => name === 'rich').length;
  };
  await expect.poll(triesAfterMinute, { intervals: [50] }).toBe(4);
  await checkWhole(reader);
  await triesAfterMinute();
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await reader.scroll(1970);
  expect(await triesAfterMinute()).toBe(4);
});

for (const [title, load] of Object.entries({
  'an import': (src) => `import('${src}')`,
  'a script element': (src) =>
    `document.head.append(Object.assign(document.createElement('script'), { src: '${src}' }))`,
})) {
  test(`a script that comes late by ${title} finds its parts beside it`, async ({
    page,
    reader,
    host,
  }) => {
    const { fileName, code, beside } = scriptFor(['auto', 'wipe', 'spy', 'hash']);
    const folder = folderWith({
      'site.css': CSS,
      'index.html': pageOf({ end: '<script src="late.js"></script>' }),
      'late.js': `onload = () => ${load(`./assets/${fileName}`)};`,
      [`assets/${fileName}`]: code,
      ...Object.fromEntries(beside.map((part) => [`assets/${part.fileName}`, part.code])),
    });
    await checkArrival({ page, reader }, await host({ folder }));
  });
}

for (const [title, folderOf] of Object.entries({
  'that the markup shows': () => siteOf({ 'index.html': pageOf({ inner: '<input>' }) }),
  'of an inlined script': () => siteOf({ 'index.html': transformHtml(pageOf()).html }),
})) {
  test(`a part ${title} is not fetched`, async ({ page, reader, host }) => {
    await checkArrival({ page, reader }, await host({ folder: folderOf() }), { times: 0 });
  });
}

test('the plain script fetches no part', async ({ page, reader, host }) => {
  const fetched = partsFetched(page);
  const end = '<script src="/@/dist/midday.global.js"></script>';
  const folder = folderWith({ 'site.css': CSS, 'index.html': pageOf({ end }) });
  await addField({ page, reader }, await host({ folder }));
  await shows(reader, 'red 30, blue 50');
  expect(fetched).toEqual([]);
});

const BUNDLED = {
  // The element is not annotated, so only the app's own import starts it.
  'runtime.html': pageOf({ end: '<script type="module" src="./runtime.js"></script>' }).replace(
    ' data-midday-element',
    '',
  ),
  'runtime.js': `import { midday } from 'vite-plugin-midday/runtime';
    midday(document.querySelector('header'));
    addEventListener('vite:preloadError', () => location.reload());
    addEventListener('hashchange', () => import('./later.js'));`,
  'later.js': 'document.title = "later";',
  'auto.html': pageOf({ end: `<script type="module">import 'vite-plugin-midday/auto'</script>` }),
};

/** The React fixture with the pages above, and a config that has these plugins. */
function appWith(
  plugins,
  { input = ['index.html', 'runtime.html'], extra = '', output = '{}' } = {},
) {
  return writeFiles(copyOf('react'), {
    ...BUNDLED,
    'vite.config.js': `import legacy from '@vitejs/plugin-legacy';
      import react from '@vitejs/plugin-react';
      import midday from 'vite-plugin-midday';
      import { viteSingleFile } from 'vite-plugin-singlefile';
      export default { plugins: [${plugins}], esbuild: { jsx: 'automatic' }, ${extra}
        build: { rollupOptions: { input: ${JSON.stringify(input)}, output: ${output} } } };`,
  });
}

for (const vite of ['vite', 'vite7', 'vite6', 'vite5']) {
  test(`${vite} builds components and /runtime so that they fetch a part, or do without${/[67]/.test(vite) ? ' @sample' : ''}`, async ({
    page,
    reader,
    host,
  }) => {
    // React's plugin configures the Vite that it finds, which is the newer one.
    const root = appWith(vite === 'vite' ? 'react(), midday()' : 'midday()');
    expect(await run(root, `${vite} build --base ./ --manifest`)).not.toMatch(/warn|\(!\)/i);
    const headers = policy("default-src 'self'; img-src data:");
    const url = `${await host({ folder: join(root, 'dist'), base: '/sub/', headers })}/sub/`;
    await checkArrival({ page, reader }, url);
    await checkSecondTry({ page, reader }, `${url}runtime.html`);

    const manifest = JSON.parse(readFileSync(join(root, 'dist/.vite/manifest.json'), 'utf8'));
    const listed = Object.values(manifest).map(({ file }) => file);
    const written = readdirSync(join(root, 'dist/assets')).map((name) => `assets/${name}`);
    expect(listed.filter(partAt).sort()).toEqual(written.filter(partAt).sort());

    await removeParts(page);
    await addField({ page, reader }, `${url}runtime.html?again`);
    await checkWhole(reader);
    expect(await page.locator('input').count(), 'the page has not reloaded').toBeGreaterThan(0);
    await reader.click('header a[href="#a"]');
    await expect(page).toHaveTitle('later');
  });
}

test('the dev server serves parts to pages, components and an optimized /runtime', async ({
  page,
  reader,
  start,
}) => {
  const extra = "optimizeDeps: { include: ['vite-plugin-midday/runtime'] },";
  const root = writeFiles(appWith('midday()', { extra }), { 'page.html': pageOf() });
  const { origin } = await start(root, 'vite');
  for (const path of ['/', '/runtime.html', '/page.html'])
    await checkArrival({ page, reader }, origin + path);
  expect(readdirSync(join(root, '../node_modules/.vite/deps')).join()).toContain(
    'midday-part-rich',
  );
});

test('/runtime and /auto fetch a part in a build with no plugin of ours', async ({
  page,
  reader,
  host,
}) => {
  const input = ['runtime.html', 'auto.html'];
  const root = appWith('', { input });
  await run(root, 'vite build');
  const origin = await host({ folder: join(root, 'dist') });
  await checkArrival({ page, reader }, `${origin}/runtime.html`);
  await checkSecondTry({ page, reader }, `${origin}/auto.html`);
});

const LEGACY = 'react(), midday(), legacy({ polyfills: false })';

for (const [title, [plugins, file]] of Object.entries({
  '/auto and no plugin': ['', 'auto.html'],
  '/auto and our plugin': ['midday()', 'auto.html'],
  '/auto and plugin-legacy': [LEGACY, 'auto.html'],
  '/runtime and no plugin': ['', 'runtime.html'],
  'components and plugin-legacy': [LEGACY, 'index.html'],
})) {
  test(`an app runs with all of ours in its vendor chunk, with ${title}`, async ({
    page,
    reader,
    host,
  }) => {
    // A linked package is not under node_modules.
    const groups = "[{ name: 'vendor', test: /node_modules|dist.(runtime|parts)/ }]";
    const root = appWith(plugins, {
      input: [file],
      output: `{ codeSplitting: { groups: ${groups} } }`,
    });
    await run(root, 'vite build');
    await addField({ page, reader }, `${await host({ folder: join(root, 'dist') })}/${file}`);
    await expect.poll(() => hasPart(page, 'rich')).toBe(true);
    await shows(reader, 'red 30, blue 50');
  });
}

test('a single-file build holds every part', async ({ page, reader, host }) => {
  const root = appWith('midday(), viteSingleFile()', { input: ['index.html'] });
  await run(root, 'vite build');
  expect(readdirSync(join(root, 'dist'))).toEqual(['index.html']);
  const fetched = partsFetched(page);
  await addField({ page, reader }, await host({ folder: join(root, 'dist') }));
  await shows(reader, 'red 30, blue 50');
  expect(fetched).toEqual([]);
});

test('the build for old browsers fetches a part of its own', async ({ page, reader, host }) => {
  const plugins = 'midday(), legacy({ polyfills: false, renderModernChunks: false })';
  const root = appWith(plugins, { input: ['runtime.html'] });
  await run(root, 'vite build');
  const request = page.waitForRequest((each) => partAt(each.url()) === 'rich');
  await checkArrival(
    { page, reader },
    `${await host({ folder: join(root, 'dist') })}/runtime.html`,
  );
  expect((await request).url()).toContain('-legacy');
});

test('Rollup still writes one file, with our plugin or without', async ({ page, reader, host }) => {
  const names = ['plain', 'plugin'];
  const root = writeFiles(copyOf('rollup'), {
    'site.css': CSS,
    'main.js': `import { midday } from 'vite-plugin-midday/runtime'; midday(document.querySelector('header'));`,
    ...Object.fromEntries(
      names.map((name) => [`${name}.html`, pageOf({ end: `<script src="${name}.js"></script>` })]),
    ),
    'rollup.config.js': `import { nodeResolve } from '@rollup/plugin-node-resolve';
      import midday from 'vite-plugin-midday/rollup';
      export default Object.entries({ plain: [nodeResolve()], plugin: [midday(), nodeResolve({ browser: true })] })
        .map(([name, plugins]) => ({ input: 'main.js', plugins, output: { file: name + '.js', format: 'iife' } }));`,
  });
  await run(root, 'rollup -c');
  const origin = await host({ folder: root });
  const fetched = partsFetched(page);
  for (const name of names) {
    await addField({ page, reader }, `${origin}/${name}.html`);
    await shows(reader, 'red 30, blue 50');
  }
  expect(fetched).toEqual([]);
});
