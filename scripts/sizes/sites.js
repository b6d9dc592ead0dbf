// Each function builds a site, visits it, and gives the `bytes` that we add and the `files` that hold them.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import midday from '../../dist/plugin/hosts/vite.js';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith, writeFiles } from '../../e2e/support/folders.js';
import { html } from '../../e2e/support/pages.js';
import { REPOSITORY, serve } from '../../e2e/support/server.js';
import { visit } from './visit.js';

const sum = (files) => [...files.values()].reduce((total, bytes) => total + bytes, 0);

/** What one visit fetched beyond another. */
export function difference(ours, theirs) {
  const files = new Map([...ours].filter(([path]) => !theirs.has(path)));
  return { bytes: sum(ours) - sum(theirs), files };
}

async function visitFolder(browser, folder, viewport) {
  const server = await serve({ folder });
  return visit(browser, server.origin, viewport).finally(server.close);
}

/** A finished site. Its own scripts are the same with us and without. */
export async function finishedSite(browser, source, { options = {}, viewport } = {}) {
  const folder = folderWith();
  cpSync(source, folder, { recursive: true });
  rewriteOrThrow(folder, { options, onWarning() {} });
  const ours = await visitFolder(browser, folder, viewport);
  const isTheirs = ([path]) => path.startsWith('/@/') || existsSync(join(source, path));
  return difference(ours, new Map([...ours].filter(isTheirs)));
}

const IDS = ['a', 'b', 'c', 'd', 'e'];
const LOGO =
  '<svg width="20" height="20"><circle cx="10" cy="10" r="9" fill="currentColor" /></svg>';
const STYLE = `section { height: 900px } header a { transition: color .2s } header a:hover { color: #ff0 }`;

/** An ordinary page's markup, which is JSX too. */
function ordinaryMarkup({ mark = 'data-midday-element', hasLinks = true, inner = '', first = '' }) {
  // A link to the top of the page asks for no spy.
  const links = IDS.map((id) => `<a href="#${hasLinks ? id : ''}">${id}</a>`);
  const sections = IDS.map((id, index) => {
    const variant = index % 2 ? '' : `data-midday-section="dark" ${index ? '' : first}`;
    return `<section id="${id}" ${variant}><h2>${id}</h2></section>`;
  });
  return `<header ${mark}>${LOGO}${links.join('')}<button>Menu</button>${inner}</header><main>${sections.join('')}</main>`;
}

export function ordinaryPage(browser, { css = '', options, ...markup } = {}) {
  const page = html(ordinaryMarkup(markup), { css: STYLE + css });
  return finishedSite(browser, folderWith({ 'index.html': page }), { options });
}

/** A Start Bootstrap theme without its own scripts. */
export function theme(browser, name, viewport) {
  const folder = folderWith();
  cpSync(join(REPOSITORY, `node_modules/startbootstrap-${name}/dist`), folder, { recursive: true });
  const page = readFileSync(join(folder, 'index.html'), 'utf8')
    .replace(/<script[^]*?<\/script>/g, '')
    .replace('<nav ', '<nav data-midday-element ')
    .replace(
      /<header|<section(?=[^>]*(bg-dark|bg-black|"contact"))/g,
      '$& data-midday-section="dark"',
    )
    .replace('</head>', '<style>#mainNav[data-midday-variant=default]{background:#333}</style>$&');
  return finishedSite(browser, writeFiles(folder, { 'index.html': page }), { viewport });
}

/** The ordinary page as a React app with no router, built by Vite with our plugin and without. */
export async function reactApp(browser) {
  const root = folderWith(
    {
      'index.html': html('<div id="app"></div><script type="module" src="/main.jsx"></script>', {
        css: STYLE,
      }),
      'main.jsx': `import { createRoot } from 'react-dom/client';
        const App = () => <>${ordinaryMarkup({})}</>;
        createRoot(document.getElementById('app')).render(<App />);`,
    },
    join(REPOSITORY, 'tmp'),
  );
  const visitWith = async (plugins) => {
    // A test runner's own NODE_ENV would get React's development build.
    const define = { 'process.env.NODE_ENV': '"production"' };
    const oxc = { jsx: { development: false } };
    await build({ root, plugins, define, oxc, configFile: false, logLevel: 'error' });
    return visitFolder(browser, join(root, 'dist'));
  };
  return difference(await visitWith([midday()]), await visitWith([]));
}
