// Measures what a page downloads. Run by itself, it prints the table in docs/performance.md.
import { resolve } from 'node:path';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { scriptFor } from '../dist/plugin/script.js';
import { bundle } from './bundle.js';

const INJECTED = {
  Wipe: 'wipe',
  'Wipe, with headless mode': 'headless',
  'Wipe, with `data-midday-auto`': 'auto-wipe',
  'Wipe, with `data-midday-shape`': 'shape-wipe',
  'Wipe, with `data-midday-only`': 'only-wipe',
  Spy: 'spy',
  'Spy and hash routing': 'spy-hash',
  'Wipe, spy and hash routing': 'wipe-spy-hash',
  'Wipe, spy and path routing': 'wipe-spy-path',
  Progress: 'progress',
  Restoration: 'restoration',
  'Every feature': 'auto-shape-only-headless-spy-path-progress-restoration',
};

const IMPORTED = {
  runtime: [
    'midday',
    'middayHeadless',
    'createSpy',
    'createSectionRouter',
    'createScrollRestoration',
  ],
  react: [
    'useMidday',
    'useScrollSpy',
    'ScrollSpy',
    'useSectionRouting',
    'ScrollManager',
    'useHeadings',
    'useScrollPosition',
  ],
  vue: ['useMidday', 'vMidday', 'useSectionRouting'],
  svelte: ['midday', 'currentSection'],
  solid: ['createMidday', 'createCurrentSection'],
};

/** Each row's label, its minified code, and its size after gzip at level 9. */
export async function measureSizes() {
  const rows = Object.entries(INJECTED).map(([label, features]) => [
    label,
    scriptFor(features.split('-')).code,
  ]);
  rows.push(['`midday.global.js`', readFileSync('dist/midday.global.js', 'utf8')]);
  for (const [entry, names] of Object.entries(IMPORTED)) {
    const path = resolve(
      'dist/runtime',
      entry === 'runtime' ? '' : `adapters/${entry}`,
      'index.js',
    );
    for (const name of names) {
      const source = `export { ${name} } from ${JSON.stringify(path)};`;
      const code = await bundle(source, {
        format: 'es',
        external: /^(react|vue|svelte|solid-js)\b/,
      });
      rows.push([`\`${name}\` from \`/${entry}\``, code]);
    }
  }
  return rows.map(([label, code]) => ({ label, code, bytes: gzipSync(code, { level: 9 }).length }));
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  for (const { label, bytes } of await measureSizes())
    console.log(`| ${label} | ${bytes.toLocaleString('en')} |`);
}
