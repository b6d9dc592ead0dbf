import { onePager } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const css = 'html { scroll-snap-type: y mandatory } section { scroll-snap-align: start }';
const PLAIN = onePager({ a: 700, b: 700, c: 700, d: 700, e: 700 }, { css });
const WIPING = PLAIN.replace('id="b"', '$& data-midday-section="dark"');

for (const [name, markup, mode, url] of [
  ['under a header that wipes', WIPING, 'hash', '/#d'],
  ['under a plain header', PLAIN, 'hash', '/#d'],
  ['in path mode', WIPING, 'path', '/d'],
]) {
  test(`Back returns to the section that the reader snapped to, and stays there, ${name} @full`, async ({
    open,
    reader,
    page,
  }) => {
    async function expectRestAt(y) {
      await expect.poll(reader.y).toBe(y);
      await reader.rest();
      expect(await reader.y()).toBe(y);
    }
    await open(markup, { options: { routing: { mode }, base: '/' } });
    await reader.click('a[href="#c"]');
    await expectRestAt(1400);
    await reader.wheel(700);
    await expectRestAt(2100);
    await expect.poll(reader.url).toBe(url);
    await reader.click('a[href="#b"]');
    await expectRestAt(700);
    await reader.go(-1);
    await expectRestAt(2100);

    // A browser snaps again after each layout.
    await page.evaluate(() => (e.style.height = '800px'));
    await expectRestAt(2100);
    await expect.poll(reader.url).toBe(url);
    await reader.go(1);
    await expectRestAt(700);
  });
}
