// Each function builds a site, visits it, and gives the `bytes` that we add and the `files` that hold them.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'vite';
import midday from '../../dist/plugin/hosts/vite.js';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith, writeFiles } from '../../e2e/support/folders.js';
import { html, library, withLinkedCss } from '../../e2e/support/pages.js';
import { REPOSITORY, serve } from '../../e2e/support/server.js';
import { gzipped, visit } from './visit.js';

const sum = (files) => [...files.values()].reduce((total, bytes) => total + bytes, 0);

/** What one visit fetched beyond another. */
export function difference(ours, theirs) {
  const files = new Map([...ours].filter(([path]) => !theirs.has(path)));
  return { bytes: sum(ours) - sum(theirs), files };
}

async function visitFolder(browser, folder, setup) {
  const server = await serve({ folder });
  return visit(browser, server.origin, setup).finally(server.close);
}

function builtCopyOf(source, options) {
  const folder = folderWith();
  cpSync(source, folder, { recursive: true });
  return { folder, summary: rewriteOrThrow(folder, { options, onWarning() {} })[0] };
}

/**
 * A finished site. Its own scripts are the same with us and without. It has to turn out compiled, unless
 * the options turn that off.
 */
export async function finishedSite(browser, source, { options = {}, viewport } = {}) {
  const { folder } = builtCopyOf(source, options);
  const isCompiled = options.compile !== false;
  const ours = await visitFolder(browser, folder, { viewport, isCompiled });
  const isTheirs = ([path]) => path.startsWith('/@/') || existsSync(join(source, path));
  return difference(ours, new Map([...ours].filter(isTheirs)));
}

/** What compiling adds to a site's one annotated page: the growth of its HTML, and our stylesheet. */
export function addedMarkup(source, options) {
  const { folder, summary } = builtCopyOf(source, options);
  if (!summary.startsWith('Compiled 1 ')) throw new Error(summary);
  const sizeOf = (...path) => gzipped(readFileSync(join(...path)));
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  // A visitor with scripts fetches no stylesheet that waits in a <noscript>.
  const withScripts = page.replace(/<noscript[^]*?<\/noscript>/g, '');
  const sheets = readdirSync(folder, { recursive: true }).filter(
    (path) => /midday-\w+\.css$/.test(path) && withScripts.includes(basename(path)),
  );
  const files = new Map([
    ['index.html', sizeOf(folder, 'index.html') - sizeOf(source, 'index.html')],
    ...sheets.map((path) => [path, sizeOf(folder, path)]),
  ]);
  return { bytes: sum(files), files };
}

const IDS = ['a', 'b', 'c', 'd', 'e'];
const LOGO =
  '<svg width="20" height="20"><circle cx="10" cy="10" r="9" fill="currentColor" /></svg>';
const STYLE = `section { height: 900px } header a { transition: color .2s } header a:hover { color: #ff0 }`;

/** An ordinary page's markup, which is JSX too. */
function ordinaryMarkup({
  mark = 'data-midday-element',
  hasLinks = true,
  inner = '',
  first = '',
  content = '',
  after = '',
}) {
  // A link to the top of the page asks for no spy.
  const links = IDS.map((id) => `<a href="#${hasLinks ? id : ''}">${id}</a>`);
  const sections = IDS.map((id, index) => {
    const variant = index % 2 ? '' : `data-midday-section="dark" ${index ? '' : first}`;
    return `<section id="${id}" ${variant}><h2>${id}</h2>${content}</section>`;
  });
  return `<header ${mark}>${LOGO}${links.join('')}<button>Menu</button>${inner}</header><main>${sections.join('')}</main>${after}`;
}

export function ordinaryPage(browser, { css = '', linksCss, options, ...markup } = {}) {
  const page = html(ordinaryMarkup(markup), { css: STYLE + css });
  const files = linksCss ? withLinkedCss(page) : { 'index.html': page };
  return finishedSite(browser, folderWith(files), { options });
}

/** A folder with a Start Bootstrap theme. `edit` gives its page anew. */
function themeWith(name, edit) {
  const folder = folderWith();
  cpSync(join(REPOSITORY, `node_modules/startbootstrap-${name}/dist`), folder, { recursive: true });
  return writeFiles(folder, {
    'index.html': edit(readFileSync(join(folder, 'index.html'), 'utf8')),
  });
}

const withoutScripts = (page) => page.replace(/<script[^]*?<\/script>/g, '');

/** Bootstrap comes from its package. One theme's script asks for a lightbox from another host. */
const withLocalScripts = (page) =>
  withoutScripts(page).replace(
    '</body>',
    `${library('bootstrap/dist/js/bootstrap.bundle.min.js')}<script>SimpleLightbox = class {}</script><script src="js/scripts.js"></script>$&`,
  );

const annotated = (page) =>
  page
    .replace('<nav ', '<nav data-midday-element ')
    .replace(
      /<header|<section(?=[^>]*(bg-dark|bg-black|"contact"))/g,
      '$& data-midday-section="dark"',
    )
    .replace('</head>', '<style>#mainNav[data-midday-variant=default]{background:#333}</style>$&');

export const themeWithScripts = (name) =>
  themeWith(name, (page) => annotated(withLocalScripts(page)));

const GLASS_AND_DOTS = `<style>
  #mainNav { background: #fff6; backdrop-filter: blur(12px) }
  #mainNav[data-midday-variant=dark] { background: #0006 }
  .dots { position: fixed; top: 40%; right: 16px; z-index: 1030; display: grid; gap: 12px; color: #000 }
  .dots[data-midday-variant=dark] { color: #fff }
  .dots a { width: 12px; height: 12px; border: 2px solid; border-radius: 50%; color: inherit }
  .dots a[aria-current] { background: currentColor }
</style>`;

/** The Agency theme with no section annotated, under a glass header and a dot nav that both wipe. */
export function agencyPage() {
  const dots = ['services', 'portfolio', 'about', 'team', 'contact'].map(
    (id) => `<a href="#${id}" aria-label="${id}"></a>`,
  );
  const mark = 'data-midday-element data-midday-auto';
  return themeWith('agency', (page) =>
    withLocalScripts(page)
      .replace('<nav ', `<nav ${mark} `)
      .replace('</nav>', `$&<nav class="dots" ${mark}>${dots.join('')}</nav>`)
      .replace('</head>', `${GLASS_AND_DOTS}$&`),
  );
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
  return difference(await visitWith([midday({ compile: false })]), await visitWith([]));
}
