import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { checkChanges, checkHydration, checkSite, checkState } from '../support/sharedSpec.js';

/** Serves `/rendered` as a server-rendering app does: the transformed page, then the app's markup in it. */
const RENDERING_CONFIG = `import { readFileSync } from 'node:fs';
import config from './vite.config.js';
const render = (server) => void server.middlewares.use('/rendered', async (request, response) => {
  const { render, head = '' } = await server.ssrLoadModule('/src/server.jsx');
  const page = await server.transformIndexHtml('/index.html', readFileSync('index.html', 'utf8'));
  response.setHeader('Content-Type', 'text/html');
  response.end(page.replace('</head>', head + '$&').replace('<div id="app">', (tag) => tag + render()));
});
export default { ...config, plugins: [...config.plugins, { name: 'render', configureServer: render }] };`;

function edit(file, from, to) {
  const code = readFileSync(file, 'utf8');
  expect(code).toContain(from);
  writeFileSync(file, code.replace(from, to));
}

async function checkAdapter({ page, reader, effects }, url, hasRouter) {
  await page.goto(url);
  await expect(page.locator('#current')).toHaveText('a', { timeout: 20_000 });
  await reader.scroll(1970);
  expect(await reader.column()).toBe('red 30, blue 50');
  await expect(page.locator('#shown')).toHaveText('default,dark');
  await expect(page.locator('#current')).toHaveText('c');
  await expect(page.locator('#tools:not([data-midday-copy])')).toHaveAttribute(
    'data-midday-variant',
    'dark',
  );
  await checkState({ page, reader }, { effects });
  await reader.click('#away');
  await expect(page.locator('header')).toHaveCount(0);
  await reader.click('#away');
  expect(await reader.column()).toBe('red 30, blue 50');
  if (!hasRouter) return;
  await reader.scroll(1000);
  await expect(page).toHaveURL(`${url}#b`);
  await reader.click('#go');
  await expect.poll(reader.y).toBe(1920);
  await expect(page.locator('#go')).toBeDisabled();
}

for (const framework of ['react', 'preact', 'solid', 'vue', 'svelte']) {
  const isJsx = /act|solid/.test(framework);

  test(`${framework}: a build needs only the attributes`, async ({
    page,
    reader,
    host,
    complaints,
  }) => {
    const root = copyOf(framework);
    expect(await run(root, 'vite build')).not.toMatch(/warn|\[plugin/i);
    const origin = await host({ folder: join(root, 'dist') });
    await checkSite({ page, reader }, `${origin}/`);
    await checkState({ page, reader });
    await checkChanges({ reader });
    if (framework !== 'preact')
      await checkAdapter({ page, reader }, `${origin}/adapter.html`, /react|vue/.test(framework));
    expect(complaints).toEqual([]);
  });

  test(`${framework}: dev${isJsx ? ', and hydration on a boundary' : ''}`, async ({
    page,
    reader,
    start,
    complaints,
  }) => {
    const root = writeFiles(copyOf(framework), { 'render.config.js': RENDERING_CONFIG });
    const server = await start(root, 'vite --config render.config.js');
    await checkSite({ page, reader }, `${server.origin}/${isJsx ? 'rendered' : ''}`);
    if (isJsx) await checkHydration({ page, reader });
    // StrictMode runs each effect twice by itself.
    await checkState({ page, reader }, { effects: framework === 'react' ? 2 : 1 });
    await checkChanges({ reader });
    expect(server.output).not.toContain('[midday]');
    expect(complaints).toEqual([]);
  });
}

test('Fast Refresh keeps state and the wipe, and the manifest stays current', async ({
  page,
  reader,
  start,
  complaints,
}) => {
  const root = copyOf('react');
  const { origin } = await start(root, 'vite');
  await checkSite({ page, reader }, `${origin}/`);
  await checkState({ page, reader }, { effects: 2 });

  edit(join(root, 'src/Header.tsx'), '<Lamp />', '<Lamp /><b>Edited</b>');
  await expect(page.locator('[data-midday-copy] b').first()).toBeAttached();
  edit(join(root, 'src/Sections.tsx'), '</>', '<section id="e"><h2>Epsilon</h2></section></>');
  await expect(page.locator('[data-midday-copy] a[title=Epsilon]').first()).toBeAttached();
  expect([await reader.column(), await reader.column({ x: 750 })]).toEqual([
    'red 30, blue 50',
    'yellow 80',
  ]);
  await reader.scroll(4100);
  expect(await reader.current()).toBe('e');

  await checkAdapter({ page, reader, effects: 2 }, `${origin}/adapter.html`, true);
  expect(complaints).toEqual([]);
});

for (const vite of ['vite5', 'vite6']) {
  test(`${vite} builds and serves components, and keeps their manifest current${vite === 'vite6' ? ' @sample' : ''}`, async ({
    page,
    reader,
    start,
    host,
    complaints,
  }) => {
    // React's plugin configures the Vite that it finds, which is the newest. These are its settings.
    const root = writeFiles(copyOf('react'), {
      'vite.config.js': `import midday from 'vite-plugin-midday';
        export default { plugins: [midday()], esbuild: { jsx: 'automatic' },
          optimizeDeps: { include: ['react/jsx-dev-runtime'] } };`,
    });
    expect(await run(root, `${vite} build`)).not.toMatch(/warn|\[plugin/i);
    for (const origin of [
      await host({ folder: join(root, 'dist') }),
      (await start(root, vite)).origin,
    ]) {
      await checkSite({ page, reader }, `${origin}/`);
      await checkChanges({ reader });
    }
    edit(join(root, 'src/Sections.tsx'), '</>', '<section id="e"><h2>Epsilon</h2></section></>');
    await expect(page.locator('header a[title=Epsilon]').first()).toBeAttached();
    expect(complaints).toEqual([]);
  });
}

test("path mode has a page for each of the components' sections, in dev and in a build", async ({
  page,
  reader,
  start,
  host,
}) => {
  const root = copyOf('preact');
  edit(join(root, 'vite.config.js'), 'midday()', "midday({ routing: { mode: 'path' } })");
  await run(root, 'vite build');
  for (const origin of [
    await host({ folder: join(root, 'dist') }),
    (await start(root, 'vite')).origin,
  ]) {
    await checkSite({ page, reader }, `${origin}/`, { urlOf: (id) => id });
    await page.goto(`${origin}/d`);
    await expect.poll(reader.y).toBe(2920);
  }
});
