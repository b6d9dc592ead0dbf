import { join } from 'node:path';
import { build } from 'vite';
import midday from '../../dist/plugin/hosts/vite.js';
import { projectOf } from '../support/manual.js';
import { block, FOUR, header, html, IMPORT, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const sideNav = (attributes, content) =>
  `<nav data-midday-spy ${attributes} style="position:fixed;right:0;top:300px">${content}</nav>`;

/** The text of the author's own elements that match. */
const textsOf = (page, selector) =>
  page.evaluate(
    (query) =>
      [...document.querySelectorAll(query)]
        .filter((element) => !element.closest('[data-midday-window]'))
        .map((element) => element.textContent)
        .join(),
    selector,
  );

const GLOBAL = '<script src="/@/dist/midday.global.js"></script>';

for (const [how, page, setup, line] of [
  ['a share of the view', onePager(FOUR, { attributes: 'data-midday-line="50%"' }), {}, 350],
  ['pixels', onePager(FOUR, { attributes: 'data-midday-line="200px"' }), {}, 200],
  ['the option', onePager(FOUR), { options: { line: '50%' } }, 350],
  [
    'the attribute, over the option',
    onePager(FOUR, { attributes: 'data-midday-line="200"' }),
    { options: { line: 500 } },
    200,
  ],
  [
    'the attribute, with the plain script',
    onePager(FOUR, { attributes: 'data-midday-line="50%"', head: GLOBAL }),
    { raw: true },
    350,
  ],
]) {
  test(`a line given as ${how} decides the link and the URL, and not the landing${setup.raw ? ' @oneKind' : ''}`, async ({
    open,
    reader,
  }) => {
    await open(page, setup);
    await reader.scroll(1000 - line - 5);
    expect(await reader.current()).toBe('a');
    await reader.scroll(1000 - line + 5);
    expect(await reader.current()).toBe('b');
    await expect.poll(reader.url).toBe('/#b');
    await reader.click('a[href="#c"]');
    await reader.rest();
    expect([await reader.topOf('#c'), await reader.current()]).toEqual([80, 'c']);
  });
}

test('each nav has its own line, and the URL follows the one that is given', async ({
  open,
  reader,
}) => {
  await open(onePager(FOUR, { after: sideNav('data-midday-line="50%"', links('a', 'b', 'c')) }));
  await reader.scroll(1700);
  expect([await reader.current('header'), await reader.current('nav')]).toEqual(['b', 'c']);
  await expect.poll(reader.url).toBe('/#c');
});

test("in a pane, a share is of the pane's height, and so is what is visible @full", async ({
  open,
  reader,
  page,
}) => {
  const nav = sideNav('data-midday-line="50%" data-midday-mark-visible', links('a', 'b', 'c'));
  const css = 'main { margin-top: 200px; height: 300px; overflow: auto }';
  await open(html(`${nav}<main>${sections(FOUR)}</main>`, { css }));
  for (const [y, current, visible] of [
    [690, 'a', 'a'],
    [840, 'a', 'a,b'],
    [860, 'b', 'a,b'],
    [1010, 'b', 'b'],
  ]) {
    await reader.scroll(y, 'main');
    await expect.poll(reader.current).toBe(current);
    await expect.poll(() => textsOf(page, '[data-midday-visible]')).toBe(visible);
  }
});

test('each link whose section shows is marked, but not for one behind the header @main', async ({
  open,
  reader,
  page,
}) => {
  await open(
    onePager({ a: 1000, b: 200, c: 1000, d: 1000 }, { attributes: 'data-midday-mark-visible' }),
  );
  for (const [y, visible] of [
    [0, 'a'],
    [295, 'a'],
    [310, 'a,b'],
    [510, 'a,b,c'],
    [925, 'b,c'],
    [1300, 'c'],
    [0, 'a'],
  ]) {
    await reader.scroll(y);
    expect(await textsOf(page, '[data-midday-visible]')).toBe(visible);
  }
});

test('a heading is visible as far as the next target, and a section while its parts have left', async ({
  open,
  reader,
  page,
}) => {
  const nav = sideNav('data-midday-mark-visible', links('one', 'two', 'outer', 'inner', 'end'));
  await open(
    html(`${nav}<main><h2 id="one">1</h2>${block(1500)}<h2 id="two">2</h2>${block(1000)}
      <section id="outer">${sections({ inner: 300 })}${block(1500)}</section>
      <a id="end"></a>${block(2000)}</main>`),
  );
  for (const [y, visible] of [
    [500, 'one'],
    [1200, 'one,two'],
    [2300, 'two,outer,inner'],
    [3000, 'outer'],
    [5000, 'end'],
  ]) {
    await reader.scroll(y);
    expect(await textsOf(page, '[data-midday-visible]')).toBe(visible);
  }
});

test('only the nav that asks has its visible links marked', async ({ open, page }) => {
  const after =
    sideNav('data-midday-mark-visible', '<a href="#a">asked</a>') +
    sideNav('data-midday-mark-visible="false"', '<a href="#a">off</a>');
  await open(onePager(FOUR, { after }));
  await expect.poll(() => textsOf(page, '[data-midday-visible]')).toBe('asked');
});

test('the active class goes on the ancestor that is named, and aria-current stays on the link', async ({
  open,
  reader,
  page,
}) => {
  const list = `<ul><li>${links('a')}</li><li class="item"><span>${links('b', 'c')}</span></li></ul>`;
  const attributes = 'data-midday-active-class="on" data-midday-active-on="li"';
  await open(html(header(list + links('d'), attributes) + sections(FOUR)));
  for (const [y, current, holder] of [
    [0, 'a', 'a'],
    [2000, 'c', 'bc'],
    [1000, 'b', 'bc'],
  ]) {
    await reader.scroll(y);
    expect(await reader.current()).toBe(current);
    expect([await textsOf(page, 'li.on'), await textsOf(page, 'a.on')]).toEqual([holder, '']);
  }
  // With no such ancestor, the link wears the class.
  await reader.scroll(3000);
  expect(await textsOf(page, 'a.on,li.on')).toBe('d');
  expect(await textsOf(page, 'li[class]')).toBe('bc');
});

test('a malformed selector or line leaves the spy as it is without them', async ({
  open,
  reader,
  page,
}) => {
  const attributes =
    'data-midday-active-class="on" data-midday-active-on="li[" data-midday-line="half"';
  await open(onePager(FOUR, { attributes }));
  await reader.scroll(930);
  expect(await textsOf(page, 'a.on')).toBe('b');
});

test('a page downloads the code of an attribute only if it has that @oneKind', async ({
  open,
  page,
}) => {
  const names = ['data-midday-line', 'data-midday-mark-visible', 'data-midday-active-on'];
  const namedInScript = async () => {
    const code = await page.evaluate(async () =>
      (await fetch(document.querySelector('script[data-midday-script]').src)).text(),
    );
    return names.filter((name) => code.includes(name));
  };
  const options = { compile: false };
  await open(onePager(FOUR), { options });
  expect(await namedInScript()).toEqual([]);
  for (const name of names) {
    await open(onePager(FOUR, { attributes: name }), { options });
    expect(await namedInScript()).toEqual([name]);
  }
});

test('the attributes and the option work in a component @oneKind', async ({
  host,
  reader,
  page,
}) => {
  const root = projectOf(
    {
      'index.html': html('<div id="app"></div><script type="module" src="/main.jsx"></script>', {
        css: 'nav { position: fixed; right: 0 } h2 { height: 1000px }',
      }),
      'main.jsx': `import { createRoot } from 'react-dom/client';
        const App = () => <>
          <nav data-midday-toc data-midday-mark-visible data-midday-active-on="li" />
          <h2>One</h2>
          <h2 data-midday-label="2">Two</h2>
          <h2 data-midday-toc-skip>Skipped</h2>
          <h2 style={{ display: 'none' }}>Closed</h2>
        </>;
        createRoot(document.getElementById('app')).render(<App />);`,
    },
    ['react', 'react-dom'],
  );
  const plugins = [midday({ line: '50%', activeClass: 'on' })];
  await build({ root, configFile: false, logLevel: 'silent', plugins });
  await page.goto(await host({ folder: join(root, 'dist') }));
  await expect(page.locator('nav a:visible')).toHaveText(['One', '2']);
  await reader.scroll(660);
  await expect(page.locator('li.on')).toHaveText('2');
  await expect(page.locator('[data-midday-visible]')).toHaveText(['One', '2']);
  await expect.poll(reader.url).toBe('/#two');
});

test('createSpy takes a line and the attributes, and destroy() removes their marks @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const nav = `<nav data-midday-mark-visible data-midday-active-on="p"><p>${links('a')}</p><p>${links('b')}</p></nav>`;
  await open(html(nav + sections(FOUR) + IMPORT, { css: 'nav { position: fixed }' }), {
    raw: true,
  });
  await reader.scroll(700);
  const state = await page.evaluate(() => {
    window.spy = createSpy(document.querySelector('nav'), { line: '50%', activeClass: 'on' });
    return [spy.activeId, spy.scroll.offset];
  });
  expect(state).toEqual(['b', 350]);
  expect(await textsOf(page, 'p.on,[data-midday-visible]')).toBe('a,b,b');
  await page.evaluate(() => spy.destroy());
  expect(await page.evaluate(() => document.querySelector('nav').outerHTML)).toBe(
    nav.replace('mark-visible', '$&=""'),
  );
  await expect(page.evaluate(() => createSpy([], { line: 'middle' }))).rejects.toThrow(
    'line must be pixels or a share of the view',
  );
});

