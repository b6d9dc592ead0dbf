// What ordinary pages and their scripts do to links. None of it is a reason for the full runtime.
import { FIVE } from '../routing/sites.js';
import { block, header, html, library, links, onePager, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const IDS = Object.keys(FIVE);

async function expectState(reader, selector, top, current, url) {
  const state = () => Promise.all([reader.topOf(selector), reader.current(), reader.url()]);
  await expect.poll(state).toEqual([top, current, url]);
  await reader.rest();
  expect(await state()).toEqual([top, current, url]);
}

const inContent = (href, attributes = '') =>
  `<a id="cta" href="${href}" ${attributes} style="position:fixed;right:30px;top:400px">More</a>`;

for (const [name, top, page, link = '#cta'] of [
  [
    'a negative scroll margin',
    -40,
    { css: '#c { scroll-margin-top: -40px }' },
    'header a[href="#c"]',
  ],
  ['an offset of its own', 200, { after: inContent('#c', 'data-midday-offset="200"') }],
  [
    'an offset on the header alone',
    80,
    { after: inContent('#c'), attributes: 'data-midday-offset="200"' },
  ],
  ['another name for the page', 80, { after: inContent('/index.html#c') }],
  [
    "a reset's margin for the :target",
    100,
    { after: inContent('#c'), css: ':target { scroll-margin-block: 100px }' },
  ],
  [
    'scrolling that is smooth by an inline style',
    80,
    { after: inContent('#c'), root: 'style="scroll-behavior: smooth"' },
  ],
  [
    'a link in an <svg> beside it',
    80,
    { nav: '<svg width="20" height="20"><a href="/"><circle r="9" /></a></svg>' },
    'header a[href="#c"]',
  ],
  [
    'sections that AOS slides up',
    80,
    {
      head: '<link rel="stylesheet" href="/@/node_modules/aos/dist/aos.css">',
      after: `${inContent('#c')}${library('aos/dist/aos.js')}<script>
        for (const each of document.querySelectorAll('section')) each.dataset.aos = 'fade-up';
        AOS.init()</script>`,
    },
  ],
]) {
  test(`a link with ${name} lands at ${top}`, async ({ open, reader, page: browser }) => {
    await open(onePager(FIVE, page));
    await browser.evaluate(() => (window.isSameDocument = true));
    await reader.click(link);
    await expectState(reader, '#c', top, 'c', '/#c');
    expect(await browser.evaluate(() => window.isSameDocument)).toBe(true);
  });
}

test('a link in the content to a heading with a spacer does not make room twice', async ({
  open,
  reader,
}) => {
  const css = 'h2::before { content: ""; display: block; height: 80px; margin-top: -80px }';
  const heading = `${block(300)}<h2 id="part"><div>Part</div></h2>`;
  await open(
    onePager(FIVE, { css, after: inContent('#part') }).replace('in c</a>', `$&${heading}`),
  );
  await reader.click('#cta');
  await expectState(reader, 'h2 div', 80, 'c', '/#part');
});

test('a link to the sticky header that it is in leads to the top @firefox', async ({
  open,
  reader,
}) => {
  const setup = { css: 'header { position: sticky }', attributes: 'id="top"', nav: links('top') };
  await open(onePager(FIVE, setup));
  await reader.scroll(2900);
  await reader.click('a[href="#top"]');
  await expect.poll(reader.y).toBe(0);
});

test('under a sticky header below a banner, a click makes one stop @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const css = 'header { position: sticky }';
  await open(html(block(120) + header(links(...IDS)) + sections(FIVE), { css }));
  await page.evaluate(() => {
    window.stops = [];
    addEventListener('scrollend', () => stops.push(c.getBoundingClientRect().top));
  });
  await reader.click('a[href="#c"]');
  await expectState(reader, '#c', 80, 'c', '/#c');
  expect(await page.evaluate(() => [...new Set(stops)])).toEqual([80]);
});

test('the URL moves on from an <a name>, also to a form whose field is named "id"', async ({
  open,
  reader,
}) => {
  const form = '<form id="d" style="height:2000px"><input name="id"></form>';
  const body = `<a name="note"></a>${sections({ b: 900, c: 900 })}${form}`;
  await open(html(header(links('a', 'b', 'c', 'd')) + sections({ a: 900 }) + body), {
    at: '/#note',
  });
  await expectState(reader, '[name=note]', 80, 'b', '/#note');
  await reader.scroll(1900);
  await expectState(reader, '#c', -100, 'c', '/#c');
  await reader.scroll(2800);
  await expectState(reader, 'form', -100, 'd', '/#d');
});

