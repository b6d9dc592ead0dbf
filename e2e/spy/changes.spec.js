// The spy's work follows the change. It is counted here, and the benchmark times it.
import { html, IMPORT, links, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const idsTo = (count) => Array.from({ length: count }, (_, index) => `s${index}`);

function pageOf(count, { nav = '', attributes = 'data-midday-spy', after = '' } = {}) {
  const ids = idsTo(count);
  return html(
    `<nav ${attributes}>${links(...ids)}${nav}</nav><div id="chat"><p id="text">0</p></div>
    <main>${ids.map((id) => `<div id="${id}" style="height:400px"></div>`).join('')}</main>
    <div id="more"></div>${after}`,
    {
      css: 'nav, #chat { position: fixed; top: 300px; width: 200px; height: 200px; overflow: auto }',
    },
  );
}

/** Run before the page's scripts: counts the looks at elements. */
function countLooks() {
  window.looks = 0;
  for (const [owner, names] of [
    [Element.prototype, ['getBoundingClientRect', 'checkVisibility', 'closest', 'contains']],
    [Document.prototype, ['getElementById']],
    [window, ['getComputedStyle']],
  ]) {
    for (const name of names) {
      const original = owner[name];
      owner[name] = function (...parts) {
        window.looks++;
        return original.apply(this, parts);
      };
    }
  }
}

const CHANGES = {
  'a link is added elsewhere': () => chat.insertAdjacentHTML('beforeend', '<a href="/x">x</a>'),
  'a message with an id and a link to a section is added': () =>
    chat.insertAdjacentHTML('beforeend', `<p id="m${looks}"><a href="#s3">x</a></p>`),
  'a text changes': () => (text.textContent += '1'),
};

test('a change elsewhere costs no more with 500 links than with 5 @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await page.addInitScript(countLooks);
  async function costsWith(count) {
    const attributes = 'data-midday-spy data-midday-mark-visible';
    await open(pageOf(count, { attributes }), { options: { compile: false } });
    await reader.scroll(500);
    await expect.poll(reader.url).toBe('/#s1');
    await page.waitForTimeout(300);
    const costs = [];
    for (const change of Object.values(CHANGES)) {
      await page.evaluate(() => (looks = 0));
      await page.evaluate(change);
      await reader.frames();
      costs.push(await page.evaluate(() => looks));
    }
    return costs;
  }
  const few = await costsWith(5);
  const many = await costsWith(500);
  for (const [index, name] of Object.keys(CHANGES).entries()) {
    expect(many[index], name).toBeGreaterThan(0);
    expect(many[index], name).toBeLessThanOrEqual(2 * few[index]);
  }
});

test('a long nav still follows its links, their targets and the bars', async ({
  open,
  reader,
  page,
}) => {
  await open(pageOf(60, { nav: links('sp%C3%A4t', 'named', 'renamed') }));
  const add = (where, markup) =>
    page.evaluate(
      ([id, text]) => document.querySelector(id).insertAdjacentHTML('beforeend', text),
      [where, markup],
    );
  const tall = 'style="display:block;height:1000px"';
  await add('#more', `<div id="unlinked" ${tall}></div><div id="old" ${tall}></div>`);
  await reader.scroll(24_100);
  expect(await reader.current()).toBe('s59');
  await add('nav', links('unlinked'));
  await expect.poll(reader.current).toBe('unlinked');
  await reader.scroll(25_100);
  await page.evaluate(() => (old.id = 'renamed'));
  await expect.poll(reader.current).toBe('renamed');
  await add('#more', `<div><div id="spät" ${tall}></div></div>`);
  await reader.scroll(26_100);
  await expect.poll(reader.url).toBe('/#sp%C3%A4t');
  await add('#more', `<a name="named" ${tall}></a>`);
  await reader.scroll(27_100);
  expect(await reader.current()).toBe('named');

  await reader.scroll(350);
  expect(await reader.current()).toBe('s0');
  await add('body', '<header><a href="/">Home</a></header>');
  await expect.poll(reader.current).toBe('s1');
});

test('beside a long nav, a section that a script has named is found when it comes @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(pageOf(60, { attributes: '', after: IMPORT }), { raw: true });
  await page.evaluate(() => {
    createSpy(document.querySelector('nav'));
    window.spies = [createSpy(['named']), createSpy()];
  });
  await reader.frames();
  for (const markup of ['<div id="named">x</div>', sections({ any: 100 })]) {
    await page.evaluate((text) => more.insertAdjacentHTML('beforeend', text), markup);
    await reader.frames();
    const found = await page.evaluate(() => spies.flatMap((spy) => Object.keys(spy.sections)));
    expect(found.at(-1)).toBe(/id="(\w+)"/.exec(markup)[1]);
  }
});
