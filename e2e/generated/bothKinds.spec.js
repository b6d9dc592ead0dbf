// A reader cannot tell which kind of page they got. Each seed draws an ordinary page and a visit. The
// page is built with no option and with `compile: false`, and both must be alike after every step.
//
// MIDDAY_SEED is the first seed, and MIDDAY_SEEDS how many to run. To narrow a failure down, fix some
// choices: MIDDAY_CHOICES=header=fixed,script=none.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith } from '../support/folders.js';
import { differences } from '../support/pixels.js';
import { readerOf } from '../support/reader.js';
import { expect, test } from '../support/test.js';
import { CHOICES } from './choices.js';
import { siteOf } from './siteOf.js';
import { rest, STEPS } from './steps.js';

const { MIDDAY_SEED, MIDDAY_SEEDS = MIDDAY_SEED ? 1 : 4, MIDDAY_CHOICES = '' } = process.env;
const FIRST_SEED = Number(MIDDAY_SEED ?? 1);
const FIXED_CHOICES = Object.fromEntries(new URLSearchParams(MIDDAY_CHOICES.replaceAll(',', '&')));

/** With MIDDAY_SELF, both pages get the full runtime. A failure is then this test's own. */
const IS_SELF = !!process.env.MIDDAY_SELF;

/** The header, wherever it stands, and a menu that hangs from it. */
const TOP = { x: 0, y: 0, width: 1000, height: 240 };
/** A curve is smoothed a little differently in another layer. Of 255. */
const SMOOTHING = 40;

function draw(seed) {
  const nameIn = (table) => fc.constantFrom(...Object.keys(table));
  const tables = Object.entries(CHOICES).map(([name, table]) => [name, nameIn(table)]);
  const number = fc.nat(99);
  const anyStep = fc.tuple(nameIn(STEPS), number);
  const edge = fc.tuple(fc.constant('wheelToEdge'), number);
  const click = fc.tuple(fc.constant('clickLink'), number);
  const visit = fc.tuple(edge, anyStep, click, anyStep, anyStep, edge, anyStep);
  const both = fc.tuple(fc.record(Object.fromEntries(tables)), visit);
  const [[choices, steps]] = fc.sample(both, { seed, numRuns: 1, unbiased: true });
  return { choices: { ...choices, ...FIXED_CHOICES }, steps };
}

async function stateOf(page) {
  const reader = readerOf(page);
  return { y: await reader.y(), current: await reader.current('header'), url: await reader.url() };
}

/** The full runtime takes the manifest out. */
const isCompiled = (page) =>
  page.evaluate(() => !!document.querySelector('[data-midday-manifest]'));

/** How the first page differs from the second, as a list. Pictures that differ are saved. */
async function differencesOf(pages) {
  const [seen, right] = await Promise.all(pages.map(stateOf));
  const found = Object.keys(right)
    .filter((key) => seen[key] !== right[key])
    .map((key) => `${key} is "${seen[key]}", and "${right[key]}" with the full runtime`);
  if (found.length) return found;

  const pictures = await Promise.all(pages.map((page) => readerOf(page).picture(TOP)));
  const count = differences(...pictures, 0, TOP.height, SMOOTHING);
  if (!count) return [];
  for (const [index, name] of ['default.png', 'full.png'].entries())
    writeFileSync(test.info().outputPath(name), PNG.sync.write(pictures[index]));
  return [`${count} pixels differ: see ${test.info().outputDir}`];
}

/** A build that is asked to compile says why it does not. */
function whyDeclined({ files, options }) {
  const lines = [];
  const onWarning = (line) => lines.push(line);
  rewriteOrThrow(folderWith(files), { options: { ...options, compile: true }, onWarning });
  return lines.find((line) => line.includes('not compiled'));
}

for (let seed = FIRST_SEED; seed < FIRST_SEED + Number(MIDDAY_SEEDS); seed++) {
  test(`the page of seed ${seed} is alike both ways`, async ({ browser, host, errors }) => {
    const { choices, steps } = draw(seed);
    const { files, options, at } = siteOf(choices);
    const named = Object.entries(choices).map((pair) => pair.join('='));
    let story = `MIDDAY_SEED=${seed} drew ${named.join()}\nAfter: open ${at}`;

    async function openWith(more) {
      const folder = folderWith(files);
      rewriteOrThrow(folder, { options: { ...options, ...more }, onWarning() {} });
      const page = await browser.newPage();
      page.on('pageerror', (error) => errors.push(`${error.message} ${story}`));
      await page.goto((await host({ folder })) + at);
      return page;
    }

    const pages = await Promise.all(
      [IS_SELF ? { compile: false } : {}, { compile: false }].map(openWith),
    );

    async function check() {
      await Promise.all(pages.map(rest));
      if (!IS_SELF && !(await isCompiled(pages[0])))
        throw new Error(`${story}\n${whyDeclined({ files, options }) ?? 'It has handed over.'}`);
      await expect.poll(() => differencesOf(pages), { message: story }).toEqual([]);
    }

    try {
      await check();
      for (const [name, number] of steps) {
        story += `, ${name} ${number}`;
        await Promise.all(pages.map((page) => STEPS[name](page, number)));
        await check();
      }
    } finally {
      await Promise.all(pages.map((page) => page.close()));
    }
  });
}
