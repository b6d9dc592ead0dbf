// One site of two pages, under each router and scroll library.
import { join } from 'node:path';
import { bundle } from '../../scripts/bundle.js';
import { filesIn, folderWith } from '../support/folders.js';
import { header, html, links, onePager, sections } from '../support/pages.js';
import { run } from '../support/projects.js';
import { REPOSITORY } from '../support/server.js';

export const FIVE = { a: 900, b: 900, c: 900, d: 900, e: 900 };
const OTHER = { x: 1500, y: 1500, z: 1500 };

export const library = (path) => `<script src="/@/node_modules/${path}"></script>`;

const onLoad = (code) => `<script>addEventListener('DOMContentLoaded', () => ${code})</script>`;

function pagesWith(head, css) {
  const nav = '<a id="two" href="/two/">two</a><a id="deep" href="/two/#y">deep</a>';
  return {
    'index.html': onePager(FIVE, { head, css, nav }),
    'two/index.html': onePager(OTHER, { head, css }),
  };
}

async function astro() {
  const head = '<ClientRouter />';
  // Longer than the default, so that a visit that acts before its end fails on any machine.
  const css = '::view-transition-group(root) { animation-duration: 0.6s }';
  const pages = Object.entries(pagesWith(head, css)).map(([name, page]) => [
    `src/pages/${name.replace('.html', '.astro')}`,
    `---\nimport { ClientRouter } from 'astro:transitions';\n---\n${page.replace('<style', '$& is:inline')}`,
  ]);
  const root = folderWith(
    { ...Object.fromEntries(pages), 'package.json': '{ "type": "module" }' },
    join(REPOSITORY, 'tmp'),
  );
  await run(root, 'astro build');
  return filesIn(join(root, 'dist'));
}

/** `app` makes `App` from `One` and `Two`, and imports `Link`. `to(path, id)` gives a link's props. */
async function reactSite(app) {
  const code = await bundle(
    `
    import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    const page = (heights, ...more) => () => [
      h('header', { 'data-midday-element': '' },
        ...Object.keys(heights).map((id) => h('a', { href: '#' + id }, id)), ...more),
      h('main', null, ...Object.entries(heights).map(([id, height]) =>
        h('section', { id, key: id, style: { height } }))),
    ];
    const link = (id, ...place) => h(Link, { id, ...to(...place) }, id);
    const One = () => page(${JSON.stringify(FIVE)},
      link('two', '/two/'), link('deep', '/two/', 'y'), link('own', '/', 'e'))();
    const Two = page(${JSON.stringify(OTHER)});
    ${app}
    createRoot(document.getElementById('app')).render(h(App));`,
    { format: 'es' },
  );
  const shell = (heights) =>
    html(
      `<div id="app">${header(links(...Object.keys(heights))) + sections(heights)}</div><script type="module" src="/app.js"></script>`,
    );
  return { 'app.js': code, 'index.html': shell(FIVE), 'two/index.html': shell(OTHER) };
}

const tanstack = (scrollRestoration) => () =>
  reactSite(`
    import { createRootRoute, createRoute, createRouter, Link, RouterProvider } from '@tanstack/react-router';
    const to = (to, hash) => ({ to, hash });
    const root = createRootRoute();
    const routeTree = root.addChildren([['/', One], ['/two', Two]].map(([path, component]) =>
      createRoute({ getParentRoute: () => root, path, component })));
    const router = createRouter({ routeTree, trailingSlash: 'preserve', scrollRestoration: ${scrollRestoration} });
    window.setQuery = (query) => router.navigate({ href: '/' + query, resetScroll: false });
    window.loads = 0;
    router.subscribe('onBeforeLoad', () => window.loads++);
    const App = () => h(RouterProvider, { router });`);

const BUILDERS = {
  'no router': () => pagesWith(''),
  Turbo: () => pagesWith(library('@hotwired/turbo/dist/turbo.es2017-umd.js')),
  swup: () =>
    pagesWith(
      library('swup/dist/Swup.umd.js') +
        onLoad(`new Swup({ containers: ['header', 'main'], animationSelector: false })`),
    ),
  Lenis: () =>
    pagesWith(
      library('lenis/dist/lenis.min.js') +
        onLoad('new Lenis({ autoRaf: true, anchors: true, duration: 0.3 })'),
    ),
  "Astro's router": astro,
  'TanStack Router': tanstack(false),
  'TanStack Router with its restoration': tanstack(true),
  'React Router': () =>
    reactSite(`
      import { createBrowserRouter, Link, Outlet, RouterProvider, ScrollRestoration } from 'react-router';
      const to = (path, id) => ({ to: id ? path + '#' + id : path });
      const router = createBrowserRouter([{
        Component: () => [h(Outlet), h(ScrollRestoration)],
        children: [{ path: '/', Component: One }, { path: '/two', Component: Two }],
      }]);
      window.setQuery = (query) => router.navigate(query, { preventScrollReset: true });
      const App = () => h(RouterProvider, { router });`),
};

export const SITES = Object.keys(BUILDERS);

const built = {};

/** The site's files, before our build. */
export const siteUnder = (name) => (built[name] ??= BUILDERS[name]());
