// A large header or a long page costs no more than a small one, and shows the same. The benchmark times it.
import { chatPage } from '../support/chatPage.js';
import { BLOCKS, block, header, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const AT = { x: 810 };
const SPOT = 'position: absolute; top: 0; left: 800px; width: 50px; height: 80px';
const MANY = '<s></s>'.repeat(200);
const shows = (reader, colours, where) => expect.poll(() => reader.column(where)).toBe(colours);

/** Run before a page's scripts: counts the boxes and styles that are read, and the elements that are made. */
function countWork() {
  window.work = { all: 0, inHeader: 0 };
  for (const [owner, name] of [
    [Element.prototype, 'getBoundingClientRect'],
    [window, 'getComputedStyle'],
    [Document.prototype, 'createElementNS'],
  ]) {
    const original = owner[name];
    owner[name] = function (...parts) {
      const element = this instanceof Element ? this : parts[0];
      work.all++;
      if (element.matches?.('header *')) work.inHeader++;
      return original.apply(this, parts);
    };
  }
}

const ACTS = {
  text: (step) => (document.querySelector('#chat p').textContent = step),
  class: (step) => (document.querySelector('#chat p').className = `is-${step}`),
  scroll: (step) => scrollTo(0, 400 + 50 * step),
  'own scroll': (step) => {
    document.querySelector('#chat p').style.height = '999px';
    document.querySelector('#chat').scrollTop = 10 * step;
  },
};

async function workOf({ open, reader, page }, sizes, act) {
  await open(chatPage(sizes), { options: { compile: false } });
  await reader.scroll(act === 'scroll' ? 400 : 700);
  // Start-up, and the scroll to here, are over.
  await expect
    .poll(async () => {
      await page.evaluate(() => (window.work = { all: 0, inHeader: 0 }));
      await page.waitForTimeout(300);
      return page.evaluate(() => work.all);
    })
    .toBe(0);
  await page.evaluate(`(async () => {
    for (let step = 1; step <= 12; step++) {
      (${ACTS[act]})(step);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  })()`);
  await reader.frames(6);
  const work = await page.evaluate(() => window.work);
  await reader.scroll(870);
  await shows(reader, 'red 30, blue 50');
  return work;
}

for (const [name, sizes, act] of [
  ['scrolling over a boundary, with a hidden menu of 1,500 nodes,', { menuNodes: 1500 }, 'scroll'],
  ['a change of text, on a page of 5,000 sections,', { sections: 5000 }, 'text'],
  ['a box that scrolls by itself, on that page,', { sections: 5000 }, 'own scroll'],
]) {
  test(`${name} is at most twice the work @oneKind`, async ({ open, reader, page }) => {
    await page.addInitScript(countWork);
    const small = await workOf({ open, reader, page }, {}, act);
    const large = await workOf({ open, reader, page }, sizes, act);
    expect(small.all).toBeGreaterThan(0);
    expect(large.all).toBeLessThanOrEqual(2 * small.all);
  });
}

for (const act of ['text', 'class']) {
  test(`a change of ${act} elsewhere does not walk the header @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    await page.addInitScript(countWork);
    const { all, inHeader } = await workOf({ open, reader, page }, { menuNodes: 1500 }, act);
    expect(all).toBeGreaterThan(0);
    // The spy may look at its current link.
    expect(inHeader).toBeLessThanOrEqual(3 * 18);
  });
}

for (const [name, css, change] of [
  ['a class', 'nav { visibility: hidden } .on nav { visibility: visible }'],
  [
    'a slow transition',
    'nav { visibility: hidden; transition: visibility .2s } .on nav { visibility: visible }',
  ],
  ['its display', 'nav { display: none } .on nav { display: block }'],
  ['a rule for it alone', 'nav { visibility: hidden } .on i { visibility: visible }'],
  ['hover', 'nav { visibility: hidden } header:hover i { visibility: visible }', 'hover'],
]) {
  test(`what is in a large hidden box shows in every strip when ${name} reveals it`, async ({
    kind,
    open,
    reader,
    page,
  }) => {
    await open(
      html(header(`<nav><p>${MANY}<i></i></p></nav>`) + BLOCKS, {
        css: `i { ${SPOT}; background: #ff0 } ${css}`,
      }),
    );
    await page.mouse.move(500, 500);
    await reader.scroll(970);
    await shows(reader, 'red 30, blue 50', AT);
    if (kind === 'full') await expect(page.locator('s')).toHaveCount(200);
    if (change) await page.mouse.move(500, 40);
    else await page.evaluate(() => (document.body.className = 'on'));
    await expect
      .poll(async () => [await reader.column(AT), await reader.column()])
      .toEqual(['yellow 80', 'red 30, blue 50']);
  });
}

