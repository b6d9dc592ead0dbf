import { block, FOUR, header, html, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const SHORT_END = { a: 900, b: 900, c: 150, d: 150, e: 150 };

/** Scrolls through positions a frame apart, and gives the current link at each. */
const sweep = (page, positions) =>
  page.evaluate(async (ys) => {
    const seen = [];
    for (const y of ys) {
      scrollTo(0, y);
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      seen.push(document.querySelector('[aria-current]')?.textContent ?? '-');
    }
    return seen;
  }, positions);

test('short sections at the end each get a turn, the last at the bottom @main @webkit', async ({
  open,
  page,
}) => {
  await open(onePager(SHORT_END));
  const positions = [0, 400, ...Array.from({ length: 39 }, (_, step) => 800 + step * 20)];
  const inTurn = (seen) => seen.filter((id, index) => id !== seen[index - 1]).join('');
  expect(inTurn(await sweep(page, positions))).toBe('abcde');
  expect(inTurn(await sweep(page, positions.toReversed()))).toBe('edcba');
});

test('none is current above the first section, and a gap or a long section keeps its link @main', async ({
  open,
  page,
}) => {
  await open(
    html(
      header(links('a', 'b', 'c')) +
        block(1000) +
        sections({ a: 300 }) +
        block(1500) +
        sections({ b: 9000, c: 1000 }),
    ),
  );
  const seen = await sweep(page, [0, 900, 920, 2000, 2700, 2720, 7000, 11_700, 11_720, 0]);
  expect(seen.join('')).toBe('--aaabbbc-');
});

test('jitter does not flip the link back, and beyond it a position has one answer', async ({
  open,
  page,
}) => {
  await open(onePager(FOUR));
  expect((await sweep(page, [915, 920, 910, 925, 910, 905, 915, 905])).join('')).toBe('abbbbaaa');
  for (const [y, id] of [
    [905, 'a'],
    [921, 'b'],
    [1905, 'b'],
  ]) {
    const [, fromAbove, , fromBelow, , byJump] = await sweep(page, [y - 50, y, y + 50, y, 3200, y]);
    expect([fromAbove, fromBelow, byJump]).toEqual([id, id, id]);
  }
});

test('targets may be bare headings, with any id, encoded or not @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const ids = ['1.2', 'a:b', '50%', 'übersicht', '概要', 'a b', 'x"]'];
  for (const write of [(id) => id.replaceAll('"', '&quot;'), encodeURIComponent]) {
    const nav = ids.map((id) => `<a href="#${write(id)}">${id}</a>`).join('');
    await open(
      html(
        header(nav) + ids.map((id) => `<h2 id='${id}' style="margin-bottom:980px">x</h2>`).join(''),
      ),
    );
    expect(
      await sweep(
        page,
        ids.map((_, index) => index * 1000),
      ),
    ).toEqual(ids);
    await reader.click('a:text-is("50%")');
    await reader.rest();
    expect([await reader.y(), await reader.current()]).toEqual([1920, '50%']);
  }
});

test('links to this page count in any form and order; others are ignored', async ({
  open,
  page,
}) => {
  const nav = `<a href="/docs/page.html#c">c</a><a href="other.html#a">other</a><a href="page.html#b">b</a><a href="#">top</a>
    <a href="#missing">missing</a><a href="?page=2#a">query</a><a href="https://example.com/docs/page.html#a">far</a><a id="full">d</a><a href="#a">a</a>`;
  const body = `${header(nav)}${sections(FOUR)}<script>full.href = location.origin + location.pathname + '#d'</script>`;
  await open({ 'docs/page.html': html(body) }, { at: '/docs/page.html' });
  expect(await sweep(page, [0, 1000, 2000, 3000])).toEqual(['a', 'b', 'c', 'd']);
  await open(html(header('<a href="/#a">a</a><a href="/index.html#b">b</a>') + sections(FOUR)), {
    at: '/?from=mail',
  });
  expect(await sweep(page, [0, 1000])).toEqual(['a', 'b']);
});

