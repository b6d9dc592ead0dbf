// All that is measured. A row has a `label`, may have a `budget` that the tests let it grow to, and can `measure` itself.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import bundles, { parts } from '../../dist/bundles.js';
import { scriptFor } from '../../dist/plugin/script.js';
import { HOSTS } from '../../e2e/current/hosts.js';
import { SITES, siteUnder } from '../../e2e/routing/sites.js';
import { folderWith } from '../../e2e/support/folders.js';
import { THEMES } from '../../e2e/support/themes.js';
import { bundle } from '../bundle.js';
import { currentHost } from './hosts.js';
import {
  addedMarkup,
  agencyPage,
  finishedSite,
  ordinaryPage,
  reactApp,
  themeWithoutScripts,
  themeWithScripts,
} from './sites.js';
import { DESK, gzipped, PHONE } from './visit.js';

const ALL = 'wipe, spy and hash routing';
const FULL_BUDGET = 17_200;
const SPY = { mark: 'data-midday-spy' };
const WIPE = { hasLinks: false };
const FULL = { compile: false };
const VOUCHED = { compile: true };

/** A row that several others need is visited once. */
function once(measure) {
  let result;
  return (browser) => (result ??= measure(browser));
}

const compiled = (label, setup, budget) => ({
  label: `Compiled: ${label}`,
  budget,
  measure: once((browser) => ordinaryPage(browser, setup)),
});

const COMPILED_ALL = compiled(ALL, {}, 3200);

/** What the script of the compiled page with all three features grows by. */
const more = (label, setup, budget) => ({
  label: `More for ${label}`,
  budget,
  async measure(browser) {
    const { bytes, files } = await ordinaryPage(browser, setup);
    return { bytes: bytes - (await COMPILED_ALL.measure(browser)).bytes, files };
  },
});

const CONTENTS = {
  content: '<h3>Details</h3>',
  after: '<nav data-midday-toc></nav>',
  css: 'nav { position: fixed; inset: 100px 0 0 auto; overflow-y: auto }',
};

const COMPILED_PAGES = [
  compiled('wipe', WIPE, 1800),
  compiled('spy and hash routing', SPY),
  COMPILED_ALL,
  compiled(`${ALL}, landing flush`, { css: 'section { padding-top: 120px }' }),
  compiled(`${ALL}, CSS in a file`, { linksCss: true }),
  compiled(`${ALL}, sticky header`, { css: 'header { position: sticky }' }),
  more('a table of contents', CONTENTS, 700),
  more(
    'contents with hidden headings',
    { ...CONTENTS, css: `${CONTENTS.css} @media (width < 600px) { h3 { display: none } }` },
    1400,
  ),
  more('a progress bar', { after: '<div data-midday-progress></div>' }, 700),
  more('`data-midday-line`', { mark: 'data-midday-element data-midday-line="50%"' }, 500),
  more('`data-midday-mark-visible`', { mark: 'data-midday-element data-midday-mark-visible' }, 500),
  more(
    '`data-midday-active-on`',
    { mark: 'data-midday-element data-midday-active-class="on" data-midday-active-on="li"' },
    500,
  ),
];

/** These themes have many rules that a copy would miss. */
const MARKUP_BUDGETS = { agency: 2200, creative: 2100, 'new-age': 2100, 'clean-blog': 2050 };

const COMPILED_THEMES = THEMES.flatMap((name) => [
  {
    label: `Compiled theme ${name}: script`,
    isSlow: name !== 'agency',
    measure: (browser) => finishedSite(browser, themeWithScripts(name), { options: VOUCHED }),
  },
  {
    label: `Compiled theme ${name}: markup and CSS`,
    budget: MARKUP_BUDGETS[name] ?? 2000,
    isFile: true,
    measure: async () => addedMarkup(themeWithScripts(name), VOUCHED),
  },
]);

const full = (label, setup, budget) => ({
  label: `Full runtime: ${label}`,
  budget,
  measure: (browser) => ordinaryPage(browser, { ...setup, options: { ...setup.options, ...FULL } }),
});

