import { SourceMap } from 'node:module';
import { build, createLogger } from 'vite';
import { afterAll, expect, test } from 'vitest';
import midday from '../../dist/plugin/hosts/vite.js';
import { folderWith, removeFolders } from '../../e2e/support/folders.js';
import { createProject } from './project.ts';
import { componentPlugins } from './componentPlugins.ts';

afterAll(removeFolders);

const INDEX = '<div id="app"></div><script type="module" src="/main.jsx"></script>';

/** Builds an app with Vite, and gives its page, its code and the warnings. */
async function built(files, options) {
  const warnings = [];
  const { output } = await build({
    root: folderWith({ 'index.html': INDEX, ...files }),
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: (message) => warnings.push(message) },
    plugins: [midday(options)],
    build: { write: false, minify: false, rollupOptions: { external: /^react/ } },
  });
  const byName = Object.fromEntries(
    output.map(({ fileName, source, code }) => [fileName, source ?? code]),
  );
  return { files: byName, code: output.map((file) => file.code).join(), warnings };
}

function surveyOf(files) {
  const root = folderWith({ 'index.html': INDEX, ...files });
  const resolveImport = async (source, importer) => new URL(source, `file://${importer}`).pathname;
  return createProject({ root, inputs: ['index.html'], options: {}, resolveImport }).survey(
    'index.html',
  );
}

const transform = (code, file = '/app/Header.tsx') =>
  componentPlugins({ options: {}, usesRefs: true })[0].transform.handler.call({}, code, file);

test('the manifest follows the order of rendering, through imports, re-exports, slots and lazy components', async () => {
  const { manifest } = await surveyOf({
    'main.jsx': `import { Last, Frame } from './parts.js'; import First from './First.tsx';
      const Lazy = lazy(() => import('./Lazy.jsx')); const pages = import.meta.glob('./more/*.jsx');
      const Local = () => <section id="local" />;
      render(<Frame><First /><Local /><Lazy /><Last /></Frame>);`,
    'parts.js': "export * from './Frame.jsx'; export { default as Last } from './Last.jsx';",
    'Frame.jsx':
      'export const Frame = ({ children }) => <><section id="frame" data-midday-section="dark">{children}</section><section id="foot" /></>;',
    'First.tsx':
      'export default function First<T,>(_: T) { return <section id="first"><h2>Fish &amp;\n  chips</h2></section>; }',
    'Last.jsx':
      'const Last = () => <section id={"last"} data-midday-section={tone} />; export default memo(Last);',
    'Lazy.jsx': 'export default () => <section id="lazy" />;',
    'more/Extra.jsx': 'export default () => <section id="extra" />;',
    'Unused.jsx': 'export default () => <section id="unused" />;',
  });
  expect(manifest.sections.map(({ id, parent }) => `${parent ?? ''}/${id}`)).toEqual([
    '/frame',
    'frame/first',
    'frame/local',
    'frame/lazy',
    'frame/last',
    '/foot',
    '/extra',
  ]);
  expect(manifest.sections[1].title).toBe('Fish & chips');
  expect(manifest.sections[4].variant).toBeNull();
});

test('Vue and Svelte files reach the manifest and are checked too', async () => {
  const { manifest, diagnostics } = await surveyOf({
    'main.jsx': "import './App.vue'; import './App.svelte';",
    'App.vue': `<script setup>import PartOne from './Part.vue'</script>\n<template><section id="v1" v-if="a" /><section id="v1" v-else /><part-one /><p data-midday-secton="x" /></template>`,
    'Part.vue': '<template><section id="v2" :data-midday-section="tone" /></template>',
    'App.svelte':
      '{#if a}<section id="s1" data-midday-section="dark"></section>{/if}\n<p data-midday-section=""></p><style lang="scss">$a: 1;</style>',
  });
  expect(manifest.sections.map(({ id, variant }) => `${id} ${variant}`)).toEqual([
    'v1 null',
    'v2 null',
    's1 dark',
  ]);
  expect(
    diagnostics.map(({ file, line, column }) => `${file.split('/').at(-1)}:${line}:${column}`),
  ).toEqual(['App.svelte:2:4', 'App.vue:2:80']);
});

