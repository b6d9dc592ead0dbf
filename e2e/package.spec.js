import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { writeFiles } from './support/folders.js';
import { exec, NAME, pack, projectWith } from './support/package.js';
import { REPOSITORY } from './support/server.js';
import { checkSite } from './support/sharedSpec.js';
import { expect, test } from './support/test.js';

const USES_TYPES = `import vite, { type Options } from '${NAME}';
import rollup from '${NAME}/rollup';
import astro from '${NAME}/astro';
import nuxt from '${NAME}/nuxt';
import '${NAME}/auto';
import eleventy from '${NAME}/eleventy';
import { transformHtml, type Manifest } from '${NAME}/html';
import { createSpy } from '${NAME}/runtime';
import { Midday, useScrollSpy } from '${NAME}/react';
import { vMidday } from '${NAME}/vue';
import { currentSection } from '${NAME}/svelte';
import { createMidday } from '${NAME}/solid';
import manifest from 'virtual:midday/manifest';

const options: Options = { routing: { mode: 'path' } };
const manifests: Manifest[] = [manifest, transformHtml('', options).manifest];
// @ts-expect-error An id is a string.
const id: number = manifest.sections[0].id;
// @ts-expect-error There is no such mode.
vite({ routing: { mode: 'query' } });
// @ts-expect-error The event's detail is typed.
document.body.addEventListener('midday:spy', (event) => event.detail.variants);
document.body.addEventListener('midday:change', (event) => event.detail.variants[0].progress);
export { manifests, id, rollup, astro, nuxt, eleventy, createSpy, Midday, useScrollSpy, vMidday, currentSection, createMidday };`;

test.describe.configure({ timeout: 300_000 });

test('the tarball is clean, runs the main job with no framework, and has types for every entry point', async ({
  page,
  reader,
  host,
}) => {
  const tarball = await pack();
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
  });
  expect(messages).toEqual([]);

  const root = await projectWith(tarball);
  await checkSite({ page, reader }, `${await host({ folder: join(root, 'dist') })}/`);
  const frameworks = ['react', 'vue', 'svelte', 'solid-js'];
  expect(frameworks.filter((name) => existsSync(join(root, 'node_modules', name)))).toEqual([]);
  const importing = (...entries) =>
    exec(
      root,
      'node',
      '--input-type=module',
      '-e',
      entries.map((entry) => `import '${NAME}/${entry}';`).join(''),
    );
  await importing('rollup', 'astro', 'nuxt', 'eleventy', 'html', 'runtime', 'auto');

  for (const name of [...frameworks, 'rollup', '@types']) {
    symlinkSync(
      join(REPOSITORY, 'node_modules', name),
      join(root, 'node_modules', name),
      'junction',
    );
  }
  await importing('react', 'vue', 'svelte', 'solid');
  expect(
    readFileSync(
      join(root, 'node_modules', NAME, 'dist/runtime/api/adapters/react/index.js'),
      'utf8',
    ),
  ).toMatch(/^'use client';/);
  writeFiles(root, { 'types.ts': USES_TYPES });
  for (const module of ['nodenext', 'preserve']) {
    const tsc = join(REPOSITORY, 'node_modules/.bin/tsc');
    const flags =
      `--noEmit --strict --skipLibCheck --target es2022 --module ${module} types.ts`.split(' ');
    expect(await exec(root, tsc, ...flags).catch(({ stdout }) => stdout)).toBe('');
  }
});
