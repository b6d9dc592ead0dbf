import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'parse5';
import { transformHtml } from '../../dist/plugin/html/index.js';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith } from '../support/folders.js';
import { ALL, pageOf } from './setups.js';
import { printTable, spread } from './statistics.js';

function time(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

const repeat = (count, task) => () =>
  time(() => Array.from({ length: count }, () => void task())) / count;
const transforming = (page, count) => repeat(count, () => transformHtml(page));
const parsing = (page, count) => repeat(count, () => parse(page, { sourceCodeLocationInfo: true }));

const rewriting = (pages) => () => {
  const page = pageOf(20, ALL);
  const folder = folderWith(
    Object.fromEntries(Array.from({ length: pages }, (_, index) => [`${index}.html`, page])),
  );
  return time(() => rewriteOrThrow(folder, { options: {}, onWarning: console.warn }));
};

/** The ratio of two timings, taken in turns after five rounds to warm up. */
function compare(name, numerator, denominator) {
  const ratios = Array.from({ length: 26 }, () => numerator() / denominator());
  return [name, spread(ratios.slice(5), 2)];
}

const read = (path) => readFileSync(path, 'utf8');
const OTHER_PAGES = {
  'the demo': read('fixtures/demo/index.html'),
  'the documentation fixture': read('fixtures/docs/index.html'),
  "Start Bootstrap's Agency": read('node_modules/startbootstrap-agency/dist/index.html')
    .replace('<nav ', '$&data-midday-element ')
    .replaceAll('<section ', '$&data-midday-section="dark" '),
  'contents of 200 bare headings': pageOf(200, { nav: 'data-midday-toc', hasLinks: false }).replace(
    / id="h\d+"/g,
    '',
  ),
};

const BOOTSTRAP = read('node_modules/bootstrap/dist/css/bootstrap.min.css');
const link = (href) => `<link rel="stylesheet" href="${href}">`;
const SHARED = link('bootstrap.css');

const bootstrapPage = (head, content = '<p class="lead">Text</p>') =>
  `<!doctype html><html><head>${head}<style>[data-midday-variant=dark] { color: white }</style></head><body>
<nav id="bar" class="navbar navbar-expand-lg fixed-top" data-midday-element><div class="container">
<a class="navbar-brand" href="#a">Name</a><ul class="navbar-nav">
<li class="nav-item"><a class="nav-link" href="#a">One</a></li>
<li class="nav-item"><a class="nav-link btn btn-primary" href="#b">Two</a></li></ul></div></nav>
<section id="a" class="py-5 bg-dark" data-midday-section="dark"><h1>One</h1></section>
<section id="b" class="py-5"><div class="container">${content}</div></section></body></html>`;

const siteOf = (count, filesOf) =>
  Object.assign({}, ...Array.from({ length: count }, (_, index) => filesOf(index)));
const ownSheet = (index) => `${BOOTSTRAP}.page-${index}{color:red}`;

/** Each with its usual size, and its files at a size. */
const SITES = {
  'pages that share Bootstrap': [
    100,
    (count) => siteOf(count, (index) => ({ [`${index}.html`]: bootstrapPage(SHARED) })),
  ],
  'pages, each with a Bootstrap of its own': [
    40,
    (count) =>
      siteOf(count, (index) => ({
        [`${index}.html`]: bootstrapPage(link(`${index}.css`)),
        [`${index}.css`]: ownSheet(index),
      })),
  ],
  'pages, each with its Bootstrap inline': [
    40,
    (count) =>
      siteOf(count, (index) => ({
        [`${index}.html`]: bootstrapPage(`<style>${ownSheet(index)}</style>`),
      })),
  ],
  'paragraphs on a Bootstrap page': [
    1600,
    (count) => ({ 'index.html': bootstrapPage(SHARED, '<p>Text</p>'.repeat(count)) }),
  ],
  'striped rows on a Bootstrap page': [
    2400,
    (count) => ({
      'index.html': bootstrapPage(
        `${SHARED}<style>tr:nth-child(even) { position: relative }</style>`,
        `<table class="table table-striped">${'<tr><td>Text</td></tr>'.repeat(count)}</table>`,
      ),
    }),
  ],
};

const REWRITE_AND_MEASURE = `
  import { rewriteOrThrow } from './dist/plugin/site/rewriteSite.js';
  const [folder, options] = JSON.parse(process.argv[1]);
  rewriteOrThrow(folder, { options, onWarning: console.warn });
  console.log(JSON.stringify(process.resourceUsage()));`;

/** In a process of its own, so that the peak is this build's. */
function costOf(files, options) {
  const folder = folderWith({ ...files, 'bootstrap.css': BOOTSTRAP });
  const input = JSON.stringify([folder, options]);
  const output = execFileSync(process.execPath, [
    '--input-type=module',
    '-e',
    REWRITE_AND_MEASURE,
    input,
  ]);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output);
  if (
    options.compile !== false &&
    !read(`${folder}/${Object.keys(files)[0]}`).includes('data-midday-manifest')
  )
    throw new Error('The page was not compiled, so the compiler was not measured.');
  return [
    `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s`,
    `${Math.round(maxRSS / 1024)} MB`,
  ];
}

export function benchSites({ only }) {
  printTable(
    ['Site', 'CPU time', 'Peak memory', 'CPU time, not compiled', 'Peak memory, not compiled'],
    Object.entries(SITES)
      .filter(([name]) => only.test(name))
      .flatMap(([name, [usual, filesOf]]) =>
        [usual, usual * 10].map((size) => {
          const files = filesOf(size);
          return [
            `${size.toLocaleString('en')} ${name}`,
            ...costOf(files, {}),
            ...costOf(files, { compile: false }),
          ];
        }),
      ),
  );
}

export function benchBuild({ only }) {
  benchSites({ only });
  const [small, medium, large, huge] = [20, 200, 2000, 20_000].map((count) => pageOf(count, ALL));
  printTable(
    ['Build', 'Ratio'],
    [
      compare('Transform over parse, 20 sections', transforming(small, 200), parsing(small, 200)),
      compare('Transform over parse, 200 sections', transforming(medium, 30), parsing(medium, 30)),
      compare('Transform over parse, 2,000 sections', transforming(large, 4), parsing(large, 4)),
      ...Object.entries(OTHER_PAGES).map(([name, page]) =>
        compare(`Transform over parse, ${name}`, transforming(page, 50), parsing(page, 50)),
      ),
      compare('2,000 sections over 200', transforming(large, 10), transforming(medium, 100)),
      compare('20,000 sections over 2,000', transforming(huge, 1), transforming(large, 10)),
      compare('1,000 pages over 100', rewriting(1000), rewriting(100)),
    ],
  );
}
