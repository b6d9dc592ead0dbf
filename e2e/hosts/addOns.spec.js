import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { html } from '../support/pages.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { shows } from '../support/sharedSpec.js';

const MARKUP = `<div><header data-midday-auto></header><section id="black"></section>
  <section id="half" data-midday-section="lime" data-midday-shape></section><section></section></div>`;
const CSS = 'section { height: 1000px } #black { background: #000 } #half { width: 50% }';

const APPS = {
  react: {
    'app.jsx': `import { createRoot } from 'react-dom/client';
      createRoot(document.querySelector('#app')).render(${MARKUP});`,
  },
  vue: {
    'app.js': `import { createApp } from 'vue'; import Page from './Page.vue'; createApp(Page).mount('#app');`,
    'Page.vue': `<template>${MARKUP}</template>`,
  },
};

for (const [fixture, files] of Object.entries(APPS)) {
  test(`a ${fixture} component brings data-midday-auto and data-midday-shape`, async ({
    page,
    reader,
    host,
    complaints,
  }) => {
    const script = `<script type="module" src="/${Object.keys(files)[0]}"></script>`;
    const root = writeFiles(copyOf(fixture), {
      ...files,
      'vite.config.js': `import framework from '@vitejs/plugin-${fixture}'; import midday from 'vite-plugin-midday';
        export default { plugins: [framework(), midday()] };`,
      'index.html': html(`<div id="app"></div>${script}`, { css: CSS }),
    });
    expect(await run(root, 'vite build')).not.toContain('[plugin midday');
    await page.goto(await host({ folder: join(root, 'dist') }));
    await shows(reader, 'blue 80');
    await reader.scroll(970);
    await shows(reader, 'blue 30, green 50', { x: 100 });
    await shows(reader, 'blue 30, red 50');
    expect(complaints).toEqual([]);
  });
}