const FULL_PAGES = [
  full('wipe', WIPE, 9150),
  full('wipe, with a search field', { ...WIPE, inner: '<input>' }),
  full('wipe, with `data-midday-auto`', { ...WIPE, mark: 'data-midday-element data-midday-auto' }),
  full('wipe, with `data-midday-shape`', { ...WIPE, first: 'data-midday-shape' }),
  full('wipe, with `data-midday-only`', { ...WIPE, inner: '<b data-midday-only="dark">Dark</b>' }),
  full('wipe, with `data-midday-theme`', {
    ...WIPE,
    mark: 'data-midday-element data-midday-theme="class"',
  }),
  full('wipe, in headless mode', {
    ...WIPE,
    inner: '<p data-midday-variant="default"></p><p data-midday-variant="dark"></p>',
  }),
  full('spy', { ...SPY, options: { routing: false } }),
  full('spy and hash routing', SPY, 10_550),
  full(ALL, {}, FULL_BUDGET),
  full(`${ALL}, sticky header`, { css: 'header { position: sticky }' }, FULL_BUDGET),
  full('wipe, spy and path routing', { options: { routing: { mode: 'path' } } }),
  full('wipe, spy, hash routing and restoration', { options: { restoration: true } }),
  { label: `Full runtime: ${ALL}, in a React app`, budget: 17_100, measure: reactApp },
  {
    label: 'Full runtime: an agency page, with its parts',
    budget: 23_000,
    measure: (browser) => finishedSite(browser, agencyPage(), { options: FULL }),
  },
];

const FULL_THEMES = ['agency', 'creative', 'grayscale'].flatMap((name) =>
  Object.entries({ desk: DESK, phone: PHONE }).map(([width, viewport]) => ({
    label: `Full runtime: theme ${name}, ${width}`,
    budget: FULL_BUDGET,
    measure: (browser) =>
      finishedSite(browser, themeWithoutScripts(name), { options: FULL, viewport }),
  })),
);

const ROUTERS = SITES.filter((name) => name !== 'no router').map((name) => ({
  label: `Full runtime: under ${name}`,
  isSlow: true,
  measure: async (browser) =>
    finishedSite(browser, folderWith(await siteUnder(name)), { options: FULL }),
}));

const CURRENT_HOSTS = HOSTS.map((host) => ({
  label: `Host: ${host.name}`,
  isSlow: true,
  isHost: true,
  measure: (browser) => currentHost(browser, host),
}));

const file = (label, codeOf, budget) => ({
  label,
  budget,
  isFile: true,
  async measure() {
    const code = await codeOf();
    return { code, bytes: gzipped(code), files: new Map() };
  },
});

const SMALL_PARTS = [...bundles.headless.parts, 'pictures'];

const PARTS = Object.entries(parts).map(([name, { code }]) =>
  file(`Part \`${name}\``, () => code, SMALL_PARTS.includes(name) ? 2500 : undefined),
);

/** An add-on is no file of its own, but joins the page's script. This is what that grows by. */
const addOn = (name, budget) => ({
  label: `Added by \`data-midday-${name}\``,
  budget,
  isFile: true,
  async measure() {
    const sizeOf = (...features) => gzipped(scriptFor(features).code);
    return { bytes: sizeOf(name, 'wipe') - sizeOf('wipe'), files: new Map() };
  },
});

const IMPORTED = {
  runtime: [
    'midday',
    'middayHeadless',
    'createSpy',
    'createSectionRouter',
    'createScrollRestoration',
  ],
  react: [
    'useMidday',
    'useScrollSpy',
    'ScrollSpy',
    'useSectionRouting',
    'ScrollManager',
    'useHeadings',
    'useScrollPosition',
  ],
  vue: ['useMidday', 'vMidday', 'useSectionRouting'],
  svelte: ['midday', 'currentSection'],
  solid: ['createMidday', 'createCurrentSection'],
};

/** One import, without its framework and before any part. */
const IMPORTS = Object.entries(IMPORTED).flatMap(([entry, names]) => {
  const path = resolve(
    'dist/runtime/api',
    entry === 'runtime' ? '' : `adapters/${entry}`,
    'index.js',
  );
  const options = { format: 'es', external: /^(react|vue|svelte|solid-js)\b/ };
  return names.map((name) =>
    file(`\`${name}\` from \`/${entry}\``, () =>
      bundle(`export { ${name} } from ${JSON.stringify(path)};`, options),
    ),
  );
});

export const ROWS = [
  ...COMPILED_PAGES,
  ...COMPILED_THEMES,
  ...FULL_PAGES,
  ...FULL_THEMES,
  ...PARTS,
  addOn('theme', 500),
  file('`midday.global.js`', () => readFileSync('dist/midday.global.js', 'utf8')),
  ...IMPORTS,
  ...ROUTERS,
  ...CURRENT_HOSTS,
];
