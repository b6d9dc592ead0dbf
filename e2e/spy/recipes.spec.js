// Each recipe of docs/guide.md, run from the manual's own text.
import { blocksUnder } from '../support/manual.js';
import { runsIn } from '../support/pixels.js';
import { transformHtml } from '../../dist/plugin/html/index.js';
import { expect, test } from '../support/test.js';

const recipe = (heading) => blocksUnder('docs/guide.md', heading)[0];

const UNDERLINE = recipe('A gliding underline');
const BAR = recipe('A bar beside the visible entries');
const PILL = recipe("A see-through pill, with side dots and a phone's menu");
const HALVES = recipe('Dark on the left, light on the right');

const NAVY = '0,0,128';

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const hasAnchors = (page) => page.evaluate(() => CSS.supports('anchor-name: --a'));

/** Where the pixels of one colour start and end in a line of a picture, one pixel thick. */
function extentOf(colour, { data }) {
  const hits = [];
  for (let index = 0; index < data.length; index += 4) {
    if (data.subarray(index, index + 3).join() === colour) hits.push(index / 4);
  }
  return [hits[0], hits.at(-1) + 1];
}

const isNear = (extent, wanted) =>
  extent.every((edge, index) => Math.abs(edge - wanted[index]) <= 1);

test('no recipe gets a warning @oneKind', () => {
  for (const page of [UNDERLINE, BAR, PILL, HALVES]) {
    expect(transformHtml(page).diagnostics).toEqual([]);
  }
});

for (const [kind, options] of [
  ['by default', { compile: 'auto' }],
  ['with the full runtime', { compile: false }],
]) {
  test.describe(kind, () => {
    test('the underline lies under the current link, in the colour of its strip @oneKind', async ({
      open,
      reader,
      page,
    }) => {
      await open(UNDERLINE, { options });
      async function expectUnder(id, colour) {
        const { x, y, width, height } = await boxOf(page, `a[href="#${id}"]`);
        const row = { x: 0, y: y + height - 2, width: 500, height: 1 };
        const isUnder = async () =>
          isNear(extentOf(colour, await reader.picture(row)), [x, x + width]);
        await expect.poll(isUnder).toBe(true);
      }
      await expectUnder('home', '0,0,0');
      // The boundary runs through the links' text, and then below the line.
      await reader.scroll(900 - 36);
      await expectUnder('work', '255,255,255');
      await reader.scroll(900 - 64);
      await expectUnder('work', '0,0,0');
      await reader.scroll(1800 - 36);
      await expectUnder('contact', '0,0,0');

      await reader.click('a[href="#work"]');
      await expect.poll(() => reader.topOf('#work')).toBe(0);
      await expectUnder('work', '255,255,255');
    });

    test('the underline glides, also at a boundary @chromium @oneKind', async ({
      open,
      reader,
      page,
    }) => {
      await open(UNDERLINE.replaceAll('0.25s', '20s linear'), { options });
      const from = await boxOf(page, 'a[href="#home"]');
      const to = await boxOf(page, 'a[href="#work"]');
      await reader.scroll(800);
      await reader.rest();
      await reader.scroll(900 - 36);
      const row = { x: 0, y: to.y + to.height - 2, width: 500, height: 1 };
      const start = async () => extentOf('255,255,255', await reader.picture(row))[0];
      await expect.poll(start).toBeGreaterThan(from.x + 1);
      expect(await start()).toBeLessThan(to.x - 1);
    });

    test('the bar spans the entries in view @oneKind', async ({ open, reader, page }) => {
      await open(BAR, { options });
      await expect(page.locator('nav a')).toHaveText([
        'Install',
        'Configure',
        'Options',
        'Themes',
        'Deploy',
      ]);
      const column = { x: (await boxOf(page, 'nav')).x + 1, y: 0, width: 1, height: 300 };
      for (const [y, entries] of [
        [0, ['Install', 'Configure']],
        [850, ['Configure', 'Options', 'Themes']],
        [1150, ['Options', 'Themes']],
        [1600, ['Themes', 'Deploy']],
      ]) {
        await reader.scroll(y);
        await expect(page.locator('[data-midday-visible]')).toHaveText(entries);
        if (!(await hasAnchors(page))) continue;
        const first = await boxOf(page, `nav a:text-is("${entries[0]}")`);
        const last = await boxOf(page, `nav a:text-is("${entries.at(-1)}")`);
        const spans = async () =>
          isNear(extentOf('0,0,255', await reader.picture(column)), [
            first.y,
            last.y + last.height,
          ]);
        await expect.poll(spans).toBe(true);
      }
    });

    test('the pill and the dots wipe, and agree on the section @oneKind', async ({
      open,
      reader,
      page,
    }) => {
      await open(PILL, { options });
      // The boundary runs through the middle dot, which is filled from there on.
      await reader.scroll(900 - 350);
      await expect(page.locator('.dots [aria-current]').first()).toHaveAttribute('href', '#work');
      expect(await reader.current('.pill')).toBe('Work');
      await expect.poll(reader.url).toBe('/#work');
      const dot = await boxOf(page, '.dots a');
      await expect
        .poll(() => reader.column({ x: dot.x + 12, from: 346, to: 354 }))
        .toBe('black 4, white 4');

      await reader.scroll(900 - 44);
      const { x, y, width } = await boxOf(page, '.pill b');
      const redsIn = async (top) => {
        const { data } = await reader.picture({ x, y: top, width, height: 12 });
        return data.filter((_, index) => index % 4 === 0);
      };
      await expect.poll(async () => Math.min(...(await redsIn(y)))).toBeLessThan(20);
      await expect.poll(async () => Math.max(...(await redsIn(y + 12)))).toBeGreaterThan(245);
    });

    test("on a phone, the pill's menu opens whole over a boundary, and leads to a section @oneKind", async ({
      open,
      reader,
      page,
    }) => {
      await page.setViewportSize({ width: 500, height: 700 });
      await open(PILL, { options });
      await reader.scroll(900 - 44);
      await reader.click('.pill button');
      await expect.poll(() => reader.column({ x: 300, from: 90, to: 250 })).toBe('white 160');
      expect(await reader.current('#menu')).toBe('Work');
      await reader.click('#menu a[href="#contact"]');
      await expect(page.locator('#menu')).toBeHidden();
      await expect.poll(() => reader.topOf('#contact')).toBe(0);
      expect(await reader.url()).toBe('/#contact');
    });

    test('the header is dark over the left half alone @oneKind', async ({ open, reader }) => {
      await open(HALVES, { options });
      await reader.scroll(900 - 36);
      const columns = async () => {
        const picture = await reader.picture({ x: 0, y: 0, width: 1000, height: 72 });
        return [runsIn(picture, 480), runsIn(picture, 520)];
      };
      await expect
        .poll(columns)
        .toEqual([`white 35, black 1, white 1, ${NAVY} 35`, 'white 35, black 2, 250,240,230 35']);
    });
  });
}
