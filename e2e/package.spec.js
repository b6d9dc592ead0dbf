import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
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

const usingJsx = (importing) => `${importing}
export const page = (tone: string | undefined, isMinor: boolean) => (
  <body data-midday-compile="off" data-midday-routing="path">
    <header data-midday-element data-midday-auto="light dark" data-midday-theme="class">
      <svg data-midday-only="dark accent" />
    </header>
    <nav data-midday-spy data-midday-offset={80} data-midday-line="50%" data-midday-behavior="instant" />
    <nav data-midday-toc data-midday-mark-visible data-midday-active-on="li" data-midday-scroll-key="toc" />
    <section data-midday-section={tone} data-midday-target="top" data-midday-shape data-midday-progress>
      <h2 data-midday-toc-skip={isMinor} data-midday-label="Short" />
    </section>
    {/* @ts-expect-error There is no such behaviour. */}
    <nav data-midday-behavior="fast" />
    {/* @ts-expect-error There is no such mode. */}
    <nav data-midday-routing="query" />
  </body>
);`;

/** What the compiler has to say of one file, which is nothing if it is right. */
function typeErrors(root, file, flags) {
  const tsc = join(REPOSITORY, 'node_modules/.bin/tsc');
  const all = `--noEmit --strict --target es2022 ${flags} ${file}`.split(' ');
  return exec(root, tsc, ...all).catch(({ stdout }) => stdout);
}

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
  const installed = join(root, 'node_modules', NAME);
  const manual = readdirSync(join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));
  expect(readdirSync(join(installed, 'docs'))).toEqual(manual);
  const { globalAttributes } = JSON.parse(readFileSync(join(installed, 'html-data.json'), 'utf8'));
  expect(globalAttributes).toContainEqual({
    name: 'data-midday-behavior',
    description: expect.stringContaining('scrolls'),
    values: [{ name: 'smooth' }, { name: 'instant' }, { name: 'auto' }],
  });
  const client = `--module preserve --types ${NAME}/client`;
  writeFiles(root, { 'noReact.ts': "export { sections } from 'virtual:midday/manifest';" });
  expect(await typeErrors(root, 'noReact.ts', client)).toBe('');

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
  for (const module of ['nodenext', 'preserve'])
    expect(await typeErrors(root, 'types.ts', `--skipLibCheck --module ${module}`)).toBe('');
  for (const way of [
    `/// <reference types="${NAME}/client" />`,
    `import '${NAME}';`,
    `import '${NAME}/react';`,
  ]) {
    writeFiles(root, { 'page.tsx': usingJsx(way) });
    const flags = '--skipLibCheck --module preserve --jsx react-jsx';
    expect(await typeErrors(root, 'page.tsx', flags), way).toBe('');
  }
});
