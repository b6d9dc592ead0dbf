import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isCompiled } from '../compiled/support.js';
import { filesIn, writeFiles } from '../support/folders.js';
import { html } from '../support/pages.js';
import { copyOf, expect, run, test } from '../support/projects.js';
import { BODY, projectWith, WITH_EDITOR, withEditor } from './inspected.js';

const toggleOn = (page) => page.getByRole('button', { name: 'midday inspector' });
const warningsOn = (page) =>
  page.getByRole('region', { name: 'midday warnings' }).getByRole('listitem');
const openedIn = (root) => () => readFileSync(join(root, 'opened.txt'), 'utf8').trim();

/** The last section becomes current as its top passes this height. */
async function expectTurnAt({ page, reader }, y) {
  const top = (await reader.y()) + (await reader.topOf('#c'));
  await reader.scroll(0);
  await reader.scroll(top - y - 4);
  await expect.poll(reader.current).toBe('b');
  await reader.scroll(top - y + 4);
  await expect(page.locator('header a[href="#c"]').first()).toHaveAttribute('aria-current');
}

for (const [kind, compile] of Object.entries({ compiled: true, 'full runtime': false })) {
  test(`it outlines the sections, and draws the line with its offset and its source: ${kind} @oneKind`, async ({
    page,
    reader,
    start,
    complaints,
  }) => {
    const pages = {
      'attribute.html': html(BODY, { root: 'data-midday-offset="120"' }),
      'css.html': html(BODY, { css: 'html { scroll-padding-top: 100px }' }),
      'sticky.html': html(BODY, { css: 'header { position: sticky; height: 60px }' }),
      'bare.html': html(BODY, { css: 'header { width: 200px }' }),
    };
    const { origin } = await start(projectWith(pages, { options: { compile } }), 'vite');
    await page.goto(origin);
    await toggleOn(page).click();
    await expect(page.locator('.section')).toHaveText(['dark · #a', 'default · #b', 'lime · #c']);
    await reader.scroll(370);
    expect(await page.locator('.section').nth(1).boundingBox()).toEqual(
      await page.locator('#b').boundingBox(),
    );
    expect(await reader.column({ x: 500, to: 78 })).toMatch(
      /^blue 28, [\d,]+ 4, red 46$|^blue 28, [\d,]+ 2, red 48$/,
    );
    await expect(warningsOn(page)).toHaveCount(0);
    // On a boundary, a compiled page's own header is see-through.
    await expect(page.locator('.line')).toHaveText('Offset 80px, from the bottom of header');
    expect(await isCompiled(page)).toBe(compile);

    for (const [path, y, text] of [
      ['', 80, 'Offset 80px, from the bottom of header'],
      ['attribute.html', 120, 'Offset 120px, from data-midday-offset'],
      ['css.html', 100, /^Offset 100px, from your scroll-padding-top/],
      ['sticky.html', 60, 'Offset 60px, from the bottom of header'],
      ['bare.html', 0, 'Offset 0px, since no bar is pinned across the top'],
    ]) {
      await page.goto(`${origin}/${path}`);
      await expect(page.locator('.line')).toHaveText(text);
      expect((await page.locator('.line').boundingBox()).y).toBe(y);
      await expectTurnAt({ page, reader }, y);
      expect(await isCompiled(page)).toBe(compile);
    }
    await toggleOn(page).press('Escape');
    await expect(page.locator('.section, .line')).toHaveCount(0);
    expect(complaints).toEqual([]);
  });

  test(`it draws the line that the attribute or the option asks for, beside the offset: ${kind} @oneKind`, async ({
    page,
    reader,
    start,
  }) => {
    const pages = { 'attribute.html': html(BODY.replace('<header', '$& data-midday-line="50%"')) };
    const options = { compile, offset: 90, line: '200px' };
    const { origin } = await start(projectWith(pages, { options }), 'vite');
    await page.goto(origin);
    await toggleOn(page).click();
    for (const [path, y, text] of [
      ['', 200, 'Current at 200px, from the "line" option'],
      ['attribute.html', 350, 'Current at 350px, from data-midday-line'],
    ]) {
      await page.goto(`${origin}/${path}`);
      await expect(page.locator('.line')).toHaveText([
        'Offset 90px, from the "offset" option',
        text,
      ]);
      expect((await page.locator('.line').last().boundingBox()).y).toBe(y);
      await expectTurnAt({ page, reader }, y);
      expect(await isCompiled(page)).toBe(compile);
    }
  });
}

