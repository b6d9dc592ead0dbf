import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';
import midday from '../../dist/plugin/hosts/vite.js';
import { folderWith, removeFolders } from '../../e2e/support/folders.js';
import { createProject } from './project.ts';

afterAll(removeFolders);

const INDEX = '<div id="app"></div><script type="module" src="/main.jsx"></script>';
const PARTS = `export const Header = () => <header data-midday-element><Logo /></header>;
export const Hero = () => <section data-midday-section="dark"><Title /></section>;
export const Layout = ({ children }) => <><Header /><main>{children}</main></>;
export function Guarded() { if (isLoading) return <p>Wait</p>; return <Hero />; }
export const Tree = () => <Tree />;`;

test.each([
  ['<Layout><Hero /></Layout>', 'dark'],
  ['<StrictMode><Layout><Hero /></Layout></StrictMode>', 'dark'],
  ['<Layout><p>Text</p><Hero /></Layout>', 'default'],
  ['[<Layout><Hero /></Layout>, <Layout><Hero /><p>More</p></Layout>]', 'dark'],
  ['[<Layout><Hero /></Layout>, <Layout><p>Text</p></Layout>]', undefined],
  ['<Routes><Layout><Hero /></Layout><Layout><p>Text</p></Layout></Routes>', undefined],
  ['<Layout><Outlet /><Hero /></Layout>', undefined],
  ['<Layout>{isHome && <Hero />}</Layout>', undefined],
  ['<Layout><Guarded /></Layout>', undefined],
  ['<Layout><section data-midday-section={tone} /></Layout>', undefined],
  ['<Layout><section {...props} /></Layout>', undefined],
  ['<Layout><Tree /></Layout>', undefined],
  ['<Layout />', 'default'],
])('%s starts the header as %s', async (app, variant) => {
  const main = `import { Header, Hero, Layout, Guarded, Tree } from './parts.jsx'; render(${app});`;
  const root = folderWith({ 'index.html': INDEX, 'main.jsx': main, 'parts.jsx': PARTS });
  const resolveImport = async (source) => join(root, source);
  const project = createProject({ root, inputs: ['index.html'], options: {}, resolveImport });
  const known = await project.knownVariantsIn(join(root, 'parts.jsx'));
  expect([...known.values()]).toEqual(variant ? [variant] : []);
});

const MARKUP = '<header data-midday-element>Site</header><p data-midday-section="dark">Text</p>';

test.each([
  ['App.jsx', `export default () => <>${MARKUP}</>;`, []],
  ['App.vue', `<template>${MARKUP}</template>`, [vue()]],
  ['App.svelte', MARKUP, [svelte()]],
])('%s has the same first variant in the server and the browser', async (name, code, plugins) => {
  const root = folderWith({
    'index.html': INDEX,
    'main.jsx': `import App from './${name}'; console.log(App);`,
    [name]: code,
  });
  for (const ssr of [false, 'main.jsx']) {
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [...plugins, midday()],
      build: {
        ssr,
        write: false,
        minify: false,
        rollupOptions: { external: /^(react|vue|svelte)/ },
      },
    });
    expect(output.map((file) => file.code).join()).toMatch(/data-midday-variant\W+dark/);
  }
});
