// Links that lead to no section: a skip link, and entries for headings that cannot be reached.
import { bundle } from '../../scripts/bundle.js';
import { block, FOUR, header, html, library, links, sections } from '../support/pages.js';
import { REPOSITORY } from '../support/server.js';
import { expect, test } from '../support/test.js';

const skipping = (css, nav = links('a', 'b'), main = 'main') =>
  html(
    `${header(`<a class="skip" href="#content">Skip</a>${nav}`)}
    <${main} id="content">${block(1000)}${sections(FOUR)}</${main}>`,
    { css },
  );

const OFF_LEFT = '.skip { position: absolute; left: -999px } .skip:focus { left: 300px }';
const CLIPPED =
  '.skip:not(:focus) { position: absolute; width: 1px; height: 1px; padding: 0; overflow: hidden }';

const CLIPPED_ONLY = '.skip:not(:focus) { position: absolute; clip-path: inset(50%) }';
const RAISED = '.skip { position: absolute; top: -6rem } .skip:focus { top: 0 }';

for (const [how, page] of [
  ['off to the left', skipping(OFF_LEFT)],
  ['above the window', skipping('.skip:not(:focus) { translate: 0 -100% }')],
  ['cut to a pixel', skipping(CLIPPED)],
  ['see-through', skipping('.skip:not(:focus) { position: absolute; opacity: 0 }')],
  ['that leads to a <div>', skipping(CLIPPED, links('a', 'b'), 'div')],
  ['that is only clipped, and leads to a <div>', skipping(CLIPPED_ONLY, links('a', 'b'), 'div')],
  ['in rem, that is alone and leads to a <div>', skipping(RAISED, '', 'div')],
  ['that is the only link to this page', skipping(OFF_LEFT, '<a href="/other">other</a>')],
]) {
  test(`a skip link ${how} is never current, and writes no hash`, async ({ open, reader }) => {
    await open(page);
    await reader.scroll(300);
    await reader.rest();
    expect([await reader.current(), await reader.url()]).toEqual(['', '/']);
  });
}

test('a skip link still skips, and is not current while it has the focus @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  await open(skipping(CLIPPED));
  await page.keyboard.press('Tab');
  await expect(page.locator('.skip').first()).toBeFocused();
  await page.setViewportSize({ width: 900, height: 700 });
  await reader.scroll(300);
  expect(await reader.current()).toBe('');
  await page.keyboard.press('Enter');
  await reader.rest();
  expect([await reader.y(), await reader.current()]).toEqual([0, '']);
  await page.keyboard.press('Tab');
  await expect(page.locator('#a a')).toBeFocused();
});

test('a link to <main> that shows, a placed dot and a closed drawer all count', async ({
  open,
  reader,
}) => {
  const others = `<nav data-midday-spy id="dots"><a href="#a">dot</a></nav>
    <nav data-midday-spy id="drawer"><a href="#a">drawer</a></nav>`;
  await open(
    skipping(`#dots a { position: fixed; right: 9px; top: 50%; translate: 0 -50%; margin-top: -12px }
      #dots a:focus { translate: -2px -50% }
      #drawer { position: fixed; top: 0; translate: -100% }`).replace('<main', `${others}$&`),
  );
  await reader.scroll(300);
  expect(await reader.current()).toBe('Skip');
  await reader.scroll(1300);
  expect(await reader.current()).toBe('a,dot,drawer');
});

const BOOTSTRAP = `<link rel="stylesheet" href="/@/node_modules/bootstrap/dist/css/bootstrap.min.css">
  ${library('bootstrap/dist/js/bootstrap.bundle.min.js')}`;
const CONTENTS = '<nav data-midday-toc style="position:fixed;right:0;top:100px"></nav>';
const entriesOf = (page) => () => page.locator('[data-midday-toc] a:visible').allTextContents();
const itemsOf = (page) => page.locator('[data-midday-toc] li:visible').count();

const TABS = `${CONTENTS}<main><h2>Start</h2>
  <div class="nav" role="tablist">
    <button class="active" data-bs-toggle="tab" data-bs-target="#one">One</button>
    <button id="second" data-bs-toggle="tab" data-bs-target="#two">Two</button>
    <button id="ask" data-bs-toggle="modal" data-bs-target=".modal">Ask</button>
  </div>
  <div class="tab-content">
    <div class="tab-pane active" id="one"><h2>First tab</h2>${block(900)}</div>
    <div class="tab-pane" id="two"><h2>Second tab</h2>${block(900)}</div>
  </div>
  <h3>After the tabs</h3>
  <div class="modal" role="dialog" aria-hidden="true"><div class="modal-dialog"><h2>Modal</h2></div></div>
  <div class="offcanvas offcanvas-start"><h2>Drawer</h2></div>
  <div aria-hidden="true"><h2>Decoration</h2></div>
  <h2 style="visibility:hidden">Fades in</h2>
  <details><summary>More</summary><h2>Folded</h2></details>${block(900)}</main>`;

