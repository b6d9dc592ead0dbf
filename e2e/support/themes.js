// Real themes with `data-midday-auto` on the navbar, judged by the brightness of a screenshot.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { folderWith } from './folders.js';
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
 * For each of a theme's top-level blocks that can pass under the navbar: the variant that is `worn`
 * near its top, and the one that its `brightness` there calls for. A middle grey calls for none.
 */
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
  const reader = readerOf(page);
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
    await reader.scroll(y);
    const brightness = brightnessOf(
      await reader.picture({ x: 0, y: 0, width: page.viewportSize().width, height }),
    );
    const seen = Math.abs(brightness - 0.5) > 0.05 && (brightness < 0.5 ? 'dark' : 'default');
    results.push({
      block,
      brightness,
      seen,
      worn: await page.locator('nav').first().getAttribute('data-midday-variant'),
    });
  }
  server.close();
  return results;
}
