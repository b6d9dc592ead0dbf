// The same page under each library: a fixed header, a side nav with a link to every section, and
// 600px sections that are dark and plain in turn.
import { readFileSync } from 'node:fs';
import { bundle } from '../../scripts/bundle.js';

const CSS = `body { margin: 0; font: 16px sans-serif } section { height: 600px } h2 { margin: 0 }
  header { position: fixed; inset: 0 0 auto; height: 80px; z-index: 1 }
  nav { position: fixed; inset: 80px 0 0 auto; width: 150px; overflow: hidden; contain: strict } nav a { display: block }
  .dark, [data-midday-variant=dark] { background: #123; color: #fff }
  nav .active, nav [aria-current], nav .is-active-link { color: red }`;

export function pageOf(
  count,
  { header = '', nav = '', dark = '', hasLinks = true, script = '' } = {},
) {
  const each = (write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
  const links = each((index) => `<li><a href="#s${index}">Part ${index}</a></li>`);
  const sections = each(
    (index) =>
      `<section id="s${index}" ${index % 2 ? `class="dark" ${dark}` : ''}><h2 id="h${index}">Part ${index}</h2><p>Text</p></section>`,
  );
  return `<!doctype html><html><head><meta charset="utf-8"><style>${CSS}</style></head><body>
<header ${header}><b>Logo</b> <a href="/one">One</a> <a href="/two">Two</a></header>
<nav ${nav}>${hasLinks ? `<ul>${links}</ul>` : ''}</nav><main>${sections}</main>${script}</body></html>`;
}

const file = (path) => readFileSync(`node_modules/${path}`, 'utf8');
const script = '<script defer src="peer.js"></script>';
const WIPE = { header: 'data-midday-element', dark: 'data-midday-section="dark"' };
export const ALL = { ...WIPE, nav: 'data-midday-spy' };

const OURS = [
  { name: 'wipe, spy, routing', markup: ALL, works: 'nav li + li [aria-current]' },
  { name: 'wipe', markup: WIPE, works: 'body > header[data-midday-variant=dark]' },
  {
    name: 'spy',
    markup: { nav: 'data-midday-spy data-midday-routing="off"' },
    works: 'nav li + li [aria-current]',
  },
];

/** `works` is a selector that matches only if the library has done its job by the end of the scroll. */
export const SETUPS = [
  { name: 'No library', markup: {}, works: 'body' },
  ...OURS.map((setup) => ({ ...setup, name: `midday, compiled: ${setup.name}`, compile: true })),
  ...OURS.map((setup) => ({ ...setup, name: `midday, full runtime: ${setup.name}` })),
  {
    name: 'Gumshoe: spy',
    markup: { script },
    code: `${file('gumshoejs/dist/gumshoe.min.js')}\nnew Gumshoe('nav a', { offset: 80 });`,
    works: 'nav li + li.active',
  },
  {
    name: 'Bootstrap: spy',
    markup: { script },
    code: await bundle(
      `import ScrollSpy from '${process.cwd()}/node_modules/bootstrap/js/src/scrollspy.js'; new ScrollSpy(document.body, { target: 'nav' });`,
    ),
    works: 'nav li + li .active',
  },
  {
    name: 'tocbot: contents, spy',
    markup: { script, hasLinks: false },
    code: `${file('tocbot/dist/tocbot.min.js')}\ntocbot.init({ tocSelector: 'nav', contentSelector: 'main', headingSelector: 'h2' });`,
    works: 'nav li + li .is-active-link',
  },
  {
    name: 'midnight.js with jQuery: wipe',
    markup: { script, dark: 'data-midnight="dark"' },
    code: `${file('jquery/dist/jquery.min.js')}\n${file('midnight.js/midnight.jquery.min.js')}\n$('header').midnight();`,
    works: '.midnightHeader.dark[style*="translateY(0%)"]',
  },
];
