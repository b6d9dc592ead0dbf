// Pages whose own CSS or scripts already do some of our work. None may be worse for having us.
import { block, header, html, links, onePager, sections } from '../support/pages.js';
import { partsFetched, removeParts } from '../support/parts.js';
import { expect, test } from '../support/test.js';
import { FIVE, library } from './sites.js';

const IDS = Object.keys(FIVE);

async function expectState(reader, selector, top, id, url = `/#${id}`) {
  const state = () => Promise.all([reader.topOf(selector), reader.current(), reader.url()]);
  await expect.poll(state).toEqual([top, id, url]);
  await reader.rest();
  expect(await state()).toEqual([top, id, url]);
}

const heading = (id) => `<h2 id="${id}"><span>${id}</span></h2>`;
const anchor = (id) => `<i id="${id}"></i><h2><span>${id}</span></h2>`;

for (const [how, write, css, top = 80] of [
  [
    '::before',
    heading,
    'h2::before { content: ""; display: block; height: 80px; margin-top: -80px }',
  ],
  ['padding', heading, 'h2 { padding-top: 80px; margin-top: -80px }'],
  ['too little padding', heading, 'h2 { padding-top: 30px; margin-top: -30px }'],
  ['a raised anchor', anchor, 'i { display: block; position: relative; top: -100px }', 100],
  ['no means, as it only overlaps', heading, 'h2 { margin-top: -80px }'],
]) {
  test(`a heading lands clear of the header where the page makes room by ${how} @late`, async ({
    open,
    reader,
  }) => {
    const body = IDS.map((id) => block(880) + write(id)).join('') + block(900);
    await open(html(header(links(...IDS)) + body, { css: `span { display: block } ${css}` }));
    await reader.click('a[href="#c"]');
    await expectState(reader, 'h2:nth-of-type(3) span', top, 'c');
  });
}

test("the offset of Lenis's anchors is not added to ours, on the way down or up @full", async ({
  open,
  reader,
}) => {
  const after = `${library('lenis/dist/lenis.min.js')}<script>new Lenis({ autoRaf: true, anchors: { offset: -80 } })</script>`;
  await open(onePager(FIVE, { after }));
  for (const id of ['d', 'b']) {
    await reader.click(`a[href="#${id}"]`);
    await expectState(reader, `#${id}`, 80, id);
  }
});

const taking = (code) =>
  `<script>document.querySelector('header').onclick = (event) => {
    event.preventDefault();
    const target = document.querySelector(event.target.hash);
    ${code}
  }</script>`;

test("a script that steps back by the header's height does not do so twice", async ({
  open,
  reader,
}) => {
  await open(onePager(FIVE, { after: taking('target.scrollIntoView(); scrollBy(0, -80)') }));
  await reader.click('a[href="#c"]');
  await expectState(reader, '#c', 80, 'c');
});

