import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { filesIn, folderWith, removeFolders } from '../../e2e/support/folders.js';
import { warningsFor } from '../compile/summary.ts';
import { transformHtml } from '../html/index.ts';
import { placeReasons } from './authoredPlaces.ts';
import { sourcesIn } from './costs.ts';
import { rewriteOrThrow } from './rewriteSite.ts';

afterAll(removeFolders);

const CSS = 'header { position: fixed; inset: 0 0 auto }\n';
const NAMED = `${CSS}.logo { view-transition-name: logo }\n`;
const pageWith = (inHeader = '', { sheet = 'site.css', head = '' } = {}) => `<!doctype html>
<head>${head}<link rel="stylesheet" href="${sheet}"></head>
<header data-midday-element><a href="#a">A</a>${inHeader}</header>
<section id="a" data-midday-section="dark"></section>
<style>[data-midday-variant=dark] { color: white }</style>`;

function built(files, options) {
  const folder = folderWith(files);
  const warnings = [];
  const onWarning = (line) => warnings.push(line);
  const lines = rewriteOrThrow(folder, { options, onWarning, sourceOf: sourcesIn(folder, folder) });
  return { lines, warnings, files: filesIn(folder) };
}

const gzipped = (text) => gzipSync(text).length;

test('the summary and the report give what a visitor downloads for each kind of page', () => {
  const site = { 'a.html': pageWith(), 'b.html': pageWith('<canvas></canvas>'), 'site.css': CSS };
  const { lines, warnings, files } = built(site, { report: true });
  const [small, full] = ['a.html', 'b.html'].map((page) => {
    const ours = files[page].match(/midday-[\da-f]+\.(js|css)/g);
    const bytes = ours.reduce((sum, name) => sum + gzipped(files[name]), 0);
    return ((bytes + gzipped(files[page]) - gzipped(site[page])) / 1000).toFixed(1);
  });
  expect(warnings).toEqual([]);
  expect(lines).toEqual([
    expect.stringContaining(`a.html  compiled, ${small} kB gzipped`),
    expect.stringContaining(`b.html  full runtime, ${full} kB gzipped`),
    expect.stringMatching(/^ {2}- markup: <header> holds <canvas>\. \w.*\. \(b\.html:3:1\)$/),
    expect.stringContaining('docs/reference.md'),
    `Compiled 1 of 2 annotated pages. Gzipped, midday adds ${small} kB to a compiled page, and ${full} kB to a page with the full runtime.`,
  ]);
  const saving = Number(/would save ([\d.]+) kB/.exec(lines[1])[1]);
  expect(Math.abs(saving - (full - small))).toBeLessThan(2.5);
  expect(built(site, {}).lines).toEqual([expect.stringContaining('"report: true" says why')]);
});

test("all of a page's reasons are given, and one cause on 40 pages is one warning", () => {
  const pages = Array.from({ length: 40 }, (_, index) => [
    `${index}.html`,
    pageWith(`<b id="logo-${index}" class="logo"></b>${index ? '' : '<canvas></canvas>'}`),
  ]);
  const { warnings } = built(
    { ...Object.fromEntries(pages), 'site.css': NAMED },
    { compile: true },
  );
  expect(warnings).toEqual([
    expect.stringMatching(
      /^site\.css:2:\d+ {2}40 pages \(0\.html, 1\.html, 10\.html and 37 more\) are not compiled\. <b id="logo-0"> .*"\.logo".* would save [\d. to]+ kB .*reference\.md\.$/,
    ),
    expect.stringMatching(/^0\.html:3:1 {2}This page is not compiled\. <header> holds <canvas>/),
  ]);
});

test.each([
  ['a bundled sheet', 'Base.xjPHbaPb.css', NAMED],
  ['a minified sheet', 'site.css', 'p{color:red}'.repeat(100) + NAMED.replaceAll('\n', '')],
])('a reason in %s names its page, and has no line', (_, sheet, css) => {
  const site = { 'index.html': pageWith('<b class="logo"></b>', { sheet }), [sheet]: css };
  expect(built(site, { compile: true }).warnings).toEqual([
    expect.stringMatching(/^index\.html {2}This page is not compiled\. <b class="logo">/),
  ]);
});

test('nor has one in a generated page', () => {
  const page = pageWith('<canvas></canvas>', { head: '<meta name="generator" content="Hugo">' });
  expect(built({ 'index.html': page, 'site.css': CSS }, { compile: true }).warnings).toEqual([
    expect.stringMatching(/^index\.html {2}This page/),
  ]);
});

test.each([
  ['---\n---\n<p>\n  <p>', { file: 'src/a.html', line: 4, column: 3 }],
  ['{% for each in all %}<p>{% endfor %}', undefined],
])('a place in what was made from %j is found there only if that is sure', (text, place) => {
  const reason = { kind: 'markup', message: '', fix: '', line: 2, column: 4 };
  const [shown] = placeReasons(
    [reason],
    'a.html',
    () => '<main>\n<p><p>',
    () => ({ file: 'src/a.html', text }),
  );
  expect(shown.place).toEqual(place);
});

test('an error in the compiler is a warning with its page, though nobody asked', () => {
  const reasons = ['fault', 'markup'].map((kind) => ({ kind, message: `A ${kind}.`, fix: '' }));
  expect(warningsFor([{ file: 'a.html', isCompiled: false, reasons }])).toEqual([
    expect.stringMatching(/^a\.html {2}This page is not compiled\. A fault\./),
  ]);
});

test('transformHtml gives the reasons as diagnostics, if it is asked to compile', () => {
  const page = pageWith('<canvas></canvas>');
  expect(transformHtml(page).diagnostics).toEqual([]);
  expect(transformHtml(page, { compile: true }).diagnostics).toEqual([
    { line: 3, column: 1, message: expect.stringMatching(/<canvas>.* would save [\d.]+ kB/) },
  ]);
});
