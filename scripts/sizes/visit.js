// One whole visit in a real browser, and the scripts that it fetched.
import { gzipSync } from 'node:zlib';
import { readerOf } from '../../e2e/support/reader.js';

const DESK = { width: 1280, height: 720 };

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

const ELEMENT = ':is([data-midday-element],[data-midday-spy]):not([data-midday-copy])';

async function scrollBothWays(page, reader) {
  const room = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  const step = Math.max(280, Math.ceil(room / 16));
  await page.mouse.move(200, 400);
  for (const delta of [step, -step]) {
    for (let moved = 0; moved < room; moved += step) {
      await page.mouse.wheel(0, delta);
      await reader.frames(2);
    }
  }
  await reader.rest();
}

/** Rests with the end of the first section under the header, where the wipe has most to do. */
async function useHeaderOnBoundary(page, reader) {
  const end = await page.evaluate(
    () => document.querySelector('[data-midday-section]')?.getBoundingClientRect().bottom ?? 900,
  );
  await reader.wheel(end - 30);
  await reader.rest();
  for (const control of (await page.locator(`${ELEMENT} :is(a,button):visible`).all()).slice(
    0,
    2,
  )) {
    const { x, y, width, height } = await control.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await reader.frames(6);
  }
  await page.keyboard.press('Tab');
  await reader.frames(6);
}

/** The header's last link to a section. Where a closed menu hides those, its logo's. */
async function clickLink(page, reader) {
  const link = `${ELEMENT} a[href^="#"]:visible >> nth=-1`;
  // A blog's header leads only to other pages.
  if (!(await page.locator(link).count())) return;
  await reader.click(link);
  await reader.frames();
  await reader.rest();
}

/** A figure is only worth stating for the kind of page that it is meant for. */
async function checkKind(page, paths, isCompiled) {
  const wasCompiled = (await page.locator('template[data-midday-fallback]').count()) > 0;
  if (wasCompiled !== isCompiled)
    throw new Error(`The page is ${wasCompiled ? '' : 'not '}compiled.`);
  if ([...paths].some((path) => path.includes('/midday-full-')))
    throw new Error('The page has handed over to the full runtime.');
}

async function sizeAt(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} is missing.`);
  return gzipped(await response.arrayBuffer());
}

/** Scrolls both ways, hovers, clicks a link, presses Tab, goes Back and reloads. Gives each script's size. */
export async function visit(browser, origin, { viewport = DESK, isCompiled = false } = {}) {
  const page = await browser.newPage({ viewport });
  const reader = readerOf(page);
  const paths = new Set();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    const url = new URL(request.url());
    // By its name, since a prefetch is paid for too.
    if (url.origin === origin && /\.m?js$/.test(url.pathname)) paths.add(url.pathname);
  });
  // Sheets from other hosts, such as a theme's fonts, stay sheets that a script cannot read.
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.fulfill({ contentType: 'text/css', body: '' }),
  );

  try {
    // So that Back stays in a page, even where the link adds no entry.
    await page.goto(`${origin}/?before`);
    await page.goto(origin);
    await page.locator(ELEMENT).first().waitFor();
    await scrollBothWays(page, reader);
    await useHeaderOnBoundary(page, reader);
    await clickLink(page, reader);
    await page.keyboard.press('Tab');
    await page.goBack();
    await reader.rest();
    await page.reload();
    await reader.rest();
    await checkKind(page, paths, isCompiled);
  } finally {
    await page.close();
  }
  if (faults.length) throw new Error(faults.join('\n'));
  return new Map(
    await Promise.all([...paths].map(async (path) => [path, await sizeAt(origin + path)])),
  );
}
