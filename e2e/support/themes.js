// Real themes with `data-midday-auto` on the navbar, judged by the brightness of a screenshot.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith } from './folders.js';
import { html } from './pages.js';
import { readerOf } from './reader.js';
import { REPOSITORY, serve } from './server.js';

export const THEMES = [
  'agency',
  'grayscale',
  'creative',
  'freelancer',
  'new-age',
  'one-page-wonder',
  'clean-blog',
  'scrolling-nav',
];

/** Pictures are read when the reader pauses, as one does for this many milliseconds. */
const PAUSE = 350;

/** A folder with a theme, less its scripts and all from other hosts. `edit` gives its page anew. */
export function copyOfTheme(name, edit) {
  const folder = folderWith();
  cpSync(join(REPOSITORY, `node_modules/startbootstrap-${name}/dist`), folder, { recursive: true });
  const file = join(folder, 'index.html');
  const source = readFileSync(file, 'utf8')
    .replace(/<(link|script)[^>]+"https:[^>]+>(<\/script>)?/g, '')
    .replace(/<script src="js\/scripts.js"><\/script>/, '');
  writeFileSync(file, edit(source));
  return folder;
}

function brightnessOf({ data }) {
  let sum = 0;
  for (let index = 0; index < data.length; index += 4)
    sum += 0.21 * data[index] + 0.72 * data[index + 1] + 0.07 * data[index + 2];
  return sum / (data.length / 4) / 255;
}

/**
 * With the window at `y`: the variant that is `worn`, and the one that is `seen` in the `brightness`
 * under the element. A middle grey calls for none.
 */
async function judgeAt(page, y, height, pause = PAUSE) {
  const reader = readerOf(page);
  await reader.scroll(y);
  await page.waitForTimeout(pause);
  const brightness = brightnessOf(
    await reader.picture({ x: 0, y: 0, width: page.viewportSize().width, height }),
  );
  const seen = Math.abs(brightness - 0.5) > 0.05 && (brightness < 0.5 ? 'dark' : 'default');
  const worn = await page.locator('[data-midday-auto]').first().getAttribute('data-midday-variant');
  return { brightness, seen, worn };
}

/** Judges `count` places down each of these blocks, which are given as a name and markup. */
export async function judgeAlong(page, blocks, { count }) {
  const bar = '<header data-midday-auto style="opacity:0"></header>';
  const content = blocks.map(([, markup]) => markup).join('');
  const folder = folderWith({
    'index.html': html(`${bar}<main style="padding-bottom:100vh">${content}</main>`),
  });
  rewriteOrThrow(folder, { options: {}, onWarning() {} });
  const server = await serve({ folder });
  await page.goto(server.origin);
  const spans = await page
    .locator('main > *')
    .evaluateAll((all) => all.map(({ offsetTop, offsetHeight }) => [offsetTop, offsetHeight]));
  const results = [];
  for (const [index, [top, height]] of spans.entries()) {
    for (let place = 0; place < count; place++) {
      const y = Math.round(top + ((height - 120) * place) / (count - 1));
      results.push({
        block: blocks[index][0],
        place,
        ...(await judgeAt(page, y, 80, place ? 0 : PAUSE)),
      });
    }
  }
  server.close();
  return results;
}

/** Judges each of a theme's top-level blocks that can pass under the navbar, near its top. */
export async function judgeTheme(page, name) {
  const folder = copyOfTheme(name, (source) =>
    source.replace(
      '<nav ',
      '<nav data-midday-auto style="position:fixed;inset:0 0 auto;opacity:0" ',
    ),
  );
  rewriteOrThrow(folder, { options: {}, onWarning() {} });
  const server = await serve({ folder });
  await page.route(
    (url) => url.origin !== server.origin,
    (route) => route.abort(),
  );
  await page.goto(server.origin);
  const { height, blocks } = await page.evaluate(() => {
    const { offsetHeight } = document.querySelector('nav');
    const tops = [...document.body.children].filter((each) => each.offsetHeight > 2 * offsetHeight);
    // Room for the last block to come under the navbar.
    document.body.style.paddingBottom = '100vh';
    return {
      height: offsetHeight,
      blocks: tops.map((each) => ({ block: each.id || each.className, y: each.offsetTop + 4 })),
    };
  });
  const results = [];
  for (const { block, y } of blocks) {
    results.push({ block, ...(await judgeAt(page, y, height)) });
  }
  server.close();
  return results;
}
