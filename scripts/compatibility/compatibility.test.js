import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { resolveConfig } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { folderWith, removeFolders } from '../../e2e/support/folders.js';
import { OLDEST, TARGET } from './oldest.js';
import { tooNewIn } from './tooNew.js';

/** Features that the runtime does without where they are missing, and the files that may use them. */
const OPTIONAL = [
  // It is looked for first, and a <style> or inline styles stand in.
  [/CSSStyleSheet|adoptedStyleSheets/, /start\/only|wipe\/|parts\//],
  // Each use starts from a `navigation` that may be undefined.
  [/^api\.(Window\.navigation|Navigat(e|ion))/, /navigation\/|parts\/|compiled\/(entries|urls)/],
  // It is looked for first.
  [/scrollend_event/, /navigation\/travel|sideways\/followStrip|compiled\//],
  // Undefined counts as no zoom.
  [/currentCSSZoom|properties\.zoom/, /./],
  // They are only read, or switched off.
  [
    /properties\.(anchor-scope|overflow-anchor|view-transition-name|backdrop-filter|mask-image)/,
    /./,
  ],
  // A device with no such input sends none.
  [/\.(wheel|touch\w+)_event/, /./],
  // The plain colour is set first. A gradient that cannot be drawn is guessed at.
  [/color-mix/, /auto\/(paint|parts\/gradients)/],
  // Undefined counts as no failure.
  [/responseStatus/, /auto\/parts\/pictures/],
  // Within :is(), and beside a rule for browsers without it.
  [/selectors\.has/, /only\/rules/],
  // It is only looked for in the author's rules.
  [/selectors\.has/, /copies\/sheets|parts\/has\//],
  // Each is in a rule of its own, which a browser without it drops.
  [/active-view-transition/, /copies\/windowStyles/],
];

afterAll(removeFolders);

test('the runtime uses nothing that the oldest browsers lack', () => {
  // The inspector is for the author, in the dev server.
  const files = globSync('runtime/**/*.ts', { ignore: ['**/*.test.ts', 'runtime/inspector'] });
  const uses = tooNewIn(files).filter(
    ({ feature, file }) =>
      !OPTIONAL.some(([what, where]) => what.test(feature) && where.test(file)),
  );
  expect(files).toContain('runtime/api/index.ts');
  expect(
    uses.map(
      ({ file, line, feature, lacking }) => `${file}:${line}  ${feature}: not in ${lacking}`,
    ),
  ).toEqual([]);
});

test('the check finds each kind of use, and passes one that is tested for', () => {
  const samples = {
    'export const a = /(?<!b)c/;': ['syntax'],
    '[1].toSorted();': ['javascript.builtins.Array.toSorted'],
    'URL.canParse("");': ['api.URL.canParse_static'],
    'new CSSStyleSheet();': ['api.CSSStyleSheet.CSSStyleSheet'],
    'requestIdleCallback(() => {});': ['api.Window.requestIdleCallback'],
    'document.body.ariaHidden = "true";': ['api.Element.ariaHidden'],
    'export const { currentCSSZoom } = document.body;': ['api.Element.currentCSSZoom'],
    'addEventListener("scrollend", () => {});': ['api.Element.scrollend_event'],
    'document.querySelector(`a:has(${"b"})`);': ['css.selectors.has'],
    'document.body.style.cssText = "top:0;anchor-name:--a";': ['css.properties.anchor-name'],
    'export const b = "@scope (a) {}";': ['css.at-rules.scope'],
    'document.body.checkVisibility?.();': [],
    '({ toSorted() {} }).toSorted();': [],
  };
  const sources = Object.keys(samples);
  const folder = folderWith(Object.fromEntries(sources.map((code, at) => [`${at}.mts`, code])));
  const files = sources.map((_, at) => join(folder, `${at}.mts`));
  const uses = tooNewIn(files);
  expect(
    files.map((file) => uses.filter((use) => use.file === file).map(({ feature }) => feature)),
  ).toEqual(Object.values(samples));
});

test("the oldest browsers are those of the manual, and no newer than Vite's default", async () => {
  const { chrome, firefox, safari } = OLDEST;
  expect(readFileSync('docs/performance.md', 'utf8')).toContain(
    `Chrome and Edge ${chrome}, Firefox ${firefox} and Safari ${safari},`,
  );
  const versionsOf = (targets) => targets.map((target) => target.split(/(?<=\D)(?<!\.)(?=\d)/));
  const ours = Object.fromEntries(versionsOf(TARGET));
  const { build } = await resolveConfig({ configFile: false }, 'build');
  for (const [browser, version] of versionsOf(build.target))
    expect(Number(ours[browser]), browser).toBeLessThanOrEqual(Number(version));
});
