import { blocksUnder } from '../support/manual.js';
import { block, header, html } from '../support/pages.js';
import { shows } from '../support/sharedSpec.js';
import { expect, test } from '../support/test.js';

const CSS = `header[data-midday-variant] { background: #f00 }
  header[data-midday-variant]:is(.dark, [data-theme='dark']) { background: #00f }
  header[data-midday-variant]:is(.lime, [data-theme='lime']) { background: #0f0 }`;
const SECTIONS = block(1000, 'dark') + block(1000) + block(1000, 'lime') + block(1000);
const PLAIN_SCRIPT = '<script src="/@/dist/midday.global.js"></script>';
const AUTO = '<script type="module" src="/@/dist/runtime/entries/auto.js"></script>';
const CLASS = 'data-midday-theme="class"';
const ATTRIBUTE = 'data-midday-theme="data-theme"';

const pageWith = (attributes, after = '') =>
  html(header('', attributes) + SECTIONS + after, { css: CSS });
const originalIn = (page) => page.locator('header:not([data-midday-copy])');
const valueIn = (page, name) => originalIn(page).getAttribute(name);

for (const [way, after] of [
  ['built', ''],
  ['with the plain script', PLAIN_SCRIPT],
]) {
  test(`each strip has its theme, and default has what the author wrote: ${way} @main${after ? ' @oneKind' : ''}`, async ({
    open,
    page,
    reader,
  }) => {
    for (const [attributes, name, own] of [
      [CLASS, 'class', null],
      [`${CLASS} class="bar  wide"`, 'class', 'bar  wide'],
      [ATTRIBUTE, 'data-theme', null],
      [`${ATTRIBUTE} data-theme="light"`, 'data-theme', 'light'],
    ]) {
      await open(pageWith(attributes, after), { raw: !!after });
      await reader.scroll(970);
      await shows(reader, 'blue 30, red 50');
      expect(await valueIn(page, name)).toBe(own);
      await reader.scroll(1970);
      await shows(reader, 'red 30, green 50');
    }
  });
}

test("an author's value that is also a variant's name stays", async ({ open, page, reader }) => {
  for (const attributes of [`${CLASS} class="dark bar"`, `${ATTRIBUTE} data-theme="dark"`]) {
    await open(pageWith(attributes));
    await reader.scroll(2500);
    await reader.scroll(2970);
    await shows(reader, 'green 30, blue 50');
    expect(await valueIn(page, 'data-midday-themed')).toBeNull();
  }
});

test('a rewritten class has its theme back before the next paint', async ({
  open,
  page,
  reader,
}) => {
  await open(pageWith(`${CLASS} class="bar"`));
  await reader.scroll(950);
  await shows(reader, 'blue 50, red 30');
  const after = (change) =>
    originalIn(page).evaluate(async (element, code) => {
      new Function('element', code)(element);
      await Promise.resolve();
      return element.className;
    }, change);
  expect(await after('element.className = "bar small"')).toBe('dark bar small');
  expect(await after('element.classList.remove("absent")')).toBe('dark bar small');
  expect(await after('element.classList.add("open")')).toBe('dark bar small open');
  await shows(reader, 'blue 50, red 30');
  await reader.scroll(1500);
  expect(await valueIn(page, 'class')).toBe('bar small open');

  await reader.scroll(0);
  await after('element.className = "bar dark"');
  await reader.scroll(1500);
  expect(await valueIn(page, 'class')).toBe('bar dark');
});

test("a value that a script sets under a theme is the author's", async ({ open, page, reader }) => {
  await open(pageWith(`${ATTRIBUTE} data-theme="light"`));
  for (const value of ['sepia', 'dark']) {
    await reader.scroll(0);
    await originalIn(page).evaluate((element, own) => (element.dataset.theme = own), value);
    expect(await valueIn(page, 'data-theme')).toBe('dark');
    await reader.scroll(1500);
    expect(await valueIn(page, 'data-theme')).toBe(value);
  }
});

test('at rest on a boundary, nothing is written', async ({ open, page, reader }) => {
  await open(pageWith(`${CLASS} class="bar"`));
  await reader.scroll(950);
  await shows(reader, 'blue 50, red 30');
  await reader.frames(30);
  await page.evaluate(() => {
    window.writes = 0;
    new MutationObserver(() => writes++).observe(document, { subtree: true, attributes: true });
  });
  await reader.frames(15);
  expect(await page.evaluate(() => writes)).toBe(0);
});

test('destroy() takes off the theme that the build put on @oneKind', async ({
  open,
  page,
  reader,
}) => {
  for (const attributes of [CLASS, `${CLASS} class="bar"`, `${ATTRIBUTE} data-theme="light"`]) {
    await open(pageWith(attributes, PLAIN_SCRIPT));
    await originalIn(page).evaluate((element) => Midday.midday(element).destroy());
    await reader.frames();
    const written = await originalIn(page).evaluate((element) =>
      [...element.attributes].map(({ name, value }) => (value ? `${name}="${value}"` : name)),
    );
    expect(written.toSorted()).toEqual(`data-midday-element ${attributes}`.split(' ').toSorted());
  }
});

test('a name that is unsafe, or none, does nothing', async ({ open, page, reader, kind }) => {
  for (const name of ['onclick', 'style', 'href', 'a b', '']) {
    await open(pageWith(`data-midday-theme="${name}"`));
    await reader.scroll(2500);
    expect(
      await originalIn(page).evaluate((element) => element.getAttributeNames().toSorted()),
    ).toEqual([
      'data-midday-element',
      ...(kind === 'compiled' ? ['data-midday-shows'] : []),
      'data-midday-theme',
      'data-midday-variant',
    ]);
  }
});

test('/auto fetches it for a later route, and it themes a wipe that is running @oneKind', async ({
  open,
  page,
  reader,
}) => {
  await open(pageWith('', AUTO), { raw: true });
  await expect(originalIn(page)).toHaveAttribute('data-midday-variant', 'dark');
  await originalIn(page).evaluate((element) => (element.dataset.middayTheme = 'class'));
  await shows(reader, 'blue 80');
  await reader.scroll(970);
  await shows(reader, 'blue 30, red 50');
});

test("the manual's header for a page that no build sees opens dark, and turns light @oneKind", async ({
  open,
  reader,
}) => {
  const [written] = blocksUnder('docs/reference.md', 'The first variant');
  await open(html(written + SECTIONS + AUTO, { css: CSS }), { raw: true });
  await shows(reader, 'blue 80');
  await reader.scroll(970);
  await shows(reader, 'blue 30, red 50');
});

test("a header that is morphed back to the server's markup keeps the author's value", async ({
  open,
  page,
  reader,
}) => {
  await open(pageWith(`${ATTRIBUTE} data-theme="light"`));
  await reader.scroll(1500);
  await originalIn(page).evaluate(async (element) => {
    const text = await (await fetch('/')).text();
    const sent = new DOMParser().parseFromString(text, 'text/html').querySelector('header');
    for (const { name, value } of sent.attributes)
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  });
  await shows(reader, 'red 80');
  expect(await valueIn(page, 'data-theme')).toBe('light');
});