test('on a compiled page it names a variant that is not styled, and the page stays compiled @oneKind', async ({
  page,
  start,
}) => {
  const body = `${BODY}<p data-midday-section="unstyled">Text</p><p data-midday-section="by-child">Text</p>`;
  const css = `[data-midday-variant=unstyled], [data-midday-variant=by-child] { background: #f00 }
    [data-midday-variant=by-child] a { color: red }`;
  const pages = {
    'index.html': html(body, { css }),
    'sticky.html': html(body, { css: `${css} header { position: sticky }` }),
    'scripted.html': html(`${body}<script>window.menu = {}</script>`, { css }),
  };
  const { origin } = await start(projectWith(pages), 'vite');
  await page.goto(origin);
  await toggleOn(page).click();
  for (const path of Object.keys(pages)) {
    await page.goto(`${origin}/${path}`);
    await expect(warningsOn(page)).toHaveText([/^Variant "unstyled" looks the same as "default"/]);
    // The script takes this out as soon as it decides to hand over.
    await expect(page.locator('template')).toHaveJSProperty('content.children.length', 1);
    expect(await isCompiled(page)).toBe(true);
  }
});

test('it says which kind a page is and why, and follows a page that hands over @oneKind', async ({
  page,
  start,
}) => {
  const pages = {
    'index.html': html(`${BODY}<script>window.menu = {}</script>`),
    'auto.html': html(
      BODY.replace('<header', '$& data-midday-auto').replace('</header>', '<canvas></canvas>$&'),
    ),
  };
  const { origin } = await start(projectWith(pages), 'vite');
  const panel = page.getByRole('region', { name: 'midday warnings' });
  await page.goto(`${origin}/auto.html`);
  await toggleOn(page).click();
  await expect(panel).toContainText(/gets the full runtime\. Compiling would save [\d.]+ kB/);
  await expect(panel).toContainText(
    /feature: <header> .*data-midday-section\. \(auto\.html:\d+:\d+\)/,
  );
  await expect(panel).toContainText(/markup: .*<canvas>/);

  await page.goto(origin);
  await expect(panel).toContainText('This page is compiled.');
  await expect(panel).not.toContainText('handed over');
  await page.evaluate(() =>
    document.querySelector('#c').insertAdjacentHTML('afterend', '<p data-midday-element>'),
  );
  await expect(panel).toContainText('It has since handed over to the full runtime.');
  await expect(page.locator('.line')).toHaveText('Offset 80px, from the bottom of header');
});

test("it lists each page's own warnings, opens their places, and follows an edit, under a strict policy @oneKind", async ({
  page,
  start,
  complaints,
}) => {
  const plain = (extra) => `<!doctype html><nav data-midday-spy></nav>\n${extra}`;
  const headers = { 'Content-Security-Policy': "default-src 'self'; connect-src 'self' ws:" };
  const root = projectWith(
    {
      'index.html': plain('<a href="#elsewhere"></a>'),
      'a b/page.html': plain('<a href="#<b>">x</a>'),
    },
    { config: { base: '/sub/', server: { headers } } },
  );
  const { origin } = await start(root, 'vite');
  await page.goto(`${origin}/sub/`);
  await expect(toggleOn(page)).toHaveText('1');
  await page.goto(`${origin}/sub/a b/page.html`);
  await toggleOn(page).click();
  await expect(warningsOn(page)).toHaveText([/^a b\/page\.html:2:4Link "#<b>" matches no id/]);
  await warningsOn(page).click();
  await expect.poll(openedIn(root)).toBe(`${join(root, 'a b/page.html')} 2 4`);

  writeFiles(root, { 'a b/page.html': plain('') });
  await expect(page.getByText('midday: no warnings')).toBeVisible();
  expect(complaints).toEqual([]);
});

