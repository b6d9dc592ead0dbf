import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { block, header, html } from '../support/pages.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import {
  checkStrips,
  CSS,
  INLINE_LOGOS,
  LOGO,
  LOGOS,
  pageWith,
  PICTURES,
  SECTIONS,
} from './logos.js';

const STRICT = { 'Content-Security-Policy': "default-src 'self'" };
const PLAIN_SCRIPT = '<script src="/@/dist/midday.global.js"></script>';

for (const [name, after, raw] of [
  ['built', '', false],
  ['with the plain script', PLAIN_SCRIPT, true],
]) {
  test(`each strip shows its own children, and an unnamed variant the default's: ${name} @main${raw ? ' @oneKind' : ''}`, async ({
    open,
    reader,
  }) => {
    await open({ ...PICTURES, 'index.html': pageWith(LOGOS, after) }, { raw });
    await checkStrips(reader);
  });
}

test('mid-wipe, the header is read once, and its logo takes a click in either strip @noWebKit', async ({
  open,
  page,
  reader,
}) => {
  await open({ ...PICTURES, 'index.html': pageWith(LOGOS) });
  await reader.scroll(970);
  await expect(page.getByRole('link', { name: 'Home' })).toHaveCount(1);
  await page.evaluate(() => {
    window.clicks = [];
    addEventListener('click', (event) => {
      event.preventDefault();
      clicks.push(event.target.closest('a').pathname);
    });
  });
  for (const y of [10, 70]) await page.mouse.click(50, y);
  expect(await page.evaluate(() => clicks)).toEqual(['/', '/']);
});

test('the focus passes to the child that is swapped in, and Tab goes on from there', async ({
  open,
  page,
  reader,
}) => {
  const group = (name) =>
    `<p data-midday-only="${name}"><button>1 ${name}</button><button>2 ${name}</button></p>`;
  await open(pageWith(`${group('default')}${group('dark')}<button>last</button>`));
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  for (let count = 2; count--;) await page.keyboard.press('Tab');
  expect(await focused()).toBe('2 default');
  await reader.scroll(1500);
  expect([await focused(), await reader.y()]).toEqual(['2 dark', 1500]);
  await page.keyboard.press('Tab');
  expect(await focused()).toBe('last');
});

for (const [name, child, css] of [
  ['a lazy image', '<img loading="lazy" decoding="async" src="cyan.svg?delay=300" alt="">'],
  [
    'a source set',
    '<picture><source srcset="cyan.svg?delay=300 1x"><img loading="lazy" src="yellow.svg" alt=""></picture>',
  ],
  [
    'a background',
    '<p></p>',
    'p { height: 80px; width: 100px; background: url(cyan.svg?delay=300) }',
  ],
  [
    'generated content',
    '<p></p>',
    'p::before { display: block; content: url(cyan.svg?delay=300) }',
  ],
]) {
  test(`${name} is there at its first wipe${css ? '' : ' @webkit'}`, async ({
    open,
    page,
    reader,
  }) => {
    const content = `<img data-midday-only="default" src="yellow.svg" alt=""><div data-midday-only="dark">${child}</div>`;
    const far = html(header(content) + block(9000) + block(2000, 'dark'), {
      css: `${CSS} p { margin: 0 } ${css ?? ''}`,
    });
    await open({ ...PICTURES, 'index.html': far });
    // The file has come before any scroll. WebKit lists a lazy image before it has even asked for it.
    await page.waitForFunction(
      () =>
        performance.getEntriesByType('resource').some((entry) => entry.name.includes('cyan')) &&
        document.querySelector('[data-midday-only=dark] img')?.complete !== false,
    );
    await reader.scroll(8950);
    expect(await reader.column(LOGO)).toBe('yellow 50, cyan 30');
    await reader.scroll(9500);
    expect(await reader.column(LOGO)).toBe('cyan 80');
  });
}

