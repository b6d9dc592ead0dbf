import { HEADINGS, NAMELESS } from '../support/headings.js';
import { block, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const ARTICLE = `<nav data-midday-toc style="position:fixed;right:0"></nav><main>
  ${HEADINGS.map(([content], index) => `<h2 id="h${index}">${content}</h2>`).join('')}
  ${NAMELESS.map(([content]) => `<h3>${content}</h3>${block(1000)}`).join('')}</main>`;

for (const [by, head, raw] of [
  ['the build', '', false],
  ['the browser', '<script src="/@/dist/midday.global.js"></script>', true],
]) {
  test(`${by} lists headings without their marks, and an earlier id still leads to one @noWebKit${raw ? ' @oneKind' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(html(ARTICLE, { head }), { raw, at: '/#install-permalink-1' });
    await expect(page.locator('nav > ul > li > a')).toHaveText(HEADINGS.map(([, label]) => label));
    const ids = await page
      .locator('h3')
      .evaluateAll((all) =>
        all.map((each) => [each, ...each.querySelectorAll('[id]')].map(({ id }) => id)),
      );
    expect(ids).toEqual(NAMELESS.map(([, ...names]) => names));
    await expect.poll(async () => Math.abs(await reader.topOf('#install-1'))).toBeLessThan(5);
  });
}