test('it names an element that is not pinned and a variant that is not styled, and leaves both as they were @oneKind', async ({
  page,
  reader,
  start,
}) => {
  const body = `${BODY}<p data-midday-section="unstyled"></p><p data-midday-section="by-child"></p><p data-midday-section="by-pseudo"></p>
    <aside class="loose" data-midday-element="loose"><i data-midday-variant="default"></i><i data-midday-variant="dark"></i><i data-midday-variant="lime"></i></aside>
    <div style="position:fixed"><aside data-midday-element="held"></aside></div>`;
  const css = `header, header a { transition: all 60s } [data-midday-variant=lime] { color: #fff } [data-midday-variant=by-child] a { color: red }
    [data-midday-variant=unstyled] { background: #f00; --unused: 1 } [data-midday-variant^=by-] { background: #f00 }
    [data-midday-variant=by-pseudo]::after { content: '' }`;
  const targeted = body
    .replaceAll(/section="(unstyled|by-\w+)"/g, '$& data-midday-target="top"')
    .replace('<header data-midday-element', '$&="top"');
  const { origin } = await start(projectWith({ 'index.html': html(targeted, { css }) }), 'vite');
  await page.goto(origin);
  await toggleOn(page).click();
  await expect(warningsOn(page)).toHaveText([
    /^aside\.loose is neither fixed nor sticky/,
    /^Variant "unstyled" looks the same as "default" on header/,
  ]);
  expect(await reader.column({ x: 500, from: 4, to: 76 })).toBe('blue 72');
  expect(
    await page.evaluate(() => document.getAnimations().map((each) => each.transitionProperty)),
  ).toEqual([]);
});

test("it keeps off the page's controls, as they come and as they scroll by @oneKind", async ({
  page,
  reader,
  start,
}) => {
  const controls = `<button style="position:fixed;left:0;bottom:0;width:80px;height:80px">chat</button>
    <div class="control" style="position:fixed;right:0;bottom:0;width:80px;height:80px;cursor:pointer"></div>
    <a href="/" style="position:absolute;left:0;top:900px;width:100%;height:120px"></a>`;
  const { origin } = await start(projectWith({ 'index.html': html(BODY + controls) }), 'vite');
  const covered = () =>
    page.evaluate(() => {
      const own = [
        ...document
          .querySelector('midday-inspector')
          .shadowRoot.querySelectorAll('.toggle, .panel:not([hidden])'),
      ];
      return [...document.querySelectorAll('a, button, .control')].filter((control) =>
        own.some((part) => {
          const [a, b] = [control, part].map((each) => each.getBoundingClientRect());
          return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        }),
      ).length;
    });
  await page.goto(origin);
  await expect(toggleOn(page)).toBeInViewport({ ratio: 1 });
  expect(await covered()).toBe(0);
  await toggleOn(page).click();
  await reader.scroll(380);
  await expect.poll(covered).toBe(0);
  const { x, y } = await toggleOn(page).boundingBox();
  await page.evaluate(
    (style) =>
      document.body.insertAdjacentHTML('beforeend', `<button style="${style}">late</button>`),
    `position:fixed;left:${x}px;top:${y}px`,
  );
  await expect.poll(covered).toBe(0);
  await expect(page.getByRole('region')).toBeInViewport({ ratio: 1 });
  await reader.click('header a[href="#c"]');
  await expect.poll(() => reader.topOf('#c')).toBe(80);
});

test('it can be turned off, and adds no byte to a build @chromium @oneKind', async ({
  page,
  start,
}) => {
  const [on, off] = [{}, { inspector: false }].map((options) => projectWith({}, { options }));
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const { origin } = await start(off, 'vite');
  await page.goto(origin);
  expect(await (await fetch(`${origin}/@vite/client`)).text()).not.toContain('midday/inspector');
  expect(requests.join()).not.toContain('inspector');

  for (const root of [on, off]) await run(root, 'vite build');
  expect(filesIn(join(on, 'dist'))).toEqual(filesIn(join(off, 'dist')));
});

for (const [fixture, command, config, file] of [
  ['astro', 'astro dev', 'astro.config.js', 'src/pages/index.astro'],
  ['sveltekit', 'vite dev', 'vite.config.js', 'src/routes/+page.svelte'],
]) {
  test(`in ${fixture}, a warning opens the source that the page was rendered from @chromium @oneKind`, async ({
    page,
    start,
    complaints,
  }) => {
    const root = withEditor(copyOf(fixture));
    const read = (name) => readFileSync(join(root, name), 'utf8');
    const source = read(file).replace('<main', '$& data-midday-secton="x"');
    writeFiles(root, { [config]: WITH_EDITOR + read(config), [file]: source });
    await page.goto((await start(root, command)).origin);
    await toggleOn(page).click();
    await warningsOn(page).filter({ hasText: 'data-midday-secton' }).click();
    const before = source.slice(0, source.indexOf('data-midday-secton')).split('\n');
    await expect
      .poll(openedIn(root))
      .toBe(`${join(root, file)} ${before.length} ${before.at(-1).length + 1}`);
    expect(complaints).toEqual([]);
  });
}
