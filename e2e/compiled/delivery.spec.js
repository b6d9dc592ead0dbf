// How a compiled page comes, and what it costs once it is there.
import { readFileSync } from 'node:fs';
import { block, BLOCKS, header, html, links, withLinkedCss } from '../support/pages.js';
import { holding, isFullRuntime, isOurScript } from '../support/requests.js';
import { expect, forceHandOver, isCompiled, test } from './support.js';

const BODY = header(links('dark')) + BLOCKS;

test('the browser jumps to a deep link, and returns on a reload, before our script has come @noWebKit @main @firefox', async ({
  open,
  reader,
  page,
}) => {
  let gate;
  const origin = await open(html(BODY), { hold: (path) => gate?.hold(path) });
  gate = holding(isOurScript);
  await page.goto(`${origin}/?again#dark`, { waitUntil: 'commit' });
  await expect.poll(() => reader.y().catch(String)).toBe(1000);
  expect(await reader.column()).toBe('blue 80');
  await reader.scroll(1970);
  await page.reload({ waitUntil: 'commit' });
  await expect.poll(() => reader.y().catch(String)).toBe(1970);
  expect(await reader.column()).toBe('blue 30, green 50');
  gate.release();
  await expect.poll(reader.current).toBe('dark');
  await reader.rest();
  expect(await reader.y()).toBe(1970);
});

test('a stylesheet that comes after our script finds nothing painted, and a deep link lands @noWebKit @firefox', async ({
  open,
  reader,
  page,
}) => {
  let gate;
  const site = withLinkedCss(
    html(BODY.replaceAll(' style="height:1000px"', ''), { css: 'div { height: 1000px }' }),
  );
  const origin = await open(site, { hold: (path) => gate?.hold(path) });
  gate = holding((path) => path === '/site.css');
  await page.goto(`${origin}/?again#dark`, { waitUntil: 'domcontentloaded' });
  const hasStarted = () => page.evaluate(() => Symbol.for('midday.compiled') in window);
  await expect.poll(hasStarted).toBe(true);
  // No event says that nothing has been painted.
  await page.waitForTimeout(300);
  expect(await page.evaluate(() => performance.getEntriesByType('paint').length)).toBe(0);
  gate.release();
  await expect.poll(reader.y).toBe(920);
  await reader.rest();
  expect([await reader.y(), await reader.current()]).toEqual([920, 'dark']);
});

test("the reader's scroll after a reload is not undone by our script when that comes @chromium", async ({
  open,
  reader,
  page,
}) => {
  let gate;
  const head = '<link rel="stylesheet" href="site.css">';
  await open(
    { 'index.html': html(BODY, { head }), 'site.css': '' },
    { hold: (path) => gate?.hold(path) },
  );
  await reader.scroll(1600);
  await expect.poll(reader.url).toBe('/#dark');
  gate = holding(isOurScript);
  await page.reload({ waitUntil: 'domcontentloaded' });
  await expect.poll(reader.y).toBeGreaterThan(0);
  await reader.rest();
  // The browser has left the page either at the place or at the hash.
  await reader.wheel(1300 - (await reader.y()));
  await expect.poll(reader.y).toBe(1300);
  gate.release();
  await expect.poll(reader.current).toBe('dark');
  await reader.rest();
  expect(await reader.y()).toBe(1300);
});

test("default-src 'self' is enough, also for a style that a script sets and for a take-over @main @firefox", async ({
  errors,
  open,
  reader,
  page,
}) => {
  const css = `body { margin: 0 } div { height: 1000px } #bar { position: fixed; inset: 0 0 auto; height: 80px; background: #f00 }
    #bar[data-midday-variant=dark] { background: #00f }`;
  const source = `<!doctype html><head><script src="note.js"></script><link rel="stylesheet" href="css/site.css"></head>
    <body><header id="bar" data-midday-element></header><div></div><div id="b" data-midday-section="dark"></div><div></div></body>`;
  const note = `violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.sourceFile))`;
  const headers = { 'Content-Security-Policy': "default-src 'self'" };
  await open({ 'index.html': source, 'css/site.css': css, 'note.js': note }, { headers });
  await reader.scroll(970);
  await page.evaluate(() => (document.querySelector('header').style.height = '60px'));
  expect([await reader.column(), await isCompiled(page)]).toEqual([
    'red 30, blue 30, white 20',
    true,
  ]);
  await forceHandOver(page);
  await expect.poll(() => isCompiled(page)).toBe(false);
  await expect.poll(reader.column).toBe('red 30, blue 30, white 20');
  // In Firefox, the style that Playwright adds for a screenshot is one, and an error too.
  errors.splice(
    0,
    Infinity,
    ...errors.filter((error) => !error.includes('blocked an inline style')),
  );
  expect((await page.evaluate(() => violations)).filter((each) => !each.endsWith('eval'))).toEqual(
    [],
  );
});

test('no id is there twice, each link is one tab stop, and axe finds nothing that the plain page lacks @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const nav =
    '<nav aria-label="Main"><a id="one" href="/1">One</a><button id="two">Two</button></nav>';
  const source = html(`<div id="page">${header(nav)}<main><h1>Title</h1>${BLOCKS}</main></div>`, {
    css: 'header[data-midday-variant] { background: #eee }',
  });
  const audit = async () => {
    await reader.scroll(970);
    await page.addScriptTag({ content: readFileSync('node_modules/axe-core/axe.min.js', 'utf8') });
    return page.evaluate(async () =>
      (await axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes.length}`),
    );
  };
  await open(source, { raw: true });
  const plain = await audit();
  await open(source);
  await reader.scroll(970);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<a id="end" href="/" style="position:fixed">End</a>',
    ),
  );
  const stops = [];
  for (let count = 0; count < 3; count++) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => document.activeElement.id));
  }
  expect(stops).toEqual(['one', 'two', 'end']);
  await page.evaluate(() => end.remove());
  expect(await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id))).toEqual([
    'page',
    'one',
    'two',
    'dark',
  ]);
  await expect(page.getByRole('banner')).toHaveCount(1);
  expect(await audit()).toEqual(plain);
});

test('text that the reader selects in the header is seen to be selected @noWebKit @firefox', async ({
  open,
  reader,
  page,
}) => {
  const css = '::selection { background: #ff0 } b { font: 80px/80px monospace; white-space: pre }';
  await open(html(header('<b>a   a</b>') + BLOCKS, { css }));
  await reader.scroll(970);
  await page.mouse.move(5, 40);
  await page.mouse.down();
  await page.mouse.move(235, 40, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => reader.column({ x: 120, from: 40, to: 70 })).toBe('yellow 30');
  expect(await isCompiled(page)).toBe(true);
});

test('it does no work while the page is idle @noWebKit', async ({ open, reader, page }) => {
  const requested = [];
  const css = 'header { transition: all .1s }';
  await open(html(BODY + block(100, '', '', 'data-midday-progress'), { css }), { requested });
  await reader.scroll(970);
  await expect.poll(reader.url).toBe('/#dark');
  await page.waitForTimeout(500);
  await page.evaluate(() => {
    window.calls = [];
    for (const [owner, name] of [
      [window, 'requestAnimationFrame'],
      [window, 'setTimeout'],
      [Element.prototype, 'getBoundingClientRect'],
    ]) {
      const own = owner[name];
      owner[name] = function (...parts) {
        calls.push(name);
        return own.apply(this, parts);
      };
    }
  });
  await page.waitForTimeout(700);
  expect([await page.evaluate(() => calls), requested.filter(isFullRuntime)]).toEqual([[], []]);
});
