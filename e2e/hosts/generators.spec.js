import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import {
  checkEdit,
  checkFirstPaint,
  checkHydration,
  checkNavigation,
  checkPart,
  checkSite,
  checkState,
} from '../support/sharedSpec.js';
import { handOver } from './handOver.js';

test('Rollup: a page from its HTML plugin, and JSX', async ({ page, reader, host }) => {
  const root = copyOf('rollup');
  expect(await run(root, 'rollup -c')).not.toContain('(!)');
  const origin = await host({ folder: join(root, 'dist') });
  await checkFirstPaint(`${origin}/plain/`);
  await checkSite({ page, reader }, `${origin}/plain/`);
  await checkSite({ page, reader }, `${origin}/jsx/`);
  await checkPart({ page, reader });
});

test('Eleventy: build and serve', async ({ page, reader, host, start }) => {
  const root = copyOf('eleventy');
  expect(await run(root, 'eleventy --to=json')).toContain('data-midday-script');
  await run(root, 'eleventy');
  const built = await host({ folder: join(root, 'dist') });
  await checkFirstPaint(built);
  await checkSite({ page, reader }, `${built}/`);
  await handOver(page);
  await checkPart({ page, reader });

  const { origin } = await start(root, 'eleventy --serve');
  await checkSite({ page, reader }, `${origin}/`);
  const edited = readFileSync(join(root, 'index.md'), 'utf8').replaceAll('"dark"', '"lime"');
  writeFiles(root, { 'index.md': edited });
  await checkEdit({ page, reader });
  await expect.poll(reader.current).toBe('c');
});

for (const [name, fixture, build, dev, loadEvent] of [
  ['Astro', 'astro', 'astro build', 'astro dev', 'astro:page-load'],
  ['VitePress', 'vitepress', 'vitepress build', 'vitepress dev'],
  ['SvelteKit', 'sveltekit', 'vite build', 'vite dev'],
]) {
  for (const mode of ['build', 'dev']) {
    test(`${name}: ${mode}, with hydration and client-side navigation${mode === 'dev' && name !== 'VitePress' ? ' @sample' : ''}`, async ({
      page,
      reader,
      host,
      start,
      complaints,
    }) => {
      test.slow();
      const root = copyOf(fixture);
      const server =
        mode === 'dev'
          ? await start(root, dev)
          : { output: await run(root, build), origin: await host({ folder: join(root, 'dist') }) };
      const isRendered = mode === 'build' || name !== 'VitePress';
      if (isRendered) await checkFirstPaint(server.origin);
      await checkSite({ page, reader }, `${server.origin}/`);
      if (isRendered) await checkHydration({ page, reader });
      await checkState({ page, reader });
      await checkPart({ page, reader });
      await checkNavigation({ page, reader }, { loadEvent });
      if (name === 'Astro') {
        await expect(page.locator('#other')).toHaveAttribute('title', 'Alpha,Beta,Gamma,Delta');
        await page.goto(`${server.origin}/other/y`);
        await expect.poll(reader.y).toBe(920);
      }
      expect(server.output).not.toMatch(/midday[\]:](?! Compiled)|transformIndexHtml/);
      expect(complaints).toEqual([]);
    });
  }
}

for (const [name, fixture, build, files] of [
  [
    'VitePress',
    'vitepress',
    'vitepress build',
    { '.vitepress/config.js': "export default { outDir: 'dist' };" },
  ],
  [
    'SvelteKit',
    'sveltekit',
    'vite build',
    {
      'vite.config.js':
        "import { sveltekit } from '@sveltejs/kit/vite'; export default { plugins: [sveltekit()] };",
      'src/hooks.server.js': 'export {};',
    },
  ],
]) {
  test(`the command line, on a finished ${name} site under no plugin, waits for hydration`, async ({
    page,
    reader,
    host,
    complaints,
  }) => {
    const root = writeFiles(copyOf(fixture), files);
    await run(root, build);
    await run(root, 'midday dist');
    const origin = await host({ folder: join(root, 'dist') });
    await checkFirstPaint(origin);
    await checkSite({ page, reader }, `${origin}/`);
    // The framework's code comes late, and ours does not.
    await page.route(/\/(app|start)\.[^/]*js$/, (route) => setTimeout(() => route.continue(), 500));
    await checkHydration({ page, reader });
    await checkState({ page, reader });
    expect(complaints).toEqual([]);
  });
}

test('SvelteKit: the first paint needs no hook', async ({ host }) => {
  const root = writeFiles(copyOf('sveltekit'), { 'src/hooks.server.js': 'export {};' });
  await run(root, 'vite build');
  await checkFirstPaint(await host({ folder: join(root, 'dist') }));
});

test('the Vite plugin, put in Astro, names the entry point to use', async () => {
  const config = `import react from '@astrojs/react'; import midday from 'vite-plugin-midday';
    export default { integrations: [react()], vite: { plugins: [midday()] } };`;
  const root = writeFiles(copyOf('astro'), { 'astro.config.js': config });
  expect(await run(root, 'astro build')).toContain(
    'Add "vite-plugin-midday/astro" to its integrations',
  );
});
