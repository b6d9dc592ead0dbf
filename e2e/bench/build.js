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

export function benchBuild() {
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
