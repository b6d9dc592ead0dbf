import fc from 'fast-check';
import { onePager } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const HEIGHTS = { a: 900, b: 400, c: 1500, d: 700, e: 1200 };
const LEAD = 500;
const IDS = Object.keys(HEIGHTS);
const TOPS = IDS.map((_, index) =>
  IDS.slice(0, index).reduce((sum, id) => sum + HEIGHTS[id], LEAD),
);
const LANDINGS = TOPS.map((top) => top - 80);

/** The page is long enough for every section to reach the header, so the line alone decides. */
const sectionAt = (y) => IDS[LANDINGS.findLastIndex((landing) => landing <= y)] ?? '';
const isClear = (y) => LANDINGS.every((landing) => Math.abs(y - landing) > 15);

const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(
      fc.constant('scroll'),
      fc
        .integer({ min: 0, max: 43 })
        .map((hundreds) => hundreds * 100)
        .filter(isClear),
    ),
  },
  { weight: 3, arbitrary: fc.tuple(fc.constant('click'), fc.constantFrom(...IDS)) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, 1)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('reload')) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('resize'), fc.constantFrom(500, 600, 800)) },
);

for (const [seed, mode, restoration] of [
  [1, 'hash', false],
  [2, 'hash', true],
  [3, 'path', true],
]) {
  test(`URL, link and position agree after every step of walk ${seed}, in ${mode} mode${seed === 2 ? ' @sample' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    test.slow();
    await open(onePager(HEIGHTS, { lead: LEAD }), {
      options: { routing: { mode }, restoration, base: '/' },
      redirects: false,
    });
    const entries = [0];
    /** The id that each entry's URL has by the reader's choice, and not by scrolling. */
    const chosen = [];
    let index = 0;
    const taken = [];
    for (const [action, value] of fc.sample(step, { seed, numRuns: 30 })) {
      if (action === 'scroll') await reader.scroll((entries[index] = value));
      if (action === 'click') {
        // As with any link, one to where the reader has already sent the URL adds no entry.
        if (value !== chosen[index]) entries.length = chosen.length = ++index;
        chosen[index] = value;
        entries[index] = LANDINGS[IDS.indexOf(value)];
        await reader.click(`a[href="#${value}"]`);
      }
      if (action === 'go' && index + value in entries) {
        index += value;
        await reader.go(value);
      }
      if (action === 'reload') await page.reload();
      if (action === 'resize') await page.setViewportSize({ width: value + 300, height: value });

      taken.push(`${action} ${value ?? ''}`);
      const id = sectionAt(entries[index]);
      if (id !== chosen[index]) chosen[index] = undefined;
      const expected = [entries[index], id, id && mode === 'hash' ? `/#${id}` : `/${id}`];
      // A step may load a new document, in the middle of a look.
      const state = () => Promise.all([reader.y(), reader.current(), reader.url()]).catch(String);
      await expect.poll(state, { message: taken.join(', ') }).toEqual(expected);
      await reader.frames(5);
      expect(await state(), taken.join(', ')).toEqual(expected);
    }
  });
}