test('an inline SVG keeps its gradient and its clip while the original is hidden @noWebKit', async ({
  open,
  page,
  reader,
}) => {
  await open(pageWith(INLINE_LOGOS));
  await checkStrips(reader);
  await expect(page.getByRole('img')).toHaveCount(1);
});

test('children that come late, or change their variants, are followed @full @scripted', async ({
  open,
  page,
  reader,
}) => {
  await open({ ...PICTURES, 'index.html': pageWith(LOGOS) });
  await page.evaluate(() =>
    document
      .querySelector('header')
      .insertAdjacentHTML('beforeend', '<img data-midday-only="lime" src="cyan.svg" alt="">'),
  );
  await reader.handOver();
  expect(await reader.column({ x: 150 })).toBe('red 80');
  await reader.scroll(3500);
  expect([await reader.column(LOGO), await reader.column({ x: 150 })]).toEqual([
    'cyan 80',
    'green 80',
  ]);
  await page.evaluate(() => (document.querySelector('header > img').dataset.middayOnly = 'other'));
  expect(await reader.column(LOGO)).toBe('yellow 80');
});

test('the first paint is right with scripts off, under a strict content policy @chromium', async ({
  browser,
  open,
  start,
}) => {
  const files = {
    ...PICTURES,
    'index.html': `<!doctype html><head><link rel="stylesheet" href="site.css"></head>${header(LOGOS)}<section data-midday-section="dark"></section>`,
    'site.css': CSS,
  };
  const root = writeFiles(join(copyOf('html'), 'only'), {
    ...files,
    'vite.config.js': `import midday from 'vite-plugin-midday'; export default { plugins: [midday()], server: { headers: ${JSON.stringify(STRICT)} } };`,
  });
  const context = await browser.newContext({ javaScriptEnabled: false });
  const still = await context.newPage();
  for (const origin of [
    await open(files, { headers: STRICT }),
    (await start(root, 'vite')).origin,
  ]) {
    await still.goto(origin);
    await expect(still.locator('header:not([data-midday-copy]) a:visible')).toHaveAttribute(
      'data-midday-only',
      'dark accent',
    );
  }
  await context.close();
});

for (const [fixture, entry, files] of [
  [
    'react',
    'only.jsx',
    {
      'only.jsx': `import { createRoot } from 'react-dom/client'; import Logo from './Logo.jsx';
        createRoot(document.querySelector('#app')).render(<header data-midday-element><Logo /></header>);`,
      'Logo.jsx': `export default () => ['default', 'dark accent'].map((names, index) =>
        <img key={names} data-midday-only={names} src={index ? '/cyan.svg' : '/yellow.svg'} alt="Home" />);`,
    },
  ],
  [
    'vue',
    'only.js',
    {
      'only.js':
        "import { createApp } from 'vue'; import Bar from './Bar.vue'; createApp(Bar).mount('#app');",
      'Bar.vue': `<template>${header(LOGOS.replaceAll('src="', 'src="/'))}</template>`,
    },
  ],
]) {
  test(`each strip shows its own children in a ${fixture} component @chromium @oneKind`, async ({
    page,
    reader,
    host,
    complaints,
  }) => {
    const root = writeFiles(copyOf(fixture), {
      ...files,
      'vite.config.js': `import framework from '@vitejs/plugin-${fixture}'; import midday from 'vite-plugin-midday';
        export default { plugins: [framework(), midday()] };`,
      ...Object.fromEntries(Object.entries(PICTURES).map(([name, svg]) => [`public/${name}`, svg])),
      'index.html': html(
        `<div id="app"></div>${SECTIONS}<script type="module" src="/${entry}"></script>`,
        { css: CSS },
      ),
    });
    expect(await run(root, 'vite build')).not.toContain('[plugin midday');
    await page.goto(await host({ folder: join(root, 'dist') }));
    await checkStrips(reader);
    expect(complaints).toEqual([]);
  });
}