for (const method of ['replaceState', 'pushState']) {
  test(`tabs that keep their choice in the hash by ${method} keep it, and the page stays still @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const tabs = `<div id="tabs" style="padding-top:200px"><p style="height:60px;margin:0">${links('one', 'two')}</p><div id="one">1</div><div id="two" hidden>2</div></div>
    <script>tabs.onclick = (event) => {
      event.preventDefault();
      one.hidden = !(two.hidden = false);
      history.${method}({}, '', event.target.hash);
    }</script>`;
    await open(onePager(FIVE).replace('<a href="/in-b">in b</a>', tabs));
    await reader.scroll(1020);
    await expect.poll(reader.url).toBe('/#b');
    await reader.click('a[href="#two"]');
    await reader.rest();
    await expectState(reader, '#two', 140, 'b', '/#two');
    await reader.wheel(100);
    await expect.poll(reader.y).toBe(1120);
    await page.waitForTimeout(400);
    await page.reload();
    await expectState(reader, '#b', -220, 'b', '/#two');
    await page.evaluate(() => (two.hidden = false));
    await reader.scroll(2000);
    await expect.poll(reader.url).toBe('/#c');
  });
}

for (const restoration of [false, true]) {
  test(`a template that glides to the hash does not see ours, with restoration ${restoration ? 'on' : 'off @firefox'}`, async ({
    open,
    reader,
    page,
  }) => {
    const after = `${library('jquery/dist/jquery.min.js')}<script>$(window).on('load hashchange', ({ type }) => {
      if (type === 'load' || location.hash !== '#d') (window.seen ??= []).push(location.hash);
      if (location.hash === '#b') $('html').animate({ scrollTop: 922 }, 1500);
    })</script>`;
    await open(onePager(FIVE, { after }), { options: { restoration } });
    await reader.scroll(1400);
    await expect.poll(reader.url).toBe('/#b');
    await page.reload();
    await expectState(reader, '#b', -500, 'b');
    await reader.click('a[href="#d"]');
    await expectState(reader, '#d', 80, 'd');
    await reader.go(-1);
    await expectState(reader, '#b', -500, 'b');
    expect(await page.evaluate(() => window.seen)).toEqual(['', '']);
  });
}

test('a reload returns to a page that is rendered after load, under a picture that comes later @late @full', async ({
  open,
  reader,
  page,
}) => {
  const after = `<script>onload = () => setTimeout(() => {
    document.querySelector('main').innerHTML = \`<img src="tall.svg?delay=150" style="display:block">${sections(FIVE)}\`;
  }, 20)</script>`;
  await open({
    'index.html': html(`${header(links(...IDS))}<main></main>${after}`),
    'tall.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="600"/>',
  });
  const hasPicture = () => page.waitForFunction(() => document.images[0]?.naturalHeight);
  await hasPicture();
  await reader.scroll(2000);
  await expect.poll(reader.url).toBe('/#b');
  await page.reload();
  await hasPicture();
  await expectState(reader, '#b', -500, 'b');
});

for (const [when, delay] of [
  ['at once', 0],
  ['once its drawer has closed', 400],
]) {
  test(`a link is current where the page's script takes its section ${when}, until the reader scrolls @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const code = `setTimeout(() => scrollTo({ top: target.offsetTop - 100, behavior: 'smooth' }), ${delay})`;
    await open(onePager(FIVE, { after: taking(code) }));
    await reader.click('a[href="#b"]');
    await expectState(reader, '#b', 100, 'b');
    expect(await page.evaluate(() => navigation.entries().length)).toBe(1);
    await reader.wheel(-100);
    await expectState(reader, '#b', 200, 'a');
  });
}

test('a link that is tapped in an open menu is still current once the menu is closed', async ({
  open,
  reader,
  page,
}) => {
  const nav = `<button onclick="parentNode.style.height = '80px'">Close</button>`;
  await open(onePager(FIVE, { nav, attributes: 'style="height:300px"' }));
  await reader.click('a[href="#b"]');
  await expectState(reader, '#b', 300, 'b');
  await reader.click('button');
  await page.waitForTimeout(400);
  await expectState(reader, '#b', 300, 'b');
});

const WITH_PARTS = sections(FIVE).replace(
  '<a href="/in-b">in b</a>',
  block(300) + block(300, '', '', 'id="b1"') + block(300, '', '', 'id="b2"'),
);

for (const [name, nav, id] of [
  [
    'a hidden link to a part of a section gives way',
    links(...IDS) + `<p hidden>${links('b1', 'b2')}</p>`,
    'b',
  ],
  [
    'a closed menu still counts',
    `<a href="#page">logo</a><p hidden>${links(...IDS, 'b1', 'b2')}</p>`,
    'b1',
  ],
  [
    'a folded list still counts',
    `<ul><li>${links('b')}<ul hidden><li>${links('b1')}</ul></ul>`,
    'b1',
  ],
]) {
  test(name, async ({ open, reader }) => {
    await open(html(`${header(nav)}<main id="page">${WITH_PARTS}</main>`));
    await reader.scroll(1200);
    await expectState(reader, '#b', -300, id);
  });
}

for (const [name, before] of [
  ['sticky', `${block(80)}<div style="position:sticky;top:80px;height:50px"></div>`],
  [
    'sticky, and far from the top',
    `${block(500)}<div style="position:sticky;top:80px;height:50px"></div>`,
  ],
  [
    'fixed, in a wrapper',
    '<div><p style="position:fixed;inset:80px 0 auto;height:50px;margin:0"></p></div>',
  ],
]) {
  test(`sections land and become current under a second bar that is ${name} @late`, async ({
    open,
    reader,
  }) => {
    await open(html(`${header(links(...IDS))}${before}<main>${sections(FIVE)}</main>`));
    await reader.scroll((await reader.topOf('#b')) - 130);
    expect(await reader.current()).toBe('b');
    await reader.click('a[href="#d"]');
    await expectState(reader, '#d', 130, 'd');
  });
}

test('a dialog that locks <html> keeps the link and the hash, and a reload meanwhile the place @full @late', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE));
  await reader.scroll(1400);
  await expect.poll(reader.url).toBe('/#b');
  await page.evaluate(() => {
    document.documentElement.style = 'position: fixed; top: -1400px; width: 100%; height: 100%';
  });
  await page.waitForTimeout(500);
  await expectState(reader, '#b', -500, 'b');
  await page.reload();
  await expectState(reader, '#b', -500, 'b');
});

for (const position of ['fixed', 'sticky']) {
  test(`an ordinary visit under a ${position} header fetches no part @noWebKit`, async ({
    open,
    kind,
    browserName,
    reader,
    page,
  }) => {
    const fetched = partsFetched(page);
    const lead = position === 'sticky' ? 80 : 0;
    await open(onePager(FIVE, { css: `header { position: ${position} }` }));
    await reader.wheel(1300);
    await expectState(reader, '#b', lead - 400, 'b');
    await reader.click('a[href="#d"]');
    await expectState(reader, '#d', 80, 'd');
    // On a compiled page, Firefox's own Tab skips the first link of the target, and scrolls to the next.
    if (kind === 'full' || browserName !== 'firefox') await page.keyboard.press('Tab');
    await reader.wheel(200);
    await expectState(reader, '#d', -120, 'd');
    await reader.go(-1);
    await expectState(reader, '#b', lead - 400, 'b');
    await reader.go(1);
    await expectState(reader, '#d', -120, 'd');
    await page.reload();
    await expectState(reader, '#d', -120, 'd');
    expect(fetched.filter((name) => /panes|menus|routers/.test(name))).toEqual([]);
  });
}

test('with its parts missing, a page in a pane still follows its links @full', async ({
  open,
  reader,
  page,
}) => {
  // With no type, Firefox reports the refused module as an error of the page.
  await removeParts(page, undefined, { status: 404, contentType: 'text/javascript' });
  await open(onePager(FIVE, { css: 'main { height: 100vh; overflow: auto }' }));
  await reader.click('a[href="#c"]');
  await expectState(reader, '#c', 80, 'c');
});

for (const target of ['window', 'document', 'document.documentElement']) {
  test(`a script that scrolls by "mousewheel" on ${target} still does, also after a click @chromium`, async ({
    open,
    reader,
  }) => {
    const after = `<script>${target}.addEventListener('mousewheel', () => scrollBy(0, 700))</script>`;
    await open(onePager(FIVE, { after, css: 'html { overflow: hidden }' }));
    await reader.wheel(100);
    await expect.poll(reader.y).toBe(700);
    await reader.click('a[href="#c"]');
    await expectState(reader, '#c', 80, 'c');
    await reader.wheel(100);
    await expectState(reader, '#c', -620, 'c');
  });
}

test('the wheel lets go of a landing on a page that listens for it on the window and the document @firefox @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const after = `<script>for (const each of [window, document])
    each.addEventListener('wheel', (event) => event.preventDefault(), { passive: false })</script>`;
  await open(onePager(FIVE, { after, css: '* { overflow-anchor: none }' }));
  await reader.click('a[href="#c"]');
  await expectState(reader, '#c', 80, 'c');
  await reader.wheel(100);
  await reader.frames();
  await page.evaluate(() => (lead.style.height = '50px'));
  await reader.rest();
  expect(await reader.topOf('#c')).toBe(130);
});

test("a script's scroll that ends within two pixels of the landing is put right", async ({
  open,
  reader,
}) => {
  const after = `<script>document.querySelector('header').onclick = (event) => {
    event.preventDefault();
    scrollTo(0, c.offsetTop - 79);
  }</script>`;
  await open(onePager(FIVE, { after }));
  await reader.click('a[href="#c"]');
  await expectState(reader, '#c', 80, 'c');
});