test('a large box that only one variant shows is in that strip', async ({ open, reader }) => {
  const css = `nav { display: none } [data-midday-variant=dark] nav { display: block } i { ${SPOT}; background: #ff0 }`;
  await open(html(header(`<nav>${MANY}<i></i></nav>`) + BLOCKS, { css }));
  await reader.scroll(940);
  await shows(reader, 'red 60, yellow 20', AT);
});

test('a link that is styled by what its closed menu holds is the same in every strip', async ({
  open,
  reader,
}) => {
  const css = `nav { display: none } b { ${SPOT} } b:has(.current) { background: #ff0 } [data-midday-variant=dark] b:has(.current) { background: #0ff }`;
  await open(html(header(`<b><nav>${MANY}<a class="current"></a></nav></b>`) + BLOCKS, { css }));
  await reader.scroll(970);
  await shows(reader, 'yellow 30, cyan 50', AT);
});

test('a large hidden box keeps its room', async ({ kind, open, reader, page }) => {
  const css = `header { display: flex } nav { display: flex; visibility: hidden } s { width: 4px } i { width: 50px; background: #ff0 }`;
  await open(html(header(`<nav>${MANY}</nav><i></i>`) + BLOCKS, { css }));
  await reader.scroll(970);
  if (kind === 'full') await expect(page.locator('s')).toHaveCount(200);
  await shows(reader, 'red 30, blue 50');
  expect(await reader.column(AT)).toBe('yellow 80');
});

for (const [name, change] of [
  ['what lies above it shrinks', `filler.textContent = ''`],
  ['a sibling selector moves it', `filler.className = 'gone'`],
  ['a rule far away shows it', `mark.append(document.createElement('hr'))`],
]) {
  test(`on a long page, a far section is followed when ${name} @full`, async ({
    open,
    reader,
    page,
  }) => {
    const css = `* { overflow-anchor: none } #filler p { height: 20000px; margin: 0 } .gone + main { margin-top: -20000px }
      #late { display: none; position: fixed; inset: 30px 0 0 } body:has(hr) #late { display: block }`;
    const sections =
      block(900, 'dark') +
      block(900, 'lime').repeat(300) +
      block(900, 'dark', '', 'id="late"') +
      block(900, 'lime');
    await open(
      html(
        `${header()}${block(30)}<div id="filler"><p></p></div><main>${sections}</main><div><div id="mark"></div></div>`,
        { css },
      ),
    );
    await shows(reader, 'red 80');
    await reader.frames(10);
    await page.evaluate(`void (${change})`);
    await shows(reader, 'red 30, blue 50');
  });
}

test('a stylesheet that has left the page is freed @chromium @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header('<b id="logo"></b>') + BLOCKS), { options: { compile: false } });
  await reader.scroll(970);
  await page.evaluate(async () => {
    window.sheets = [];
    for (let route = 0; route < 10; route++) {
      const style = document.createElement('style');
      style.textContent = `.route-${route} a { top: 0 } @media screen { #logo:hover { left: ${route}px } }`;
      document.head.append(style);
      sheets.push(new WeakRef(style.sheet));
      // Until we have read it.
      while (!style.sheet.cssRules[1].cssText.includes('state'))
        await new Promise(requestAnimationFrame);
      style.remove();
    }
  });
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => sheets.filter((sheet) => sheet.deref()).length);
    })
    .toBe(0);
});