const HEADINGS = `<main><h2 id="one" data-midday-progress>1</h2>${block(1980)}<h2 id="two">2</h2>${block(1480)}</main>${block(1000)}`;

test("the API reports a heading's section as far as the next target @oneKind", async ({
  open,
  reader,
  page,
}) => {
  await open(html(HEADINGS + IMPORT, { css: 'h2 { height: 20px }' }), { raw: true });
  await reader.scroll(1000);
  expect(await page.evaluate(() => createSpy(['one', 'two']).sections)).toMatchObject({
    one: {
      bounds: { top: 0, bottom: 2000 },
      isActive: true,
      isInViewport: true,
      progress: 0.5,
      visibility: 0.35,
    },
    two: { bounds: { top: 2000, bottom: 3500 }, isInViewport: false, progress: 0 },
  });
});

test("in a pane, the last heading's section runs to the end of what scrolls @oneKind", async ({
  open,
  reader,
  page,
}) => {
  const pane = `<div id="pane" style="height:300px;overflow:auto">${block(500)}<h2 id="one">1</h2>${block(980)}</div>`;
  await open(html(pane + IMPORT, { css: 'h2 { height: 20px }' }), { raw: true });
  await reader.scroll(800, '#pane');
  const { bounds } = await page.evaluate(() => createSpy(['one']).sections.one);
  expect(bounds).toEqual({ top: 500, bottom: 1500, height: 1000 });
});

test("a spied heading's progress is that of its whole section @noWebKit", async ({
  open,
  reader,
  page,
}) => {
  await open(html(sideNav('', links('one', 'two')) + HEADINGS, { css: 'h2 { height: 20px }' }));
  await reader.scroll(1000);
  await expect(page.locator('#one')).toHaveCSS('--midday-progress', '0.5');
});
