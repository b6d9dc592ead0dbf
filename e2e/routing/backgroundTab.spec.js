// Chromium draws no frame in a background tab, but keeps every automated tab in front. So we hold the frames back.
import { header, html, links, sections } from '../support/pages.js';
import { expect, test } from '../support/test.js';

const HIDDEN = `<script>
const { requestAnimationFrame: request } = window;
const waiting = [];
window.requestAnimationFrame = (callback) => waiting.push(callback);
window.show = () => {
  window.requestAnimationFrame = request;
  for (const callback of waiting) request(callback);
};
</script>`;
const PAGE = html(header(links('a', 'late')) + sections({ a: 2000 }), { head: HIDDEN });
const OPTIONS = { routing: { timeout: 200 }, restoration: { timeout: 200 } };

async function renderThenShow(page) {
  await page.evaluate(() =>
    a.insertAdjacentHTML('afterend', '<section id="late" style="height:2000px"></section>'),
  );
  await page.waitForTimeout(300);
  await page.evaluate(() => show());
}

test('a tab that is shown after the timeouts still lands on a late target, and is restored @full @firefox', async ({
  open,
  reader,
  page,
}) => {
  await open({ 'index.html': html(''), 'page.html': PAGE }, { options: OPTIONS });
  await page.goto(new URL('page.html#late', page.url()).href);
  await renderThenShow(page);
  await expect.poll(reader.y).toBe(1920);

  await reader.scroll(2500);
  await page.reload();
  await renderThenShow(page);
  await expect.poll(reader.y).toBe(2500);
});