test('with a query in the URL, links that name the page scroll and keep it', async ({
  open,
  reader,
}) => {
  await open(onePager(FIVE).replaceAll('href="#', 'href="/#'), { at: '/?utm_source=x' });
  await reader.scroll(1000);
  await expectState(reader, '#b', -100, 'b', '/?utm_source=x#b');
  await reader.click('a[href="/#d"]');
  await expectState(reader, '#d', 80, 'd', '/?utm_source=x#d');
});

for (const [name, top, offset, done] of [
  ['and sets no hash', 80, 80, ''],
  ['and then pushes its hash', 80, 80, `history.pushState(null, '', hash)`],
  ['with no offset, and then pushes its hash', 80, 0, `history.pushState(null, '', hash)`],
  ['and then sets its hash', 80, 0, 'location.hash = hash'],
  ['and ends a little short', 95, 95, ''],
]) {
  test(`a script that takes the click and glides ${name} has the link and the URL follow @noWebKit`, async ({
    open,
    reader,
  }) => {
    const after = `${library('jquery/dist/jquery.min.js')}<script>$('header a').on('click', function () {
      const { hash } = this;
      $('html').animate({ scrollTop: $(hash).offset().top - ${offset} }, 300, () => { ${done} });
      return false;
    })</script>`;
    await open(onePager(FIVE, { after }));
    await reader.click('a[href="#c"]');
    await expectState(reader, '#c', top, 'c', '/#c');
    await reader.wheel(1000);
    await expectState(reader, '#c', top - 1000, 'd', '/#d');
  });
}

test('a cloned nav, a banner, a drawer and a link to nothing leave the spy at work @scripted', async ({
  open,
  reader,
  page,
}) => {
  const after = `<div id="phone" style="position:fixed;right:0;top:200px"></div>
    <aside id="drawer" style="position:fixed;inset:0 auto 0 0;width:200px;translate:-100%"></aside>
    <nav data-midday-spy style="position:fixed;right:0;top:300px">${links(...IDS, 'drawer', 'none')}</nav>`;
  await open(onePager(FIVE, { after }));
  await reader.scroll(1000);
  await expectState(reader, '#b', -100, 'b,b', '/#b');
  await page.evaluate(() => {
    phone.append(document.querySelector('nav').cloneNode(true));
    const banner = '<a id="ok" href="#" style="position:fixed;bottom:0">Accept</a>';
    document.body.insertAdjacentHTML('beforeend', banner);
  });
  await reader.scroll(1900);
  await expectState(reader, '#c', -100, 'c,c,c', '/#c');
  await reader.click('#ok');
  await expect.poll(reader.y).toBe(0);
  await reader.scroll(2800);
  await expectState(reader, '#d', -100, 'd,d,d', '/#d');
});

test('a text that changes elsewhere has no link or bar looked at @scripted @chromium', async ({
  open,
  reader,
  page,
  kind,
}) => {
  test.skip(kind === 'full', 'The full runtime looks at a few, however many there are.');
  await open(onePager(FIVE).replace('in c</a>', '$&<b id="counter">0</b>'));
  await reader.scroll(1000);
  await expect.poll(reader.url).toBe('/#b');
  await reader.frames(30);
  const looks = await page.evaluate(async () => {
    let count = 0;
    const { checkVisibility } = Element.prototype;
    Element.prototype.checkVisibility = function (...parts) {
      count++;
      return checkVisibility.apply(this, parts);
    };
    for (let step = 0; step < 5; step++) {
      counter.textContent++;
      await new Promise(requestAnimationFrame);
    }
    return count;
  });
  expect(looks).toBe(0);
});

for (const [name, rule, scroller] of [
  ['lie in a pane', 'main { height: 100vh; overflow: auto }', 'main'],
  ['snap', 'html { scroll-snap-type: y proximity }'],
]) {
  test(`sections that a script has ${name} are followed @full`, async ({ open, reader }) => {
    const after = `<script>document.styleSheets[0].insertRule('${rule}')</script>`;
    await open(onePager(FIVE, { after }));
    await reader.scroll(1000, scroller);
    await reader.handOver();
    await expect.poll(reader.current).toBe('b');
  });
}

test('a scroll that is made while the full runtime is on its way is in the URL, and stays @full @late', async ({
  open,
  reader,
  page,
}) => {
  await open(onePager(FIVE, { after: '<script>void 0</script>' }));
  await page.evaluate(() => history.replaceState(null, '', '?page=2'));
  await reader.scroll(1000);
  await reader.scroll(1900);
  await reader.handOver();
  await expectState(reader, '#c', -100, 'c', '/?page=2#c');
});

test('a page whose script keeps routes in the hash is spied, and its hash left alone @full', async ({
  open,
  reader,
}) => {
  const nav = '<a href="#/about">About</a>';
  await open(onePager(FIVE, { nav, after: '<script>void 0</script>' }));
  await reader.scroll(1000);
  await expectState(reader, '#b', -100, 'b', '/');
});
