import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { filesIn, folderWith, removeFolders, writeFiles } from '../../e2e/support/folders.js';
import { rewriteSite } from './rewriteSite.ts';

afterAll(removeFolders);

const HEADER = '<header data-midday-element><a href="#a">A</a></header>';
const CSS = 'header { position: fixed; inset: 0 0 auto } body > header a { color: red }';
const pageWith = (header = HEADER, after = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><link rel="stylesheet" href="site.css"></head><body>
${header}
<main><section id="a" data-midday-section="dark"><h2>Übung</h2></section></main>${after}
</body></html>`;

function run(folder, options = {}, given = { isUndoable: true }) {
  const onError = (line) => expect.fail(line);
  const steps = rewriteSite(folder, { options, onWarning() {}, onError, ...given });
  for (let step; ;) if ((step = steps.next()).done) return step.value;
}

function afterFirstRun(files, options) {
  const folder = folderWith(files);
  run(folder, options);
  return filesIn(folder);
}

const edited = (files, [from, to]) =>
  Object.fromEntries(
    ['index.html', 'site.css'].map((name) => [name, files[name].replace(from, to)]),
  );

const themed = (attributes) => HEADER.replace('<header', `<header ${attributes}`);
const PAGES = {
  plain: pageWith(),
  'with a script': pageWith(HEADER, '<script>go()</script>'),
  'with children for one variant': pageWith(HEADER.replace('<a', '<a data-midday-only="dark"')),
  "with the author's variant": pageWith(themed('data-midday-variant="lime"')),
  'with a theme': pageWith(themed('title="é" data-midday-theme="class"')),
  'with a theme and classes': pageWith(themed('class="bar" data-midday-theme="class"')),
  'with a theme and a bare class': pageWith(themed('data-midday-theme=class class=bar')),
  'with a theme of its own': pageWith(themed('data-theme="x" data-midday-theme="data-theme"')),
  'with contents': pageWith(`${HEADER}<nav data-midday-toc></nav>`),
  'with an unclosed div': pageWith(HEADER, '<div>'),
};
const EDITS = {
  'a rule': ['color: red', 'color: blue'],
  'the first section': ['section="dark"', 'section="sand"'],
  'what keeps it from being compiled': [
    '<main>',
    '<main data-midday-compile="off"><base href="./">',
  ],
};

for (const [edit, change] of Object.entries(EDITS)) {
  test.each(Object.entries(PAGES))(
    `after an edit to ${edit}, a second run on a page %s gives what a first would`,
    (_, page) => {
      const files = { 'index.html': page, 'site.css': CSS };
      const folder = folderWith(files);
      run(folder);
      const done = filesIn(folder);
      expect(run(folder).changed).toBe(0);
      expect(filesIn(folder)).toEqual(done);

      writeFiles(folder, edited(done, change));
      run(folder);
      expect(filesIn(folder)).toEqual(afterFirstRun(edited(files, change)));
    },
  );
}

test('a second run takes its own options, and the pages of sections that are no more go', () => {
  const files = { 'index.html': pageWith(), 'site.css': CSS, 'midday-notes.js': 'mine' };
  const folder = folderWith(files);
  run(folder, { routing: { mode: 'path' }, offset: 10 });
  expect(filesIn(folder)).toHaveProperty(['a/index.html']);
  expect(run(folder).changed).toBe(1);
  expect(filesIn(folder)).toEqual(afterFirstRun(files));
});

test('a page that has a template of copies, or windows inside an unclosed element, is done anew', () => {
  const variant = themed('data-midday-variant="dark"');
  const script = '<script data-midday-script defer src="./midday-0123abcd.js"></script>';
  const old = { 'site.css': CSS, 'midday-0123abcd.js': '', 'midday-part-menus-0123abcd.js': '' };
  for (const [open, ours] of [
    ['', `<template data-midday-copies>${variant}</template>`],
    ['<div>', `<div data-midday-windows="0"><div data-midday-window>${variant}</div></div>`],
  ]) {
    const page = pageWith(variant, open).replace('</body>', `${ours}${script}$&`);
    expect(afterFirstRun({ ...old, 'index.html': page })).toEqual(
      afterFirstRun({ 'site.css': CSS, 'index.html': pageWith(HEADER, open) }),
    );
  }
});

test("the pages that a bundler's plugin has done are left as they are", () => {
  const folder = folderWith({ 'index.html': pageWith(), 'site.css': CSS });
  run(folder, { offset: 10, routing: { mode: 'path' } }, { assetsDir: 'assets' });
  const done = filesIn(folder);
  // It gets files of the same names.
  writeFiles(folder, { 'static.html': pageWith() });
  const options = { routing: { mode: 'path' } };
  expect([run(folder, options).changed, run(folder, options).changed]).toEqual([1, 0]);
  expect(filesIn(folder)).toMatchObject(done);
});

test('for any tag soup, a second run changes nothing', () => {
  const piece = fc.constantFrom(
    ...`<!doctype html>|<header data-midday-element>|<header data-midday-variant="x" data-midday-element data-midday-theme=class>|</header>|<nav data-midday-toc>|</nav>|<section id=a data-midday-section=dark>|</section>|<h2 data-midday-section=lime>Ü|</h2>|<a href="#a">|</a>|<i data-midday-only=dark>|</head>|<div>|</div>|<p>|<b>|<table>|<td>|<select>|<svg>|<template>|<script>|</script>|<!--|-->|<body>|</body>|<form>|text|\r\n|概`.split(
      '|',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
      const folder = folderWith({ 'index.html': pieces.join('') });
      run(folder);
      expect(run(folder).changed).toBe(0);
    }),
    { seed: 1, numRuns: 300 },
  );
});
