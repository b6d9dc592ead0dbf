// Frame by frame, while the page scrolls on.
import { BLOCKS, block, header, html } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const HEIGHT = 400;
const VARIANTS = ['default', 'dark', 'default', 'lime'];
const STRIPES = VARIANTS.map((variant) => block(HEIGHT, variant))
  .join('')
  .repeat(5);

/** Scrolls by each step in a frame of its own, and gives what was last announced and worn after each. */
const glide = (page, steps) =>
  page.evaluate(async (all) => {
    const original = document.querySelector('header');
    const seen = [];
    let variants;
    original.addEventListener('midday:change', ({ detail }) => ({ variants } = detail));
    await new Promise(requestAnimationFrame);
    for (const step of all) {
      scrollBy(0, step);
      // After all of the frame's callbacks, so it is what the frame has painted.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const shares = variants?.map(({ name, progress }) => `${name} ${Math.round(progress * 80)}`);
      seen.push([scrollY, shares?.join(', '), original.dataset.middayVariant]);
    }
    return seen;
  }, steps);

const times = (count, step) => Array(count).fill(step);

function stripesAt(y) {
  const index = Math.floor(y / HEIGHT);
  const [first, second] = [VARIANTS[index % 4], VARIANTS[(index + 1) % 4]];
  const rows = HEIGHT - (y % HEIGHT);
  if (rows >= 80) return [y, `${first} 80`, first];
  return [y, `${first} ${rows}, ${second} ${80 - rows}`, rows >= 40 ? first : second];
}

test('in every frame, the shares and the worn variant are those of its position', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + STRIPES));
  await reader.scroll(390);
  const steps = [times(40, 40), times(70, 7), times(15, 111), times(30, -23), times(50, -1)];
  const seen = await glide(page, steps.flat());
  expect(seen).toEqual(seen.map(([y]) => stripesAt(y)));
});

test('a section that sticks as it passes under the header stops its edge in that frame @full', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + BLOCKS, { css: '#dark { position: sticky; top: 50px }' }));
  await reader.scroll(800);
  const seen = await glide(page, times(40, 5));
  expect(seen.filter(([y]) => y >= 950).map(([, shares]) => shares)).toEqual(
    times(11, 'default 50, dark 30'),
  );
});

test('windows stay in the page while it scrolls on, and spare ones go once it rests @oneKind', async ({
  open,
  page,
}) => {
  await open(html(header() + (block(HEIGHT) + block(HEIGHT, 'dark')).repeat(10)));
  await page.evaluate(() => {
    window.removedAt = [];
    new MutationObserver((records) => {
      if (records.some(({ removedNodes }) => removedNodes.length)) removedAt.push(scrollY);
    }).observe(document.body, { childList: true });
    // No frame is long enough to pass for a rest, however busy the machine.
    const { setTimeout: later } = window;
    window.setTimeout = (callback, delay) => later(callback, delay + 1500);
  });
  await glide(page, times(104, 40));
  await expect(page.locator('[data-midday-window][inert]')).toHaveCount(3);
  expect(await page.evaluate(() => removedAt.filter((y) => y > 1000))).toEqual([4160]);
});

test('a change at rest has the far sections measured once', async ({ open, reader, page }) => {
  await open(html(header() + STRIPES + block(HEIGHT, 'dark', '', 'id="far"')));
  await reader.frames(20);
  await page.evaluate(() => {
    const far = document.getElementById('far');
    window.reads = 0;
    far.getBoundingClientRect = () => (reads++, Element.prototype.getBoundingClientRect.call(far));
    document.body.className = 'changed';
  });
  await reader.frames(20);
  expect(await page.evaluate(() => reads)).toBe(1);
});