test('a hidden target is ignored until it is shown', async ({ open, reader, page }) => {
  await open(
    onePager(FOUR, {
      css: '.folded #b { display: none } * { overflow-anchor: none }',
      root: 'class="folded"',
    }),
  );
  expect(await sweep(page, [0, 1000])).toEqual(['a', 'c']);
  await page.evaluate(() => (document.documentElement.className = ''));
  await reader.frames();
  expect(await reader.current()).toBe('b');
});

test('content may grow, and sections and links may come later @scripted', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR, { css: '* { overflow-anchor: none }' }));
  await reader.scroll(1200);
  await page.evaluate(() => (lead.style.height = '500px'));
  await expect.poll(reader.current).toBe('a');
  await page.evaluate(() =>
    a.insertAdjacentHTML('beforebegin', '<section id="late" style="height:2000px"></section>'),
  );
  await expect.poll(reader.current).toBe('');
  await page.evaluate(() =>
    document.querySelector('header').insertAdjacentHTML('beforeend', '<a href="#late">late</a>'),
  );
  await expect.poll(reader.current).toBe('late');
});

test('navs are independent, and one may follow a pane @full', async ({ open, reader }) => {
  const nav = (id, ...ids) =>
    `<nav id="${id}" data-midday-spy style="position:fixed;right:0;top:${id === 'odd' ? 200 : 300}px">${links(...ids)}</nav>`;
  const pane = `<div id="pane" style="position:fixed;left:0;top:200px;width:300px;height:300px;overflow:auto">${sections({ p: 400, q: 400, r: 400 })}</div>`;
  await open(onePager(FOUR, { after: nav('odd', 'a', 'c') + nav('inner', 'p', 'q', 'r') + pane }));
  await reader.scroll(1200);
  await reader.scroll(450, '#pane');
  expect([
    await reader.current('header'),
    await reader.current('#odd'),
    await reader.current('#inner'),
  ]).toEqual(['b', 'a', 'q']);
  await reader.click('#inner a[href="#r"]');
  await expect.poll(() => reader.topOf('#r')).toBe(200);
  expect([await reader.y(), await reader.current()]).toEqual([1200, 'b,a,r']);
});

test("in a nested nav, the current link's parents have their own mark @noWebKit @main", async ({
  open,
  reader,
  page,
}) => {
  const lists = `<ul><li>${links('a')}<ul><li>${links('b')}<ul><li>${links('c')}</ul></ul><li>${links('d')}</ul>`;
  const navs = `${links('a')}<nav>${links('b')}<nav>${links('c')}</nav></nav>${links('d')}`;
  for (const nested of [lists, navs]) {
    await open(
      html(`<nav data-midday-spy style="position:fixed;right:0">${nested}</nav>${sections(FOUR)}`),
    );
    await reader.scroll(2000);
    expect(await reader.current()).toBe('c');
    await expect(page.locator('[data-midday-parent]')).toHaveText(['a', 'b']);
    await reader.scroll(3000);
    await expect(page.locator('[data-midday-parent]')).toHaveCount(0);
  }
});

for (const [axis, css] of [
  ['down', 'nav { height: 200px } nav a { display: block }'],
  ['sideways', 'nav { width: 200px; white-space: nowrap } nav a { padding: 0 20px }'],
]) {
  test(`a nav that scrolls ${axis} keeps the current link in view, and the page still @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const heights = Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [`s${index}`, 500]),
    );
    const nav = `<nav data-midday-spy style="position:sticky;top:100px;float:right;overflow:auto">${links(...Object.keys(heights))}</nav>`;
    await open(html(nav + sections(heights), { css }));
    for (const y of [25_100, 2100]) {
      await reader.scroll(y);
      await expect(page.locator('[aria-current]')).toBeInViewport({ ratio: 0.95 });
      expect(await reader.y()).toBe(y);
    }
  });
}

test('a sticky section counts from where it starts, however far it has been carried @full', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FOUR, { css: 'section { position: sticky; top: 0 }' }));
  await reader.scroll(3000);
  await page.setViewportSize({ width: 900, height: 700 });
  expect(await sweep(page, [2000, 1000, 0, 3000])).toEqual(['c', 'b', 'a', 'd']);
  await reader.click('a[href="#b"]');
  await reader.rest();
  expect(await reader.y()).toBe(920);
});