for (const [by, script, raw] of [
  ['the build', '', false],
  ['the browser', '<script src="/@/dist/midday.global.js"></script>', true],
]) {
  test(`contents filled by ${by} show an entry only while its heading can be reached @noWebKit${raw ? ' @oneKind' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const css = '[data-midday-toc] :is(li, a) { display: block }';
    await open(html(TABS, { head: BOOTSTRAP + script, css }), { raw });
    const rest = ['After the tabs', 'Fades in', 'Folded'];
    await expect.poll(entriesOf(page)).toEqual(['Start', 'First tab', ...rest]);
    await reader.click('#second');
    await expect.poll(entriesOf(page)).toEqual(['Start', 'Second tab', ...rest]);
    expect(await itemsOf(page)).toBe(5);
    await reader.click('a[href="#second-tab"]');
    await expect.poll(async () => Math.abs(await reader.topOf('#second-tab'))).toBeLessThan(2);
    expect(await reader.current()).toBe('Second tab');
  });

  test(`contents filled by ${by} leave out what is skipped, and show a heading's label @noWebKit${raw ? ' @oneKind' : ''}`, async ({
    open,
    page,
  }) => {
    const main = `<h2 data-midday-label="Short &lt;b&gt;">A very long title</h2>
      <h2 data-midday-toc-skip>Skipped</h2><div data-midday-toc-skip><p><h3>Inside</h3></div>
      <h2 data-midday-toc-skip="false">Kept</h2><h2 data-midday-label="Logo"><img alt=""></h2>`;
    await open(html(`${CONTENTS}<main>${main}</main>`, { head: script }), { raw });
    await expect.poll(entriesOf(page)).toEqual(['Short <b>', 'Kept', 'Logo']);
    expect(
      await page.locator('[data-midday-toc] a').evaluateAll((all) => all.map(({ hash }) => hash)),
    ).toEqual(['#a-very-long-title', '#kept', '#logo']);
  });
}

test('a heading in a closed <details> is current and visible only once a click has opened that @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const folded = `<details><summary>More</summary>${block(100)}<h2>Two</h2></details>`;
  const contents = CONTENTS.replace('<nav', '$& data-midday-mark-visible');
  await open(html(`${contents}<main><h2>One</h2>${block(1500)}${folded}${block(3000)}</main>`));
  const marks = async () => [
    await reader.current(),
    await page.locator('[data-midday-visible]').allTextContents(),
  ];
  await reader.scroll(1900);
  expect(await marks()).toEqual(['One', ['One']]);
  await reader.click('a[href="#two"]');
  await expect.poll(() => reader.topOf('#two')).toBe(0);
  await expect.poll(marks).toEqual(['Two', ['Two']]);
});

test('a heading in a popover has an entry only while that is open @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const popover =
    '<button popovertarget="tip">Tip</button><div id="tip" popover><h2>Tip</h2></div>';
  await open(html(`${CONTENTS}<main><h2>Start</h2>${popover}</main>`));
  await expect.poll(entriesOf(page)).toEqual(['Start']);
  await reader.click('button');
  await expect.poll(entriesOf(page)).toEqual(['Start', 'Tip']);
});

test('an entry follows inert @noWebKit', async ({ open, page }) => {
  await open(
    html(`${CONTENTS}<main><h2>Start</h2><div id="panel" inert><h2>Panel</h2></div></main>`),
  );
  await expect.poll(entriesOf(page)).toEqual(['Start']);
  await page.evaluate(() => (panel.inert = false));
  await expect.poll(entriesOf(page)).toEqual(['Start', 'Panel']);
});

test('an entry follows aria-hidden, unless a dialog has put that on the whole page @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const main = `<h2>Start</h2>${block(300)}<div id="panel" aria-hidden="true"><h2>Panel</h2></div>`;
  await open(html(`${CONTENTS}<main>${main}${block(2000)}</main>`));
  await reader.scroll(600);
  await expect.poll(entriesOf(page)).toEqual(['Start']);
  await expect.poll(reader.current).toBe('Start');
  await page.evaluate(() => panel.removeAttribute('aria-hidden'));
  await expect.poll(entriesOf(page)).toEqual(['Start', 'Panel']);
  await expect.poll(reader.current).toBe('Panel');
  await page.evaluate(() => (document.querySelector('main').ariaHidden = 'true'));
  await reader.frames();
  expect(await entriesOf(page)()).toEqual(['Start', 'Panel']);
});

test('contents filled by the browser follow a label or a skip that changes @oneKind', async ({
  open,
  page,
}) => {
  const head = '<script src="/@/dist/midday.global.js"></script>';
  await open(html(`${CONTENTS}<h2>One</h2><div id="box"><h2>Two</h2></div>`, { head }), {
    raw: true,
  });
  await page.evaluate(() => (one.dataset.middayLabel = 'First'));
  await expect.poll(entriesOf(page)).toEqual(['First', 'Two']);
  await page.evaluate(() => (box.dataset.middayTocSkip = ''));
  await expect.poll(entriesOf(page)).toEqual(['First']);
});

test('useHeadings gives the headings that can be reached, by their labels @oneKind', async ({
  open,
  page,
}) => {
  const from = (path) => JSON.stringify(REPOSITORY + path);
  const app = await bundle(
    `import { createElement } from ${from('node_modules/react/index.js')};
    import { createRoot } from ${from('node_modules/react-dom/client.js')};
    import { useHeadings } from ${from('dist/runtime/api/adapters/react/useHeadings.js')};
    const List = () => useHeadings().map(({ text }) => text).join();
    createRoot(document.querySelector('nav')).render(createElement(List));`,
    { define: { 'process.env.NODE_ENV': '"production"' } },
  );
  const body = `<nav></nav><h2 data-midday-label="One">First</h2><h2 data-midday-toc-skip>Skipped</h2>
    <div id="tab" style="display:none"><h2>Two</h2></div><script src="app.js"></script>`;
  await open({ 'index.html': html(body), 'app.js': app }, { raw: true });
  await expect(page.locator('nav')).toHaveText('One');
  await page.evaluate(() => (tab.style.display = ''));
  await expect(page.locator('nav')).toHaveText('One,Two');
});
