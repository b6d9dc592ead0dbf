import { block, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';
import { AREA, RICH_HEADINGS } from './richHeadings.js';

const ARTICLE = `<nav data-midday-toc style="position:fixed;right:0;width:300px"></nav><main>
  ${RICH_HEADINGS.map(([content], index) => `${block(700)}<h2 id="h${index}">${content}</h2>`).join('')}
  <h3>${AREA}</h3></main>`;
const PLAIN_SCRIPT = '<script src="/@/dist/midday.global.js"></script>';

for (const [by, head, raw] of [
  ['the build', '', false],
  ['the browser', PLAIN_SCRIPT, true],
]) {
  test(`${by} keeps a heading's code and emphasis in its entry, and a click on them lands${raw ? ' @oneKind' : ''} @noWebKit`, async ({
    open,
    page,
  }) => {
    await open(html(ARTICLE, { head }), { raw });
    const links = page.locator('nav > ul > li > a');
    await expect
      .poll(() => links.evaluateAll((all) => all.map(({ innerHTML }) => innerHTML)))
      .toEqual(RICH_HEADINGS.map(([, entry]) => entry));
    await expect(page.locator('h3')).toHaveId('the-area-is-πpi-here');
    await links.first().locator('code').click();
    await expect(links.first()).toHaveAttribute('aria-current', 'location');
    await expect(page).toHaveURL(/#h0$/);
  });
}

test('an entry follows a heading whose emphasis alone changes @oneKind', async ({ open, page }) => {
  await open(html('<nav data-midday-toc></nav><h2>Setup</h2>', { head: PLAIN_SCRIPT }), {
    raw: true,
  });
  await expect(page.locator('nav a')).toHaveText('Setup');
  await page.locator('h2').evaluate((heading) => (heading.innerHTML = '<em>Setup</em>'));
  await expect(page.locator('nav a em')).toHaveText('Setup');
});
