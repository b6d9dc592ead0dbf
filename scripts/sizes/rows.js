// All that is measured. A row has a `label`, may have a `budget` that the tests let it grow to, and can `measure` itself.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import bundles, { parts } from '../../dist/bundles.js';
import { scriptFor } from '../../dist/plugin/script.js';
import { HOSTS } from '../../e2e/current/hosts.js';
import { SITES, siteUnder } from '../../e2e/routing/sites.js';
import { folderWith } from '../../e2e/support/folders.js';
import { bundle } from '../bundle.js';
import { currentHost } from './hosts.js';
import { finishedSite, ordinaryPage, reactApp, theme } from './sites.js';
import { DESK, gzipped, PHONE } from './visit.js';

const ALL = 'Wipe, spy and hash routing';
const ALL_BUDGET = 12_900;
const SPY = { mark: 'data-midday-spy' };
const WIPE = { hasLinks: false };

const page = (label, setup, budget) => ({
  label,
  budget,
  measure: (browser) => ordinaryPage(browser, setup),
});

const PAGES = [
  page('Wipe', WIPE, 7800),
  page('Wipe, with a search field', { ...WIPE, inner: '<input>' }),
  page('Wipe, with `data-midday-auto`', { ...WIPE, mark: 'data-midday-element data-midday-auto' }),
  page('Wipe, with `data-midday-shape`', { ...WIPE, first: 'data-midday-shape' }),
  page('Wipe, with `data-midday-only`', { ...WIPE, inner: '<b data-midday-only="dark">Dark</b>' }),
  page('Wipe, with `data-midday-theme`', {
    ...WIPE,
    mark: 'data-midday-element data-midday-theme="class"',
  }),
  page('Wipe, in headless mode', {
    ...WIPE,
    inner: '<p data-midday-variant="default"></p><p data-midday-variant="dark"></p>',
  }),
  page('Spy', { ...SPY, options: { routing: false } }),
  page('Spy and hash routing', SPY, 7200),
  page(ALL, {}, ALL_BUDGET),
  page(`${ALL}, sticky header`, { css: 'header { position: sticky }' }, ALL_BUDGET),
  page('Wipe, spy and path routing', { options: { routing: { mode: 'path' } } }),
  page('Wipe, spy, hash routing and restoration', { options: { restoration: true } }),
  { label: `${ALL}, in a React app`, budget: ALL_BUDGET, measure: reactApp },
];

const THEMES = ['agency', 'creative', 'grayscale'].flatMap((name) =>
  Object.entries({ desk: DESK, phone: PHONE }).map(([width, viewport]) => ({
    label: `Theme ${name}, ${width}`,
    budget: ALL_BUDGET,
    measure: (browser) => theme(browser, name, viewport),
  })),
);

const ROUTERS = SITES.filter((name) => name !== 'no router').map((name) => ({
  label: `Under ${name}`,
  isSlow: true,
  measure: async (browser) => finishedSite(browser, folderWith(await siteUnder(name))),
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

const PARTS = Object.entries(parts).map(([name, { code }]) =>
  file(`Part \`${name}\``, () => code, bundles.headless.parts.includes(name) ? 2500 : undefined),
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
  const path = resolve('dist/runtime', entry === 'runtime' ? '' : `adapters/${entry}`, 'index.js');
  const options = { format: 'es', external: /^(react|vue|svelte|solid-js)\b/ };
  return names.map((name) =>
    file(`\`${name}\` from \`/${entry}\``, () =>
      bundle(`export { ${name} } from ${JSON.stringify(path)};`, options),
    ),
  );
});

export const ROWS = [
  ...PAGES,
  ...THEMES,
  ...PARTS,
  addOn('theme', 500),
  file('`midday.global.js`', () => readFileSync('dist/midday.global.js', 'utf8')),
  ...IMPORTS,
  ...ROUTERS,
  ...CURRENT_HOSTS,
];
