// An app whose nav is part of its home route, so that nothing of ours is rendered for a wrong one.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { filesIn, folderWith } from '../support/folders.js';
import { html } from '../support/pages.js';
import { run } from '../support/projects.js';
import { REPOSITORY } from '../support/server.js';
import { expect, test } from '../support/test.js';

const home = (mark) => `
  function scrollThere(event) {
    event.preventDefault();
    document.querySelector(event.target.hash).scrollIntoView();
  }
  export const Home = () => (
    <>
      <header ${mark}>
        <a href="#a" onClick={scrollThere}>a</a>
        <a href="#b" onClick={scrollThere}>b</a>
      </header>
      <section id="a" style={{ height: 900 }} />
      <section id="b" style={{ height: 2000 }} />
    </>
  );
  export function NotFound() {
    window.hasShownNotFound = true;
    return <h1>Not found</h1>;
  }`;

const RENDER = `import { createRoot } from 'react-dom/client';
  const render = (app) => createRoot(document.getElementById('app')).render(app);`;

const router = (file) => `import { createHashRouter } from 'react-router';
  import { Home, NotFound } from './${file}';
  export default createHashRouter([{ path: '/', Component: Home }, { path: '*', Component: NotFound }]);`;

const provider = (imports) => `import { RouterProvider } from 'react-router';
  ${imports} ${RENDER} render(<RouterProvider router={router} />);`;

const APPS = {
  component: `import { HashRouter, Route, Routes } from 'react-router';
    import { Home, NotFound } from './Home.jsx';
    ${RENDER}
    render(<HashRouter><Routes>
      <Route path="/" element={<Home />} /><Route path="*" element={<NotFound />} />
    </Routes></HashRouter>);`,
  data: provider(`import router from './router.js';`),
  auto: provider(`import router from './unseenRouter.js'; import('vite-plugin-midday/auto');`),
};

async function build() {
  const dist = (path) => join(REPOSITORY, 'dist', path);
  const names = Object.keys(APPS);
  const config = {
    resolve: { alias: { 'vite-plugin-midday/auto': dist('runtime/entries/auto.js') } },
    build: { rollupOptions: { input: names.map((name) => `${name}.html`) } },
  };
  const pages = names.flatMap((name) => [
    [
      `${name}.html`,
      html(`<div id="app"></div><script type="module" src="/${name}.jsx"></script>`),
    ],
    [`${name}.jsx`, APPS[name]],
  ]);
  const files = {
    ...Object.fromEntries(pages),
    'Home.jsx': home('data-midday-spy'),
    'router.js': router('Home.jsx'),
    'Unseen.jsx': home(`{...{ [['data', 'midday', 'spy'].join('-')]: '' }}`),
    'unseenRouter.js': router('Unseen.jsx'),
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import react from '@vitejs/plugin-react';
      import midday from '${pathToFileURL(dist('plugin/hosts/vite.js'))}';
      export default { plugins: [react(), midday()], ...${JSON.stringify(config)} };`,
  };
  const root = folderWith(files, join(REPOSITORY, 'tmp'));
  await run(root, 'vite build');
  return filesIn(join(root, 'dist'));
}

let built;

for (const [name, app, isLate] of [
  ['HashRouter', 'component'],
  ['createHashRouter()', 'data'],
  ['a hash router that starts before /auto', 'auto', true],
]) {
  test(`under ${name}, a reload returns to the home route and the reader's place @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    await open(await (built ??= build()), { raw: true, at: `/${app}.html` });
    await expect.poll(reader.current).toBe('a');
    await reader.wheel(1300);
    await expect.poll(reader.url).toBe(`/${app}.html#b`);
    await reader.rest();
    await page.reload();
    await expect(page.locator('#b')).toBeAttached();
    await expect.poll(reader.y).toBe(1300);
    await expect.poll(reader.url).toBe(`/${app}.html#b`);
    expect(await page.evaluate(() => window.hasShownNotFound)).toBe(isLate);
  });
}
