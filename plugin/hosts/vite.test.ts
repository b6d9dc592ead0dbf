import { createRequire } from 'node:module';
import { join } from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import { rollup } from 'rollup';
import * as vite8 from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import tsconfigPaths from 'vite-tsconfig-paths';
import * as vite7 from 'vite7';
import { afterAll, describe, expect, test } from 'vitest';
import forRollup from '../../dist/plugin/hosts/rollup.js';
import midday from '../../dist/plugin/hosts/vite.js';
import { scriptFor } from '../../dist/plugin/script.js';
import { filesIn, folderWith, removeFolders, writeFiles } from '../../e2e/support/folders.js';

afterAll(removeFolders);

const NAV = '<header data-midday-element><a href="#about">About</a></header>';
const script = (name) => `<script type="module" src="/${name}"></script>`;
const PATHS = { routing: { mode: 'path' } };

/** A project in there finds the installed packages. */
const SCRATCH = join(process.cwd(), 'tmp');

function setUp(files, config, parent) {
  const warnings = [];
  const warn = (message) => /midday/.test(message) && warnings.push(message);
  const customLogger = { ...vite8.createLogger('silent'), warn };
  const root = folderWith(files, parent);
  return {
    warnings,
    config: { root, configFile: false, logLevel: 'warn', customLogger, ...config },
  };
}

async function built(files, given, vite = vite8, parent = undefined) {
  const { config, warnings } = setUp(files, given, parent);
  await vite.build(config);
  return { files: filesIn(join(config.root, 'dist')), warnings };
}

async function served(files, given, use, vite = vite8) {
  const { config, warnings } = setUp(files, given);
  const server = await vite.createServer({
    ...config,
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    await use(server, warnings);
  } finally {
    await server.close();
  }
}

describe('imports are followed however the host resolves them', () => {
  const app = (source) => ({
    'index.html': NAV + script('main.js'),
    'main.js': `import About from '${source}'; import 'virtual:midday/manifest'; console.log(About);`,
    'src/About.jsx': `/** @jsxRuntime classic */ export default () => <section id="about" />;`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { allowJs: true, paths: { '~/*': ['./src/*'] } },
    }),
  });
  const byPlugin = (name) => ({
    name: 'own',
    resolveId: (id, importer) => (id === name ? join(importer, '../src/About.jsx') : null),
  });

  test.each([
    ['vite-tsconfig-paths', '~/About', () => ({ plugins: [tsconfigPaths()] })],
    ['vite-tsconfig-paths in Vite 7', '~/About', () => ({ plugins: [tsconfigPaths()] }), vite7],
    ['resolve.tsconfigPaths', '~/About', () => ({ resolve: { tsconfigPaths: true } })],
    [
      'an alias that starts with a slash',
      '/@/About',
      () => ({ resolve: { alias: { '/@': '/src' } } }),
    ],
    ['a plugin', 'parts:about', () => ({ plugins: [byPlugin('parts:about')] })],
  ])('%s', async (_, source, configure, vite = vite8) => {
    const config = () => {
      const given = configure();
      return { ...given, plugins: [midday(PATHS), given.plugins] };
    };
    const { files, warnings } = await built(app(source), config(), vite);
    expect(warnings).toEqual([]);
    expect(files).toHaveProperty(['about/index.html']);

    const check = async (server, logged) => {
      const html = await server.transformIndexHtml('/index.html', app(source)['index.html']);
      expect(html).toContain('"paths":["about"]');
      expect(logged).toEqual([]);
    };
    await served(app(source), config(), check, vite);
  });

  const sectionsIn = async (server) => {
    const html = await server.transformIndexHtml('/index.html', app('')['index.html']);
    return /"paths":(\[.*?\])/.exec(html)?.[1];
  };

  test('a dev server does not resolve an import anew for each look at the app', async () => {
    const asked = [];
    const counter = { name: 'counter', enforce: 'pre', resolveId: (id) => void asked.push(id) };
    await served(app('./src/About'), { plugins: [midday(PATHS), counter] }, async (server) => {
      for (let look = 0; look < 3; look++) expect(await sectionsIn(server)).toBe('["about"]');
      expect(asked.filter((id) => id === './src/About')).toHaveLength(1);
    });
  });

  test.each([
    ['add', 'src/Other.jsx'],
    ['unlink', 'src/Gone.jsx'],
    ['change', 'package.json'],
  ])('an import that leads elsewhere is followed after "%s" of %s', async (event, file) => {
    let target = 'Empty.jsx';
    const own = {
      name: 'own',
      resolveId: (id, importer) => (id === 'page' ? join(importer, '../src', target) : null),
    };
    const files = { ...app('page'), 'src/Empty.jsx': 'export default () => null;' };
    await served(files, { plugins: [midday(PATHS), own] }, async (server) => {
      expect(await sectionsIn(server)).not.toBe('["about"]');
      target = 'About.jsx';
      server.watcher.emit(event, join(server.config.root, file));
      expect(await sectionsIn(server)).toBe('["about"]');
    });
  });

  test('a file that was missing is found with no word from the watcher', async () => {
    await served(app('./src/Late'), { plugins: [midday(PATHS)] }, async (server) => {
      expect(await sectionsIn(server)).not.toBe('["about"]');
      writeFiles(server.config.root, { 'src/Late.jsx': app('')['src/About.jsx'] });
      expect(await sectionsIn(server)).toBe('["about"]');
    });
  });
});

