// Each host compiles a page of plain HTML that links its stylesheet, and leaves one that runs a script.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isOurScript } from '../support/requests.js';
import { isCompiled } from '../compiled/support.js';
import { writeFiles } from '../support/folders.js';
import { header, links } from '../support/pages.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { REPOSITORY } from '../support/server.js';
import { checkSite } from '../support/sharedSpec.js';

/** In characters. The full runtime is several times this. */
const SMALL = 12_000;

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

const PAGES = { 'index.html': pageWith(LINK), 'scripted/index.html': pageWith(LINK, SCRIPT) };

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
      'rollup.config.js': `import { readFileSync } from 'node:fs';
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
    files: (options) => ({
      'src/pages/index.astro': `---\nimport '../site.css';\n---\n${pageWith('')}`,
      'src/pages/scripted.astro': `---\nimport '../site.css';\n---\n${pageWith('', SCRIPT)}`,
      'src/site.css': CSS,
      'astro.config.js': `import midday from 'vite-plugin-midday/astro';
        export default { integrations: [midday(${options})], devToolbar: { enabled: false }, build: { inlineStylesheets: 'never' } };`,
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

/** The page passes the shared spec as a compiled one, with one small script. Gives that script's code. */
async function checkCompiled({ page, reader }, url) {
  const scripts = new Set();
  const note = (request) => isOurScript(request.url()) && scripts.add(request.url());
  page.on('request', note);
  await checkSite({ page, reader }, url);
  page.off('request', note);
  expect(await isCompiled(page)).toBe(true);
  expect(await reader.showsCopies()).toBe(true);
  expect([...scripts]).toHaveLength(1);
  const code = await (await fetch([...scripts][0])).text();
  expect(code.length).toBeLessThan(SMALL);
  return code;
}

async function checkFull({ page, reader }, url) {
  await checkSite({ page, reader }, url);
  await expect(page.locator('[data-midday-fallback]')).toHaveCount(0);
}

const linesOn = (output) => output.match(/Compiled \d+ of .*/g);

for (const [name, { build, dev, files }] of Object.entries(HOSTS)) {
  test(`${name} compiles the page with no script, and says what keeps the other${dev ? ', and dev shows the same' : ''}`, async ({
    page,
    reader,
    host,
    start,
    complaints,
  }) => {
    test.slow();
    const root = projectWith(files('{}'));
    expect(linesOn(await run(root, build))).toEqual([
      expect.stringMatching(
        /^Compiled 1 of 2 annotated pages\. For 1 more, .* scripts .*"compile: true"/,
      ),
    ]);
    const built = await host({ folder: join(root, 'dist') });
    const shipped = await checkCompiled({ page, reader }, `${built}/`);
    await expect(page.locator('link[rel=stylesheet]:not([data-midday-generated])')).toHaveCount(1);
    await checkFull({ page, reader }, `${built}/scripted/`);

    if (dev) {
      const { origin } = await start(root, dev);
      expect(await checkCompiled({ page, reader }, `${origin}/`)).toBe(shipped);
      await checkFull({ page, reader }, `${origin}/scripted/`);
    }
    expect(complaints).toEqual([]);
  });

  test(`${name} compiles the page with a script too, once that is vouched for`, async ({
    page,
    reader,
    host,
  }) => {
    const root = projectWith(files('{ compile: true }'));
    expect(linesOn(await run(root, build))).toEqual(['Compiled 2 of 2 annotated pages.']);
    await checkCompiled(
      { page, reader },
      `${await host({ folder: join(root, 'dist') })}/scripted/`,
    );
    await expect(page).toHaveTitle('Scripted');
  });
}

test('the build does not point to the option where it would not help', async () => {
  const files = HOSTS.Vite.files('{}');
  files['scripted/index.html'] = files['scripted/index.html'].replace('</header>', '<input>$&');
  expect(linesOn(await run(projectWith(files), 'vite build'))).toEqual([
    'Compiled 1 of 2 annotated pages.',
  ]);
});
