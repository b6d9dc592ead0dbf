// Each host compiles a page that links its stylesheet, with a script or without, and says why it leaves another.
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { isOurScript } from '../support/requests.js';
import { isCompiled } from '../compiled/support.js';
import { writeFiles } from '../support/folders.js';
import { header, links } from '../support/pages.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { REPOSITORY } from '../support/server.js';
import { checkSite } from '../support/sharedSpec.js';

const CSS = readFileSync(join(REPOSITORY, 'fixtures/shared/site.css'), 'utf8');
const LINK = '<link rel="stylesheet" href="/site.css">';
const SCRIPT = '<script>document.title = "Scripted"</script>';

const pageWith = (head, after = '') => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Plain</title><link rel="icon" href="data:,">${head}</head><body>
${header(links('a', 'b', 'c', 'd'))}
<main>
<section id="a" data-midday-section="dark"><h2>Alpha</h2></section><section id="b"><h2>Beta</h2></section>
<section id="c" data-midday-section="dark"><h2>Gamma</h2></section><section id="d"><h2>Delta</h2></section>
</main>${after}</body></html>`;

const declined = (page) => page.replace('</header>', '<canvas hidden></canvas>$&');

const PAGES = {
  'index.html': pageWith(LINK),
  'scripted/index.html': pageWith(LINK, SCRIPT),
  'full/index.html': declined(pageWith(LINK)),
};

/** `files` gives a project whose plugin has these options. */
const HOSTS = {
  Vite: {
    build: 'vite build',
    dev: 'vite',
    files: (options) => ({
      ...PAGES,
      'site.css': CSS,
      'vite.config.js': `import midday from 'vite-plugin-midday';
        const input = ${JSON.stringify(Object.keys(PAGES))};
        export default { plugins: [midday(${options})], build: { rollupOptions: { input } } };`,
    }),
  },
  Rollup: {
    build: 'rollup -c',
    files: (options) => ({
      ...PAGES,
      'site.css': CSS,
      'main.js': 'export const name = "site";',
      'rollup.config.js': `import { readFileSync, renameSync } from 'node:fs';
        import html from '@rollup/plugin-html';
        import midday from 'vite-plugin-midday/rollup';
        const read = (file) => readFileSync(file, 'utf8');
        const pages = ${JSON.stringify(Object.keys(PAGES))}.map((fileName) => html({ fileName, template: () => read(fileName) }));
        const css = { name: 'css', buildStart() { this.emitFile({ type: 'asset', fileName: 'site.css', source: read('site.css') }); } };
        export default { input: 'main.js', output: { dir: 'dist' }, plugins: [midday(${options}), css, ...pages] };`,
    }),
  },
  Astro: {
    build: 'astro build',
    dev: 'astro dev',
    files: (options, build = {}) => ({
      'src/pages/index.astro': `---\nimport '../site.css';\n---\n${pageWith('')}`,
      'src/pages/scripted.astro': `---\nimport '../site.css';\n---\n${pageWith('', SCRIPT)}`,
      'src/pages/full.astro': `---\nimport '../site.css';\n---\n${declined(pageWith(''))}`,
      'src/site.css': CSS,
      'astro.config.js': `import midday from 'vite-plugin-midday/astro';
        export default { integrations: [midday(${options})], devToolbar: { enabled: false }, build: ${JSON.stringify({ inlineStylesheets: 'never', ...build })} };`,
    }),
  },
  Eleventy: {
    build: 'eleventy',
    dev: 'eleventy --serve',
    files: (options) => ({
      ...PAGES,
      'site.css': CSS,
      'eleventy.config.js': `import midday from 'vite-plugin-midday/eleventy';
        export default function (eleventy) {
          eleventy.addPlugin(midday, ${options});
          eleventy.addPassthroughCopy('site.css');
          return { dir: { output: 'dist' } };
        }`,
    }),
  },
};

const projectWith = (files) => writeFiles(copyOf('compiled'), files);

/** The page passes the shared spec as a compiled one, and never fetches the full runtime. Gives that script's code. */
async function checkCompiled({ page, reader }, url) {
  const scripts = new Set();
  const note = (request) => isOurScript(request.url()) && scripts.add(request.url());
  page.on('request', note);
  await checkSite({ page, reader }, url);
  page.off('request', note);
  expect(await isCompiled(page)).toBe(true);
  expect(await reader.showsCopies()).toBe(true);
  expect([...scripts]).toHaveLength(1);
  return (await fetch([...scripts][0])).text();
}

async function checkFull({ page, reader }, url) {
  await checkSite({ page, reader }, url);
  await expect(page.locator('[data-midday-fallback]')).toHaveCount(0);
}

const SUMMARY =
  /Compiled 2 of 3 annotated pages\. Gzipped, midday adds [\d. to]+ kB to a compiled page, and [\d.]+ kB to a page with the full runtime\./;

for (const [name, { build, dev, files }] of Object.entries(HOSTS)) {
  test(`${name} compiles a page with its script, and reports what keeps another${dev ? ', and dev shows the same' : ''}`, async ({
    page,
    reader,
    host,
    start,
    complaints,
  }) => {
    test.slow();
    const root = projectWith(files('{ report: true }'));
    const output = await run(root, build);
    expect(output).toMatch(SUMMARY);
    expect(output).toMatch(/scripted\/index\.html {2}compiled, [\d.]+ kB/);
    expect(output).toMatch(
      /full\/index\.html {2}full runtime, .* would save [\d.]+ kB.*\n.*<canvas>/,
    );
    // Astro's pages are generated.
    expect(output.includes('(full/index.html:3:1)')).toBe(name !== 'Astro');

    const built = await host({ folder: join(root, 'dist') });
    const shipped = await checkCompiled({ page, reader }, `${built}/`);
    await expect(page.locator('link[rel=stylesheet]:not([data-midday-generated])')).toHaveCount(1);
    await checkCompiled({ page, reader }, `${built}/scripted/`);
    await expect(page).toHaveTitle('Scripted');
    await checkFull({ page, reader }, `${built}/full/`);

    if (dev) {
      const { origin } = await start(root, dev);
      expect(await checkCompiled({ page, reader }, `${origin}/`)).toBe(shipped);
      await checkCompiled({ page, reader }, `${origin}/scripted/`);
      await checkFull({ page, reader }, `${origin}/full/`);
    }
    expect(complaints).toEqual([]);
  });
}

/** The build writes copies only if it has read all of the page's CSS. */
const hasWrittenCopies = (root) =>
  readFileSync(join(root, 'dist/index.html'), 'utf8').includes('data-midday-windows');

test("under Eleventy's pathPrefix, a page's stylesheet is read", async ({ page, reader, host }) => {
  const files = HOSTS.Eleventy.files('{}');
  files['index.html'] = files['index.html'].replace('/site.css', '{{ "/site.css" | url }}');
  const root = projectWith(files);
  await run(root, 'eleventy --pathprefix=project');
  expect(hasWrittenCopies(root)).toBe(true);
  renameSync(join(root, 'dist'), join(root, 'project'));
  await checkCompiled({ page, reader }, `${await host({ folder: root })}/project/`);
});

test("under Astro's assetsPrefix, a page's stylesheet is read, and our files are with the other assets", async ({
  page,
  reader,
  host,
}) => {
  const root = projectWith({});
  const folder = join(root, 'dist');
  const headers = { 'Access-Control-Allow-Origin': '*' };
  const assetsPrefix = `${await host({ folder: root, headers })}/dist`;
  await run(writeFiles(root, HOSTS.Astro.files('{}', { assetsPrefix })), 'astro build');
  expect(hasWrittenCopies(root)).toBe(true);
  const urls = readFileSync(join(folder, 'index.html'), 'utf8').match(/[^"]*\/midday-[^"]*/g);
  expect(urls.map((url) => url.replace(/\/midday-.*\./, ' '))).toEqual(
    ['css', 'js', 'js'].map((extension) => `${assetsPrefix}/_astro ${extension}`),
  );
  await checkCompiled({ page, reader }, `${await host({ folder })}/`);
});