describe('each page imports its own manifest', () => {
  const page = (id) => ({
    [`${id}.html`]: `<section id="in-${id}" data-midday-section="dark"></section>${script(`${id}.js`)}`,
    [`${id}.js`]: "import { sections } from 'virtual:midday/manifest'; console.log(sections);",
  });
  const PAGES = { ...page('index'), ...page('second') };
  const input = ['index.html', 'second.html'];

  test.each([
    ['at the top level', { input }],
    ['by name', { input: { index: input[0], second: input[1] } }],
    ['for the environment', { environments: { client: { input } } }],
    [
      "for the environment's bundler",
      { environments: { client: { build: { rolldownOptions: { input } } } } },
    ],
  ])('with the inputs given %s', async (_, config) => {
    const { files } = await built(PAGES, { ...config, plugins: [midday()] });
    const [, code] = Object.entries(files).find(([name]) => /second-.*js$/.test(name));
    expect(code).toContain('in-second');
  });

  test('in dev, where the page is no input', () =>
    served(PAGES, { plugins: [midday()] }, async (server) => {
      await server.transformIndexHtml('/second.html', PAGES['second.html']);
      const { pluginContainer } = server.environments.client;
      const importer = join(server.config.root, 'second.js');
      const { id } = await pluginContainer.resolveId('virtual:midday/manifest', importer);
      expect(await pluginContainer.load(id)).toContain('in-second');
    }));
});

test("a page's contents are left to the browser where components bring the headings", async () => {
  const { files, warnings } = await built(
    {
      'index.html': `<nav data-midday-toc data-midday-toc-scope="article"></nav>${script('main.jsx')}`,
      'main.jsx': '/** @jsxRuntime classic */ console.log(<article><h2>Late</h2></article>);',
    },
    { plugins: [midday()] },
  );
  expect(warnings).toEqual([]);
  expect(
    files[`assets/${scriptFor(['spy', 'hash', 'toc', 'reachable', 'parts/menus']).fileName}`],
  ).toBeDefined();
});

describe('a page is compiled unless its module imports our runtime', () => {
  const { resolve } = createRequire(import.meta.url);
  const ENTRIES = Object.fromEntries(
    ['vite-plugin-midday/auto', 'vite-plugin-midday/runtime'].map((name) => [name, resolve(name)]),
  );
  const FIXED = `<!doctype html><style>header { position: fixed; inset: 0 0 auto }</style>${NAV}<p id="about"></p>`;
  test.each([
    ['console.log(1)', script('main.js'), true],
    ["import 'vite-plugin-midday/auto'", script('main.js'), false],
    [
      "import { createSpy } from 'vite-plugin-midday/runtime'; createSpy()",
      script('main.js'),
      false,
    ],
    [
      "import('vite-plugin-midday/auto')",
      '<script type="module">import "./main.js"</script>',
      false,
    ],
  ])('%s, by %s', async (code, tag, isCompiled) => {
    const site = { 'index.html': FIXED + tag, 'main.js': "import './lib'", 'lib/index.js': code };
    const config = () => ({ plugins: [midday()], resolve: { alias: ENTRIES } });
    const { files } = await built(site, config());
    expect(files['index.html'].includes('data-midday-manifest')).toBe(isCompiled);
    await served(site, config(), async (server) => {
      const html = await server.transformIndexHtml('/index.html', site['index.html']);
      expect(html.includes('data-midday-manifest')).toBe(isCompiled);
    });
  });
});

