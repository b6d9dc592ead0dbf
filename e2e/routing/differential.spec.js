// The same visit with and without the plugin. The manual promises three differences: a section lands
// under the header, the hash follows the section, and the earlier position returns.
import fc from 'fast-check';
import { onePager } from '../support/pages.js';
import { holding } from '../support/requests.js';
import { expect, test } from '../support/test.js';
import { FIVE, SITES, siteUnder } from './sites.js';

const HEADER = 80;

/** A step may load a new document, in the middle of a look. */
const look = (page) =>
  page
    .evaluate(() => ({
      y: Math.round(scrollY),
      path: location.pathname,
      first: document.querySelector('section')?.id,
      entry: navigation.currentEntry.index,
      entries: navigation.entries().length,
    }))
    .catch(() => ({}));

/** The section at the line, on a page of equal sections. */
function sectionAt({ y, first }) {
  const [ids, height] = first === 'a' ? ['abcde', 900] : ['xyz', 1500];
  return ids[Math.floor((y + HEADER) / height)];
}

/** Checks that the page comes to a state and stays in it, with the link and the hash to match. */
async function expectState({ page, reader }, state, message) {
  const id = sectionAt(state);
  const expected = [state, id, state.y ? `#${id}` : ''];
  const all = () =>
    Promise.all([
      look(page),
      // A router's own link to a section is current along with the plain one.
      reader.current().then((text) => text.replace(',own', '')),
      page.evaluate(() => location.hash),
    ]).catch(String);
  await expect.poll(all, { message }).toEqual(expected);
  await reader.rest();
  expect(await all(), message).toEqual(expected);
}

/** Each step, the page that it ends on, and whether its position comes from a landing. */
const VISIT = [
  ['wheel', ({ reader }) => reader.wheel(1300), 'a'],
  ['leave', ({ reader }) => reader.click('#two'), 'x'],
  ['wheel there', ({ reader }) => reader.wheel(1700), 'x'],
  ['Back', ({ reader }) => reader.go(-1), 'a'],
  ['click', ({ reader }) => reader.click('a[href="#d"]'), 'a', true],
  ['deep link', ({ reader }) => reader.click('#deep'), 'x', true],
  ['wheel on', ({ reader }) => reader.wheel(400), 'x', true],
  ['Back again', ({ reader }) => reader.go(-1), 'a', true],
  ['Forward', ({ reader }) => reader.go(1), 'x', true],
  ['reload', ({ page }) => page.reload(), 'x', true],
];

const LAST_WHEEL = VISIT.findIndex(([label]) => label === 'wheel on');

/** Each site has an origin, and so a list of entries, of its own. */
async function begin({ open, page }, site, raw) {
  await open(site, { raw });
  expect((await look(page)).entries).toBe(1);
}

