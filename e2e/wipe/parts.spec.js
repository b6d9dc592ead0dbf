// Until a part has come, and if it never does, the header is whole and in the right variant.
import { BLOCKS, header, html, IMPORT } from '../support/pages.js';
import { delayParts, partsFetched, removeParts } from '../support/parts.js';
import { expect, test } from '../support/test.js';

const SPLIT = 'red 30, blue 50';
const MENU = '<nav style="position:absolute;top:80px;width:99px;height:300px"></nav>';

for (const [name, body, css, meanwhile = 'blue 80'] of [
  [
    'rich',
    header() + BLOCKS + '<script>document.querySelector("header").innerHTML = "<input>"</script>',
  ],
  ['live', header(MENU) + BLOCKS],
  ['borrow', `<p hidden></p>${header('<b>Logo</b>')}${BLOCKS}`, 'p + header b { margin: 40px }'],
  [
    'animations',
    header() + BLOCKS,
    'header { animation: turn 9s infinite } @keyframes turn { to { outline-offset: 9px } }',
  ],
  // These only refine what the plain path shows.
  ['moving', header() + BLOCKS, '#dark { position: sticky; top: 0 }', SPLIT],
  ['glass', header() + BLOCKS, 'header { backdrop-filter: blur(2px) }', SPLIT],
]) {
  test(`the part "${name}" is fetched once, and the header does without it meanwhile @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    const fetched = partsFetched(page);
    const release = await delayParts(page, name);
    await open(html(body));
    // Firefox would not finish loading while a part is held back.
    if (css) await page.addStyleTag({ content: css });
    await reader.scroll(970);
    await expect.poll(() => fetched).toContain(name);
    expect(await reader.column()).toBe(meanwhile);
    release();
    await expect.poll(reader.column).toBe(SPLIT);
    expect(fetched.filter((each) => each === name)).toHaveLength(1);
  });

  test(`the header goes on without the part "${name}" @chromium @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    const fetched = partsFetched(page);
    await removeParts(page, name);
    await open(html(body));
    // Rules that the build sees bring the part with the first script.
    if (css) await page.addStyleTag({ content: css });
    await reader.scroll(970);
    await expect.poll(() => fetched).toContain(name);
    expect(await reader.column()).toBe(meanwhile);
    await reader.scroll(2500);
    expect(await reader.column()).toBe('green 80');
  });
}

test('a header that shrinks, slides and has transitions needs no part @oneKind', async ({
  open,
  reader,
  page,
}) => {
  const fetched = partsFetched(page);
  const css = `header, a { transition: .2s } .small header { height: 60px } .away header { translate: 0 -100% } a:hover { color: #ff0; scale: 1.1 }
    nav { position: absolute; top: 100%; height: 300px; width: 99px; visibility: hidden }`;
  await open(
    html(
      header('<a href="/a">A</a><svg width="9" height="9"><path d="M0 0h9v9z"/></svg><nav></nav>') +
        BLOCKS,
      { css },
    ),
  );
  await page.mouse.move(15, 20);
  for (const [y, className] of [
    [800, 'small'],
    [1500, 'small away'],
    [1800, 'small'],
    [1970, ''],
  ]) {
    await page.evaluate((name) => (document.body.className = name), className);
    await reader.scroll(y);
  }
  await expect.poll(reader.column).toBe('blue 30, green 50');
  expect(fetched).toEqual([]);
});

test('midday() and refresh() draw before they return, and destroy() puts the selectors back @oneKind', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(`<header id="top"></header>${BLOCKS}${IMPORT}`, {
      css: '#top:hover, .a\\:hover { color: red }',
    }),
    { raw: true },
  );
  await reader.scroll(970);
  const seen = await page.evaluate(() => {
    const element = document.querySelector('header');
    const selector = () => [...document.styleSheets[0].cssRules].at(-1).selectorText;
    const state = () => [
      element.dataset.middayVariant,
      /gradient/.test(element.style.cssText),
      /state/.test(selector()),
    ];
    const instance = midday(element);
    const states = [state()];
    scrollTo(0, 2500);
    instance.refresh();
    states.push(state());
    instance.destroy();
    return [...states, selector()];
  });
  expect(seen).toEqual([['dark', true, true], ['lime', false, true], '#top:hover, .a\\:hover']);
});