test("under Vite 5, a server's bundle holds the packages that our hook needs", async () => {
  const server = {
    name: 'react-router',
    resolveId: (id) => (id.endsWith('server-build') ? '\0virtual:react-router/server-build' : null),
    load: (id) => (id.endsWith('server-build') ? 'export const entry = { module: {} };' : null),
  };
  const { files } = await built(
    { 'server.js': "export * from 'virtual:react-router/server-build';" },
    { plugins: [server, midday()], build: { ssr: 'server.js' } },
    await import('vite5'),
    SCRATCH,
  );
  const code = Object.values(files).join();
  expect(code).toContain('paintResponses');
  expect(code).not.toMatch(/from ["'](parse5|entities|magic-string)/);
});

const SITE = {
  'index.html': `${NAV}<section id="about"></section>${script('main.js')}`,
  'main.js': 'console.log("own code")',
};

test.each([
  ['after vite-plugin-singlefile', () => [viteSingleFile(), midday(PATHS)]],
  ['before it', () => [midday(PATHS), viteSingleFile()]],
  [
    'without its settings',
    () => [midday(PATHS), viteSingleFile({ useRecommendedBuildConfig: false })],
  ],
  ['under another name', () => [midday(PATHS), { ...viteSingleFile(), name: 'inliner' }]],
])('a single-file build holds our script too: %s', async (_, plugins) => {
  const { files } = await built(SITE, { plugins: plugins() });
  expect(Object.keys(files)).toEqual(['about/index.html', 'index.html']);
  for (const html of Object.values(files)) {
    expect(html).toContain('<script data-midday-script type="module">');
    expect(html).toContain('own code');
  }
});

test('inlining large images alone leaves our script in its file', async () => {
  const { files } = await built(SITE, { plugins: [midday()], build: { assetsInlineLimit: 1e8 } });
  expect(Object.keys(files).join()).toMatch(/assets\/midday-\w+\.js/);
});

describe('a build with several outputs is judged as a whole', () => {
  test('with @vitejs/plugin-legacy, only real problems are warned of', async () => {
    const { files, warnings } = await built(
      { ...SITE, 'index.html': `<a href="#nowhere"></a>${SITE['index.html']}` },
      { plugins: [legacy({ polyfills: false, externalSystemJS: true }), midday()] },
    );
    expect(warnings).toEqual([expect.stringContaining('index.html:1:4  Link "#nowhere"')]);
    expect(files['index.html']).toContain('data-midday-script');
  }, 60_000);

  test('with no page in any, Vite gets the advice once', async () => {
    const lib = { entry: 'main.js', formats: ['es', 'cjs'], fileName: 'main' };
    const { warnings } = await built(SITE, { plugins: [midday()], build: { lib } });
    expect(warnings).toEqual([expect.stringContaining('No page passes')]);
  });

  test.each([
    [true, []],
    [false, [expect.stringContaining('No page passes')]],
  ])('in Rollup, where the second has a page: %s', async (hasPage, expected) => {
    const warnings = [];
    const page = {
      name: 'page',
      generateBundle() {
        if (hasPage) this.emitFile({ type: 'asset', fileName: 'index.html', source: '<p>' });
      },
    };
    const bundle = await rollup({
      input: join(folderWith(SITE), 'main.js'),
      plugins: [forRollup()],
      onwarn: ({ message }) => warnings.push(message),
    });
    await bundle.generate({ format: 'cjs' });
    await bundle.generate({ plugins: [page] });
    await bundle.close();
    expect(warnings).toEqual(expected);
  });
});