for (const name of SITES) {
  test(`a visit under ${name} differs only as promised${SITES.indexOf(name) % 2 ? ' @sample' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    test.slow();
    const site = await siteUnder(name);
    await begin({ open, page }, site, true);
    const states = [];
    for (const [label, act, first] of VISIT) {
      const before = label === 'reload' ? 0 : (await look(page)).y;
      await act({ reader, page });
      const hasGone = (now) => now.first === first && now.y !== before;
      await expect.poll(() => look(page).then(hasGone), { message: label }).toBe(true);
      await reader.rest();
      states.push(await look(page));
    }

    await begin({ open, page }, site, false);
    for (const [index, [label, act, , isLanded]] of VISIT.entries()) {
      await act({ reader, page });
      const state = states[index];
      // Where a router loses the place, we still return to it.
      const { y } = /Forward|reload/.test(label) ? states[LAST_WHEEL] : state;
      await expectState({ page, reader }, { ...state, y: y - (isLanded ? HEADER : 0) }, label);
    }
  });
}

/** A form with no action. Routers that take forms leave this one to the browser. */
const FORM = `<form method="post" data-turbo="false" data-astro-reload style="position:fixed;top:300px">
  <button>Send</button></form>`;

/**
 * Chromium picks `:target` after the deferred scripts, and an app may render its sections anew before or
 * after that. After `wait()`, the last of those scripts in the next load waits until the app has rendered.
 * Firefox picks it before them, so there an app always replaces the target.
 */
function parsedAfterRender(files, browserName) {
  if (!files['app.js'] || browserName === 'firefox') return { files, wait() {} };
  const tags =
    '<style>#own { background: url(/rendered.png) }</style><script defer src="/last.js"></script>';
  let gate;
  return {
    files: { ...files, 'index.html': files['index.html'].replace('</body>', `${tags}$&`) },
    hold: (path) => (path === '/rendered.png' ? gate?.release() : gate?.hold(path)),
    wait: () => (gate = holding((path) => path === '/last.js')),
  };
}

/** Who else reads the URL's hash: `:target` after a reload, a change of query, and a form. */
async function readersOfHash({ open, page, reader, browserName }, site, raw) {
  const seen = {};
  const note = async (label) => {
    await reader.rest();
    seen[label] = await page.evaluate(() => [
      Math.round(scrollY),
      document.querySelector(':target')?.id,
    ]);
  };
  const scroll = async (y, hash) => {
    await reader.wheel(y - (await reader.y()));
    await expect.poll(reader.y).toBe(y);
    if (!raw) await expect.poll(reader.url).toContain(hash);
    await reader.rest();
  };
  const reload = async () => {
    await page.reload();
    await reader.rest();
  };

  const { files, hold, wait } = parsedAfterRender(site, browserName);
  const origin = await open(files, { raw, hold, at: '/#b' });
  await reader.rest();
  wait();
  await reload();
  await note('a reloaded deep link');

  await page.goto('about:blank');
  await page.goto(origin);
  await reader.rest();
  await scroll(1500, '#b');
  await reload();
  // Some routers lose the place without us.
  await scroll(1600, '#b');
  await page.evaluate(() => (window.setQuery ?? ((to) => history.pushState({}, '', to)))('?q=1'));
  await note('a query after a reload');

  await scroll(2758, '#d');
  await page.evaluate((form) => document.body.insertAdjacentHTML('beforeend', form), FORM);
  await Promise.all([page.waitForEvent('load'), reader.click('form button')]);
  await note("a form's answer");
  return seen;
}

for (const name of SITES) {
  test(`under ${name}, nothing else reads our hash`, async ({
    open,
    reader,
    page,
    browserName,
  }) => {
    test.slow();
    const site = await siteUnder(name);
    const without = await readersOfHash({ open, page, reader, browserName }, site, true);
    const seen = await readersOfHash({ open, page, reader, browserName }, site, false);
    const isReplaced = browserName === 'firefox' && 'app.js' in site;
    expect(without['a reloaded deep link']).toEqual([900, isReplaced ? undefined : 'b']);
    without['a reloaded deep link'][0] -= HEADER;
    // A limit that the manual states: Firefox takes `:target` from the URL that it reloads.
    if (browserName === 'firefox')
      for (const visit of [seen, without]) visit['a query after a reload'].pop();
    expect(seen).toEqual(without);
  });
}

const step = fc.oneof(
  fc.tuple(fc.constant('wheel'), fc.constantFrom(-300, 300, 600)),
  fc.tuple(fc.constant('click'), fc.constantFrom('b', 'c', 'd')),
  { weight: 2, arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, 1)) },
  fc.tuple(fc.constant('reload')),
);

test('a random walk on a plain page differs only as promised', async ({ open, reader, page }) => {
  test.slow();
  // With the header's height as its padding, the page without us lands where ours does.
  await begin({ open, page }, onePager(FIVE, { css: 'html { scroll-padding-top: 80px }' }), true);
  const act = {
    wheel: reader.wheel,
    click: (id) => reader.click(`a[href="#${id}"]`),
    go: reader.go,
    reload: () => page.reload(),
  };
  const taken = [];
  for (const [action, value] of fc.sample(step, { seed: 4, numRuns: 36 })) {
    const before = await look(page);
    const isLeftOut = {
      wheel: before.y + value < 100 || before.y + value > 3300,
      // A link to the URL's own hash adds no entry, and the two pages' hashes differ.
      click: sectionAt(before) === value || (await reader.url()) === `/#${value}`,
      go: before.entry + value < 0 || before.entry + value >= before.entries,
    }[action];
    if (isLeftOut) continue;
    await act[action](value);
    if (action !== 'reload') await expect.poll(() => look(page)).not.toEqual(before);
    await reader.rest();
    taken.push([action, value, await look(page)]);
  }
  expect(new Set(taken.map(([action]) => action)).size).toBe(4);

  await begin({ open, page }, onePager(FIVE), false);
  for (const [index, [action, value, state]] of taken.entries()) {
    await act[action](value);
    await expectState({ page, reader }, state, `step ${index}: ${action} ${value}`);
  }
});
