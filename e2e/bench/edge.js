// How far the header's edge is from the section's, in the frames that a visitor sees.
import { setTimeout } from 'node:timers/promises';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { onPath } from '../../scripts/browsers.js';
import { folderWith } from '../support/folders.js';
import { serve } from '../support/server.js';
import { CASES, COLUMNS, HEIGHT, SECTION } from './edgePages.js';
import { SCREENS } from './screens.js';
import { median, printTable } from './statistics.js';

/** Each gesture starts from rest, this far from a boundary, and goes on over three more. */
const LEADS = [10, 150, 400];
const DISTANCE = 3.5 * SECTION;

/** How many rows of the header are in the wrong variant. Undefined if the frame shows no boundary. */
function errorIn({ data, width }) {
  const at = (x, y) => data.subarray((y * width + x) * 4);
  let wrong = 0;
  let dark = 0;
  for (let y = 0; y < HEIGHT; y++) {
    const isDark = at(COLUMNS.page, y)[0] < 128;
    const [left, right] = [at(COLUMNS.default, y), at(COLUMNS.dark, y)];
    const showsDefault = left[0] - left[1] > 128;
    const showsDark = right[2] - right[1] > 128;
    if (showsDark !== isDark || showsDefault === isDark) wrong++;
    if (isDark) dark++;
  }
  return wrong || dark % HEIGHT ? wrong : undefined;
}

async function errorsOf(screen, { files, pointer, compile = false }) {
  const folder = folderWith(files);
  rewriteOrThrow(folder, { options: { compile }, onWarning: console.warn });
  const server = await serve({ folder });
  await screen.goto(server.origin);
  const errors = [];
  for (const lead of LEADS) {
    for (const direction of [1, -1]) {
      const edge = `document.querySelector('main').children[${direction > 0 ? 2 : 6}].getBoundingClientRect().top`;
      await screen.evaluate(`scrollBy(0, ${edge} + ${direction > 0 ? -HEIGHT - lead : lead})`);
      await setTimeout(700);
      const frames = await screen.record(pointer, direction * DISTANCE);
      errors.push(...frames.map(errorIn).filter((error) => error !== undefined));
    }
  }
  server.close();
  if (!errors.length) throw new Error('No frame showed a boundary.');
  return errors;
}

export async function benchEdge({ only, engines }) {
  if (!(onPath('Xvfb') && onPath('xdotool')) && engines.some((name) => name !== 'Chromium')) {
    console.log('Firefox and WebKit are left out: their frames need Xvfb and xdotool.');
    engines = engines.filter((name) => name === 'Chromium');
  }
  const cases = CASES.filter(({ name }) => only.test(name));
  const rows = cases.map(({ name }) => [name]);
  for (const engine of engines) {
    const screen = await SCREENS[engine]();
    try {
      for (const [index, each] of cases.entries()) {
        const errors = await errorsOf(screen, each);
        const exact = errors.filter((error) => error <= 1).length;
        rows[index].push(
          `${Math.floor((100 * exact) / errors.length)}% of ${errors.length}, ${median(errors)} px`,
        );
      }
    } finally {
      await screen.close();
    }
  }
  printTable(['Frames within 1 px, and median error', ...engines], rows);
}
