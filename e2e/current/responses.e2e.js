// What a host sends besides an ordinary page, and pages that are served in unusual ways.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { checkSite, shows } from '../support/sharedSpec.js';
import { copyOf, run } from './commands.js';
import { HOSTS } from './hosts.js';
import { expect, test, untilServed } from './test.js';

const hostNamed = (wanted) => HOSTS.find(({ name }) => name === wanted);

const LINKS = [...'abcd'].map((id) => `<a href="#${id}">${id}</a>`).join('');
const SECTIONS = `<main>
  <section id="a" data-midday-section="dark"><img alt="" /><h2>Alpha</h2></section>
  <section id="b"></section>
  <section id="c" data-midday-section="dark"></section>
  <section id="d"></section>
</main>`;
const DOCUMENT = `<!doctype html><header data-midday-element>${LINKS}</header>${SECTIONS}`;

const astroPage = (header, code = '') => `---
import Header from '../Header.astro';
import Links from '../Links.astro';
import '../../../common/site.css';
${code}
---
<html lang="en">
  <head><meta charset="utf-8" /><link rel="icon" href="data:," /></head>
  <body>${header}${SECTIONS}</body>
</html>`;

const ISLANDS = {
  'src/Header.astro': `---
import { Nav } from '../../../astro/src/components/Nav.jsx';
---
<header data-midday-element><Nav client:load /></header>`,
  'src/Links.astro': `<nav>${LINKS}</nav>`,
  'src/pages/built-island.astro': astroPage(
    '<Header server:defer />',
    'export const prerender = true;',
  ),
  'src/pages/built-links.astro': astroPage(
    '<header data-midday-element><Links server:defer /></header>',
    'export const prerender = true;',
  ),
};

const ON_DEMAND = {
  ...ISLANDS,
  'src/pages/island.astro': astroPage('<Header server:defer />'),
  'src/pages/alpine.astro': astroPage(
    '<header @scroll.window="top = scrollY < 50" data-midday-element><Links /></header>',
  ),
  'src/pages/range.js': `const body = ${JSON.stringify(DOCUMENT)};
export const GET = () => new Response(body, {
  status: 206,
  headers: { 'content-type': 'text/html', 'content-range': \`bytes 0-\${body.length - 1}/9000\` },
});`,
  'src/pages/zipped.js': `import { gzipSync } from 'node:zlib';
export const GET = () => new Response(gzipSync(${JSON.stringify(DOCUMENT)}), {
  headers: { 'content-type': 'text/html', 'content-encoding': 'gzip' },
});`,
  'src/middleware.js': `export async function onRequest({ url, isPrerendered }, next) {
  const response = await next();
  if (isPrerendered || !url.searchParams.has('strict')) return response;
  const nonce = crypto.randomUUID();
  const html = (await response.text()).replaceAll('<script', \`<script nonce="\${nonce}"\`);
  const policy = \`script-src 'nonce-\${nonce}' 'strict-dynamic'\`;
  return new Response(html, {
    headers: { 'content-type': 'text/html', 'content-security-policy': policy },
  });
}`,
};

for (const mode of ['built', 'dev']) {
  test(`Astro's endpoints, nonces and server islands: ${mode}`, async ({
    page,
    reader,
    launch,
    complaints,
  }) => {
    const host = hostNamed('Astro, on demand');
    const root = writeFiles(copyOf('current/astro'), ON_DEMAND);
    if (mode === 'built') expect(await run(root, host.build)).not.toContain('matches no id');
    const { origin } = await launch(root, mode === 'built' ? host.serve : host.dev);
    await untilServed(origin, '<h2>Alpha');

    for (const path of ['range', 'zipped'])
      expect(await (await fetch(`${origin}/${path}`)).text()).toBe(DOCUMENT);
    await page.addInitScript('window.effects = 0');
    for (const path of ['alpine?strict', 'island?strict', 'built-island/', 'built-links/'])
      await test.step(path, () => checkSite({ page, reader }, `${origin}/${path}`));
    expect(complaints).toEqual([]);
  });
}

test('Astro: with no page on demand, a server island has the options on each route', async ({
  page,
  reader,
  launch,
}) => {
  const host = hostNamed('Astro, on demand');
  const routed = (next) =>
    astroPage(
      `<Header server:defer /><a id="next" href="/${next}/" style="position:fixed;bottom:0">${next}</a>`,
      "import { ClientRouter } from 'astro:transitions';",
    ).replace('</head>', '<ClientRouter /></head>');
  const root = writeFiles(copyOf('current/astro'), {
    ...ISLANDS,
    'src/pages/one.astro': routed('two'),
    'src/pages/two.astro': routed('one'),
    'static.config.js': `import react from '@astrojs/react';
import midday from 'vite-plugin-midday/astro';
import config from './server.config.js';
const integrations = [react(), midday({ activeClass: 'here' })];
export default { ...config, integrations, output: 'static' };`,
  });
  rmSync(join(root, 'src/pages/slow.astro'));
  await run(root, 'astro build --config static.config.js');
  const { origin } = await launch(root, host.serve);
  await page.goto(`${origin}/one/`);
  await page.evaluate(() => (window.isSameDocument = true));
  for (const next of ['two', 'one']) {
    await expect(page.locator('#next')).toHaveText(next);
    await expect(page.locator('header a[href="#a"]').first()).toHaveClass('here');
    await shows(reader, 'blue 80');
    await expect(page.locator('header + #next')).toHaveCount(1);
    await reader.click('#next');
  }
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
});

test('Nuxt: a site with no app.vue opens in its first variant', async ({ launch }) => {
  const host = hostNamed('Nuxt');
  const root = writeFiles(copyOf('current/nuxt'), {
    'app/pages/index.vue': '<template><div><SiteHeader /><HomeSections /></div></template>',
  });
  rmSync(join(root, 'app/app.vue'));
  await run(root, host.build);
  const { origin } = await launch(root, host.serve);
  expect(await (await fetch(origin)).text()).toMatch(
    /<div><\/div>.*<header data-midday-variant="dark"/,
  );
});
