// All that is measured. A row has a `label`, and can `measure` itself.
// A `budget` guards against accidents, so it is set at least 5% above what the row measures.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parts } from '../../dist/bundles.js';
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
  themeWithScripts,
} from './sites.js';
import { gzipped } from './visit.js';

const ALL = 'wipe, spy and hash routing';
const FULL_BUDGET = 18_900;
const SPY = { mark: 'data-midday-spy' };
const WIPE = { hasLinks: false };
const FULL = { compile: false };

/** A row that several others need is visited once. */
function once(measure) {
  let result;
  return (browser) => (result ??= measure(browser));
}

const compiled = (label, setup) => ({
  label: `Compiled: ${label}`,
  measure: once((browser) => ordinaryPage(browser, setup)),
});

const COMPILED_ALL = compiled(ALL, {});

/** What the script of the compiled page with all three features grows by. */
const more = (label, setup) => ({
  label: `More for ${label}`,
  isSlow: true,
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
  compiled('wipe', WIPE),
  compiled('spy and hash routing', SPY),
  COMPILED_ALL,
  more('a table of contents', CONTENTS),
  more('a progress bar', { after: '<div data-midday-progress></div>' }),
  more('`data-midday-scroll-key`', { after: '<aside data-midday-scroll-key="side"></aside>' }),
  more('sections that overlap', { css: 'section + section { margin-top: -40px }' }),
];

/** A real template with its own scripts, built with no option. */
const TEMPLATE = [
  {
    label: 'Agency template: script',
    budget: 12_800,
    measure: (browser) => finishedSite(browser, themeWithScripts('agency')),
  },
  {
    label: 'Agency template: markup and CSS',
    budget: 1200,
    isFile: true,
    measure: async () => addedMarkup(themeWithScripts('agency'), {}),
  },
  {
    label: 'Agency template, with the full runtime: script',
    budget: FULL_BUDGET,
    measure: (browser) => finishedSite(browser, themeWithScripts('agency'), { options: FULL }),
  },
];

const OTHER_THEMES = THEMES.filter((name) => name !== 'agency').map((name) => ({
  label: `Compiled theme ${name}: script`,
  isSlow: true,
  measure: (browser) => finishedSite(browser, themeWithScripts(name)),
}));

const full = (label, setup, budget) => ({
  label: `Full runtime: ${label}`,
  budget,
  measure: (browser) => ordinaryPage(browser, { ...setup, options: { ...setup.options, ...FULL } }),
});

const FULL_PAGES = [
  full('wipe', WIPE, 9800),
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
  full('spy and hash routing', SPY, 11_800),
  full(ALL, {}, FULL_BUDGET),
  full('wipe, spy and path routing', { options: { routing: { mode: 'path' } } }),
  full('wipe, spy, hash routing and restoration', { options: { restoration: true } }),
  { label: `Full runtime: ${ALL}, in a React app`, budget: FULL_BUDGET, measure: reactApp },
  {
    label: 'Full runtime: an agency page, with its parts',
    measure: (browser) => finishedSite(browser, agencyPage(), { options: FULL }),
  },
];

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

const file = (label, codeOf) => ({
  label,
  isFile: true,
  async measure() {
    const code = await codeOf();
    return { code, bytes: gzipped(code), files: new Map() };
  },
});

const PARTS = Object.entries(parts).map(([name, { code }]) => file(`Part \`${name}\``, () => code));

/** An add-on is no file of its own, but joins the page's script. This is what that grows by. */
const addOn = (name) => ({
  label: `Added by \`data-midday-${name}\``,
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
  ...TEMPLATE,
  ...OTHER_THEMES,
  ...COMPILED_PAGES,
  ...FULL_PAGES,
  ...PARTS,
  addOn('theme'),
  file('`midday.global.js`', () => readFileSync('dist/midday.global.js', 'utf8')),
  ...IMPORTS,
  ...ROUTERS,
  ...CURRENT_HOSTS,
];
