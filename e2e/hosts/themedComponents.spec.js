// A server of the author's own making, in development, where frameworks log what they did not render.
import { writeFiles } from '../support/folders.js';
import { copyOf, expect, test } from '../support/projects.js';
import { shows } from '../support/sharedSpec.js';

const CSS = `body { margin: 0 } section { height: 1000px }
  .bar { position: fixed; inset: 0 0 auto; height: 80px; background: #f00 }
  .bar.dark { background: #00f }`;
const markupWith = (attributes) =>
  `<div><header ${attributes} data-midday-element data-midday-theme="class"></header>
  <section data-midday-section="dark"></section><section></section></div>`;

const configFor = (plugin) => `import { readFileSync } from 'node:fs';
import midday from 'vite-plugin-midday';
${plugin}
const render = (server) => void server.middlewares.use('/rendered', async (request, response) => {
  const markup = await (await server.ssrLoadModule('/server.js')).default();
  const page = await server.transformIndexHtml('/index.html', readFileSync('index.html', 'utf8'));
  response.setHeader('Content-Type', 'text/html');
  response.end(page.replace('<div id="app">', (tag) => tag + markup));
});
export default { plugins: [framework(), midday(), { name: 'render', configureServer: render }] };`;

const APPS = {
  react: {
    'vite.config.js': configFor(`import framework from '@vitejs/plugin-react';`),
    'Page.jsx': `export default function Page() { return ${markupWith('className="bar"')}; }`,
    'server.js': `import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
      import Page from './Page.jsx'; export default () => renderToString(createElement(Page));`,
    'client.js': `import { createElement } from 'react'; import { hydrateRoot } from 'react-dom/client';
      import Page from './Page.jsx'; hydrateRoot(app, createElement(Page));`,
  },
  vue: {
    'vite.config.js': configFor(`import framework from '@vitejs/plugin-vue';`),
    'Page.vue': `<template>${markupWith('class="bar"')}</template>`,
    'server.js': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
      import Page from './Page.vue'; export default () => renderToString(createSSRApp(Page));`,
    'client.js': `import { createSSRApp } from 'vue'; import Page from './Page.vue'; createSSRApp(Page).mount(app);`,
  },
  svelte: {
    'vite.config.js': configFor(
      `import { svelte as framework } from '@sveltejs/vite-plugin-svelte';`,
    ),
    'Page.svelte': markupWith('class="bar"'),
    'server.js': `import { render } from 'svelte/server'; import Page from './Page.svelte';
      export default () => render(Page).body;`,
    'client.js': `import { hydrate } from 'svelte'; import Page from './Page.svelte'; hydrate(Page, { target: app });`,
  },
};

for (const [framework, files] of Object.entries(APPS)) {
  test(`${framework}: a server renders the first theme, which hydrates quietly and comes off`, async ({
    page,
    reader,
    start,
    complaints,
  }) => {
    const body = '<div id="app"></div><script type="module" src="/client.js"></script>';
    const root = writeFiles(`${copyOf(framework)}-themed`, {
      ...files,
      'index.html': `<!doctype html><head><style>${CSS}</style></head><body>${body}</body>`,
    });
    const url = `${(await start(root, 'vite')).origin}/rendered`;
    expect(await (await fetch(url)).text()).toMatch(/<header[^>]* class="dark bar"/);

    await page.goto(url);
    await reader.scroll(970);
    await expect.poll(() => reader.column(), { timeout: 20_000 }).toBe('blue 30, red 50');
    await expect(page.locator('header').first()).toHaveClass('bar');

    // The inspector tries each variant on, to find those that look alike.
    await page.getByRole('button', { name: 'midday inspector' }).click();
    await expect(page.locator('.section').first()).toBeVisible();
    await expect(page.getByText('looks the same')).toHaveCount(0);
    await page.keyboard.press('Escape');
    await reader.scroll(0);
    await shows(reader, 'blue 80');
    expect(complaints).toEqual([]);
  });
}
