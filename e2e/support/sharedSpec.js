// The one spec that every host's and every framework's fixture passes. See fixtures/shared/site.css.
import { hasPart } from './parts.js';
import { expect } from './test.js';

const { poll } = expect;

export const shows = (reader, colours, where) => poll(() => reader.column(where)).toBe(colours);

/** The wipe, the spy and routing. */
export async function checkSite({ page, reader }, url, { urlOf = (id) => `#${id}` } = {}) {
  await page.goto(url);
  await poll(reader.current, { timeout: 20_000 }).toBe('a');
  await shows(reader, 'blue 80');
  await reader.scroll(1970);
  await shows(reader, 'red 30, blue 50');
  expect(await reader.current()).toBe('c');
  await expect(page).toHaveURL(new URL(urlOf('c'), url).href);

  await reader.click('header a[href="#b"]');
  await poll(() => reader.topOf('#b')).toBe(80);
  await expect(page).toHaveURL(new URL(urlOf('b'), url).href);
  // A router may have swapped the body since the last frame.
  await reader.rest();
  expect(await reader.current()).toBe('b');
  await reader.go(-1);
  await poll(reader.y).toBe(1970);
  await shows(reader, 'red 30, blue 50');
}

/** On a boundary: an edit that has made the dark sections lime shows there. */
export async function checkEdit({ page, reader }) {
  // A screenshot that a reload overtakes may never end, so the edited page has to be there first.
  await expect(page.locator('#c[data-midday-section=lime]')).toBeAttached({ timeout: 20_000 });
  await shows(reader, 'red 30, green 50');
}

/** On a boundary: the header's state shows in both strips, and no component has run for the copy. */
export async function checkState({ page, reader }, { effects = 1 } = {}) {
  await reader.click('#lamp');
  await page.mouse.move(500, 400);
  await page.evaluate(() => document.activeElement.blur());
  await shows(reader, 'yellow 80', { x: 750 });
  expect(await page.evaluate(() => window.effects)).toBe(effects);
}

/** On a boundary: a field that the build did not see gets its part. */
export async function checkPart({ page, reader }) {
  const field = await page.evaluateHandle(() =>
    document.querySelector('header').appendChild(document.createElement('input')),
  );
  await poll(() => hasPart(page, 'rich')).toBe(true);
  await shows(reader, 'red 30, blue 50');
  await field.evaluate((input) => input.remove());
}

/** On a boundary: a variant may come from an expression, and everything may unmount and mount. */
export async function checkChanges({ reader }) {
  await reader.click('#tone');
  await shows(reader, 'red 30, green 50');
  await reader.click('#away');
  await shows(reader, 'white 80');
  await reader.click('#away');
  await reader.scroll(2970);
  await shows(reader, 'green 30, red 50');
  expect(await reader.current()).toBe('d');
}

/** On a boundary: a reload keeps the server's markup, and wipes once that is hydrated. */
export async function checkHydration({ page, reader }) {
  await page.reload();
  await poll(reader.y).toBe(1970);
  await shows(reader, 'red 30, blue 50');
  expect(await page.evaluate(() => window.serverHeader === document.querySelector('header'))).toBe(
    true,
  );
}

/**
 * A client-side navigation to the fixture's other page, and back. Where that page brings a script
 * of its own, `loadEvent` is how the framework says that it has run.
 */
export async function checkNavigation({ page, reader }, { loadEvent } = {}) {
  await page.evaluate((type) => {
    window.isSameDocument = true;
    window.loaded = type && new Promise((resolve) => document.addEventListener(type, resolve));
  }, loadEvent);
  await reader.click('#other');
  await page.evaluate(async () => void (await loaded));
  await poll(reader.current).toBe('x');
  await reader.scroll(970);
  await shows(reader, 'red 30, green 50');
  await expect(page).toHaveURL(/other.*[#/]y$/);
  await reader.go(-1);
  await poll(reader.current).toBe('c');
  await shows(reader, 'red 30, blue 50');
  await expect(page.locator('header:not([data-midday-copy])')).toHaveCount(1);
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
}

/** With no script run, the header is already in the first section's variant. */
export async function checkFirstPaint(url) {
  expect(await (await fetch(url)).text()).toMatch(/<header data-midday-variant="dark"/);
}
