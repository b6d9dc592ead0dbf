import { readFileSync } from 'node:fs';
import { BLOCKS, header, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const LINK = '<a id="link" href="/next" style="width:100px">Link</a>';

test('a listener on a link fires once, over a section and in either strip @main', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header(LINK) + BLOCKS));
  await page.evaluate(() => {
    window.clicks = 0;
    document.getElementById('link').addEventListener('click', (event) => {
      event.preventDefault();
      window.clicks++;
    });
  });
  let expected = 0;
  for (const [scroll, y] of [
    [1500, 40],
    [970, 10],
    [970, 60],
    [940, 10],
    [940, 70],
  ]) {
    await reader.scroll(scroll);
    await page.mouse.click(50, y);
    expect(await page.evaluate(() => window.clicks)).toBe(++expected);
  }
});

test("hover shows over any section, and in each strip in that variant's colour @main @firefox", async ({
  open,
  reader,
  page,
}) => {
  const css =
    'a:hover { background: #ff0 } [data-midday-variant=dark] a:hover { background: #0ff }';
  await open(html(header(LINK) + BLOCKS, { css }));
  await page.mouse.move(50, 10);
  await reader.scroll(1500);
  expect(await reader.column({ x: 110 })).toBe('cyan 80');
  await reader.scroll(970);
  expect(await reader.column({ x: 110 })).toBe('yellow 30, cyan 50');
  await page.mouse.move(500, 400);
  expect(await reader.column({ x: 110 })).toBe('red 30, blue 50');
});

test('the focus ring is whole at rest and all through a wipe @firefox', async ({
  open,
  reader,
  page,
}) => {
  const css = 'a:focus-visible { outline: 4px solid #ff0; outline-offset: -4px }';
  await open(html(header(LINK) + BLOCKS, { css }));
  await page.keyboard.press('Tab');
  for (const y of [0, 930, 970, 1500, 1970]) {
    await reader.scroll(y);
    expect(await reader.column({ x: 118, from: 4, to: 76 })).toBe('yellow 72');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('link');
  }
});

test('a dropdown shows whole and takes clicks, at rest and mid-wipe @main', async ({
  open,
  reader,
  page,
}) => {
  const css = `.menu { position: absolute; left: 700px; width: 100px; height: 50px }
    .panel { display: none; position: absolute; top: 50px; width: 100px; height: 200px; background: #ff0 }
    .menu:hover .panel { display: block }`;
  await open(
    html(
      header(
        '<div class="menu"><div class="panel" onclick="window.hits=(window.hits??0)+1"></div></div>',
      ) + BLOCKS,
      { css },
    ),
  );
  for (const [y, above] of [
    [1500, 'blue 50'],
    [970, 'red 30, blue 20'],
    [940, 'red 50'],
  ]) {
    await reader.scroll(y);
    await page.mouse.move(750, 10);
    await expect
      .poll(() => reader.column({ x: 750, to: 260 }))
      .toBe(`${above}, yellow 200, white 10`);
    await page.mouse.click(750, 200);
  }
  expect(await page.evaluate(() => window.hits)).toBe(3);
});

const FIELDS = `<input name="q" value="x" required><input type="radio" name="r" value="1">
  <input type="radio" name="r" value="2" checked><select name="s"><option>a<option>b</select>`;

for (const [where, body] of [
  ['around', `<form>${header(FIELDS)}</form>`],
  ['in', header(`<form>${FIELDS}</form>`)],
]) {
  test(`a form ${where} the header submits each field once @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    await open(html(body + BLOCKS));
    await reader.scroll(970);
    await reader.click('input');
    await page.keyboard.press('End');
    await page.keyboard.type('y');
    await reader.frames();
    await expect(page.locator('[data-midday-copy] input').first()).toHaveValue('xy');
    await expect(page.locator('input[value="2"]').first()).toBeChecked();
    await page.evaluate(() => document.forms[0].requestSubmit());
    await page.waitForURL('**/?q=xy&r=2&s=a');
  });
}

test('each link is one tab stop, and axe finds nothing that the plain page lacks @main @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const content = `<nav aria-label="Main"><a id="one" href="/1">One</a><a id="two" href="#dark">Two</a>
    <label for="q">Find</label><input id="q"></nav>`;
  const source = html(`${header(content)}<main><h1>Title</h1>${BLOCKS}</main>`, {
    css: 'header[data-midday-variant] { background: #eee }',
  });
  const audit = async () => {
    await reader.scroll(970);
    await page.addScriptTag({ content: readFileSync('node_modules/axe-core/axe.min.js', 'utf8') });
    return page.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes.length}`),
    );
  };
  await open(source, { raw: true });
  const plain = await audit();
  await open(source);
  expect(await audit()).toEqual(plain);
  await expect.poll(reader.showsCopies).toBe(true);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<a id="end" href="/" style="position:fixed;top:200px">End</a>',
    ),
  );
  const stops = [];
  for (let count = 0; count < 4; count++) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => document.activeElement.id));
  }
  expect(stops).toEqual(['one', 'two', 'q', 'end']);
});

test('nothing in the header runs or loads a second time @full', async ({ open, reader, page }) => {
  const content = `<script>window.runs = [...(window.runs ?? []), 'script']</script>
    <img src="dot.svg" onload="runs.push('onload')"><iframe src="frame.html"></iframe><my-clock></my-clock>
    <script>customElements.define('my-clock', class extends HTMLElement { connectedCallback() { runs.push('element') } })</script>`;
  await open({
    'index.html': html(header(content) + BLOCKS, {
      css: 'my-clock { position: absolute; inset: 0 150px 0 800px; background: #ff0 }',
    }),
    'frame.html': '<script>parent.runs.push("frame")</script>',
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  });
  await reader.scroll(970);
  expect(await reader.column({ x: 810 })).toBe('yellow 80');
  await page.waitForTimeout(200);
  expect(await page.evaluate(() => window.runs.toSorted())).toEqual([
    'element',
    'frame',
    'onload',
    'script',
  ]);
});

test('a tab that hangs a little below the header shows, and takes clicks, near a boundary', async ({
  open,
  reader,
  page,
}) => {
  const tab =
    '<b onclick="window.hits = 1" style="position:absolute;top:80px;left:880px;width:50px;height:40px;background:#ff0"></b>';
  await open(html(header(tab) + BLOCKS));
  await reader.scroll(800);
  expect(await reader.column({ to: 130 })).toBe('red 80, yellow 40, white 10');
  await expect.poll(reader.showsCopies).toBe(true);
  await page.mouse.click(900, 100);
  expect(await page.evaluate(() => window.hits)).toBe(1);
});