const HEADER =
  'export const Header = () => (\n  <header className="bar" data-midday-element><a href="#pricng">Price</a></header>\n);';
const appWith = (sections, header = HEADER) => ({
  'main.jsx': `import { Header } from './Header.jsx'; console.log(<><Header />${sections}</>);`,
  'Header.jsx': header,
});

test('a warning points at the JSX line, across modules', async () => {
  const { warnings } = await built(appWith('<section id="pricing" />'));
  expect(warnings).toEqual([
    expect.stringContaining(
      'Header.jsx:2:50  Link "#pricng" matches no id on this page. Did you mean "#pricing"?',
    ),
  ]);
});

test.each([
  '<section id={name} />',
  '<section {...props} />',
  '<div dangerouslySetInnerHTML={post} />',
  '{a ? <section id="pricng" /> : <section id="pricng" data-midday-section={tone} />}',
  '<Box id="pricng" data-midday-target={names} />',
])('there is no warning where %s makes the answer unknowable', async (sections) => {
  expect((await surveyOf(appWith(sections))).diagnostics).toEqual([]);
});

test('a header in the page may link to sections in components that are not annotated', async () => {
  const { files, warnings } = await built({
    'index.html': `<header data-midday-element><a href="#a">a</a></header>${INDEX}`,
    'main.jsx': 'console.log(<section id="a" />);',
  });
  expect(warnings).toEqual([]);
  expect(files['index.html']).toContain('data-midday-script');
});

test('in path mode, a section in a component gets a page', async () => {
  const sections = '<section id="pricng" data-midday-section="dark" />';
  const { files } = await built(appWith(sections), { routing: { mode: 'path' } });
  expect(files['pricng/index.html']).toContain('rel="canonical"');
});

test('an app gets only the features that its components use', async () => {
  const { code } = await built(
    appWith('', 'export const Header = () => <header data-midday-element>Logo</header>;'),
  );
  expect([
    /midday:change/.test(code),
    /aria-current|sessionStorage|replaceState/.test(code),
  ]).toEqual([true, false]);
});

test('the manifest can be imported', async () => {
  const { code } = await built({
    'main.jsx': `import { sections } from 'virtual:midday/manifest'; console.log(sections, <p id="a" data-midday-section="dark" aria-label="Title" />);`,
  });
  expect(code).toMatch(/"title": "Title"/);
});

test('the source map leads back to the original column', () => {
  const { code, map } = transform(
    `'use client';\nconst a = <header ref={ref} data-midday-element>{marker}</header>;`,
  );
  const [first, line] = code.split('\n');
  expect(first).toBe("'use client';");
  expect(new SourceMap(JSON.parse(map)).findEntry(1, line.indexOf('marker'))).toMatchObject({
    originalLine: 1,
    originalColumn: 49,
  });
});

test('a syntax error, a mere mention and a section alone are left untouched', () => {
  for (const code of [
    'const a = <header data-midday-element>;',
    'const a = <p title="data-midday-spy">data-midday-element</p>;',
    'const a = <p data-midday-section="dark" />;',
  ]) {
    expect(transform(code)).toBeNull();
  }
});

test('a build with no page and no annotated component says which entry points to use', async () => {
  const warnings = [];
  const root = folderWith({ 'main.js': 'console.log(1)' });
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: (message) => warnings.push(message) },
    plugins: [midday()],
    build: { write: false, rollupOptions: { input: `${root}/main.js` } },
  });
  expect(warnings).toEqual([
    expect.stringMatching(/No page passes through.*vite-plugin-midday\/html.*midday <dir>/),
  ]);
});
