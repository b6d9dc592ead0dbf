import { block, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const progressOf = (page, ...ids) =>
  page.evaluate(
    (all) =>
      all.map((id) => +document.getElementById(id).style.getPropertyValue('--midday-progress')),
    ids,
  );

const BAR = '<div id="bar" data-midday-progress style="position:fixed"></div>';
const PARTS = ['first', 'middle', 'last']
  .map((id) => `<section id="${id}" data-midday-progress style="height:1300px"></section>`)
  .join('');

test("progress is a section's own, and elsewhere the page's @full", async ({
  open,
  reader,
  page,
}) => {
  for (const [pane, css] of [
    [undefined, ''],
    ['main', 'main { height: 100vh; overflow: auto }'],
  ]) {
    await open(html(`${BAR}<main>${PARTS}</main>`, { css }));
    for (const [y, values] of [
      [0, [0, 0, 0, 0]],
      [1600, [0.5, 1, 0.5, 0]],
      [3200, [1, 1, 1, 1]],
    ]) {
      await reader.scroll(y, pane);
      expect(await progressOf(page, 'bar', 'first', 'middle', 'last')).toEqual(values);
    }
  }
});

test('whatever a spied link leads to counts as a section', async ({ open, reader, page }) => {
  await open(
    html(
      `<nav data-midday-spy hidden><a href="#part">x</a></nav>${block(1000, '', '', 'id="part" data-midday-progress')}${block(3000)}`,
    ),
  );
  await reader.scroll(500);
  expect(await progressOf(page, 'part')).toEqual([0.5]);
});

const ARTICLE = `<nav data-midday-toc style="position:fixed;right:0"></nav><main><h1>Title</h1>
  <h2>Überblick</h2>${block(1000)}<h3>概要 &lt;b&gt;</h3>${block(1000)}<h2>Überblick</h2>${block(1000)}</main>`;

for (const [by, head, raw] of [
  ['the build', '', false],
  ['the plain script', '<script src="/@/dist/midday.global.js"></script>', true],
]) {
  test(`a table of contents made by ${by} is nested, spied and routed @noWebKit @main${raw ? ' @oneKind' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(html(ARTICLE, { head }), { raw });
    expect(await page.locator('h2, h3').evaluateAll((all) => all.map(({ id }) => id))).toEqual([
      'überblick',
      '概要-b',
      'überblick-1',
    ]);
    await reader.click('nav ul ul a');
    await expect.poll(() => reader.topOf('h3')).toBe(0);
    expect(await reader.current()).toBe('概要 <b>');
    await expect(page.locator('[data-midday-parent]')).toHaveText('Überblick');
    await reader.scroll(2200);
    await expect.poll(reader.url).toBe('/#%C3%BCberblick-1');
  });
}
