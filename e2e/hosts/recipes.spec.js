// The themes of docs/guide.md, built from the page's own text with the real libraries.
import { join } from 'node:path';
import { blocksUnder, filesUnder, projectOf } from '../support/manual.js';
import { expect, run, test } from '../support/projects.js';
import { readerOf } from '../support/reader.js';
import { shows } from '../support/sharedSpec.js';

const PAGE = 'docs/guide.md';
const CONFIG = filesUnder('README.md', 'vite-plugin-midday')['vite.config.js'];
const TAILWIND = 'Tailwind 4';
const HEADER = ':is(header, nav):not([data-midday-copy])';

/** What `<html>` has on a site in this theme, as each library's usual switcher writes it. */
const bootstrap = (theme) => `data-bs-theme="${theme}"`;
const nextThemes = (theme) => `class="${theme}" style="color-scheme: ${theme}"`;
const themeChange = (theme) => `data-theme="${theme}"`;

/** `needs` are the recipes that it builds on. */
const RECIPES = [
  { name: 'Bootstrap 5.3', dark: '33,37,41', switcher: bootstrap },
  { name: TAILWIND, dark: 'black', switcher: nextThemes },
  { name: 'shadcn/ui', needs: [TAILWIND], dark: '10,10,10', switcher: nextThemes },
  { name: 'daisyUI', needs: [TAILWIND], dark: '29,35,42', switcher: themeChange },
];

/** The recipe's page, and others made from it. */
function pagesFrom(page, switcher) {
  const inTheme = (theme) => page.replace('<link', `<html ${switcher(theme)}><link`);
  return {
    'index.html': page,
    'light-site.html': inTheme('light'),
    'dark-site.html': inTheme('dark'),
    'opens-dark.html': page.replace(
      '<section',
      '<section data-midday-section="dark" style="height: 100vh"></section><section',
    ),
  };
}

async function build({ name, needs = [], switcher }) {
  const headings = [...needs, name];
  const files = Object.assign({}, ...headings.map((each) => filesUnder(PAGE, each)));
  const packages = headings
    .flatMap((each) => blocksUnder(PAGE, each))
    .flatMap((code) => /^npm install (.+)/.exec(code)?.[1].split(' ') ?? []);
  const pages = pagesFrom(files['index.html'], switcher);
  const root = projectOf(
    {
      'vite.config.js': CONFIG,
      ...files,
      ...pages,
      'pages.config.js': `import config from './vite.config.js';
        export default { ...config, build: { rollupOptions: { input: ${JSON.stringify(Object.keys(pages))} } } };`,
    },
    packages,
  );
  expect(await run(root, 'vite build --config pages.config.js')).not.toContain('[plugin midday');
  return join(root, 'dist');
}

for (const recipe of RECIPES) {
  test(`the recipe for ${recipe.name} shows each strip in its theme`, async ({
    browser,
    page,
    reader,
    host,
    complaints,
  }) => {
    const { name, dark } = recipe;
    const origin = await host({ folder: await build(recipe) });
    const inkOf = (each) =>
      each.evaluate((header) => getComputedStyle(header.querySelector('a')).color);
    async function checkBoundary(path, above, below) {
      await page.goto(origin + path);
      await shows(reader, `${above} 50`, { to: 50 });
      const ink = await inkOf(page.locator(HEADER));
      await reader.scroll(680);
      await shows(reader, `${above} 20, ${below} 30`, { to: 50 });
      await expect.poll(() => inkOf(page.locator(HEADER))).not.toBe(ink);
      return [ink, await inkOf(page.locator(HEADER))];
    }

    const inks = await checkBoundary('/', 'white', dark);
    if (name === 'daisyUI') {
      await reader.scroll(1380);
      await shows(reader, `${dark} 20, 236,227,202 30`, { to: 50 });
    }
    for (const path of ['/light-site.html', '/dark-site.html'])
      expect(await checkBoundary(path, 'white', dark), path).toEqual(inks);
    await checkBoundary('/opens-dark.html', dark, 'white');

    const still = await browser.newPage({ javaScriptEnabled: false });
    await still.goto(`${origin}/opens-dark.html`);
    const { data } = await readerOf(still).picture({ x: 900, y: 10, width: 1, height: 1 });
    expect(data.subarray(0, 3).join()).toBe(dark === 'black' ? '0,0,0' : dark);
    await still.close();
    expect(complaints).toEqual([]);
  });
}
