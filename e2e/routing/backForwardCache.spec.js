import { FOUR, html, onePager } from '../support/pages.js';
import { expect, test } from '../support/test.js';

// Playwright turns the cache off unless told not to.
test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] }),
    { scope: 'worker' },
  ],
});

test('the back-forward cache keeps working @chromium', async ({ open, reader, page }) => {
  const after = `<script>onpageshow = ({ persisted }) => persisted && setTimeout(() => scrollBy(0, 1000), 100)</script>`;
  await open(
    {
      'index.html': onePager(FOUR, { after }),
      'other.html': html('<script>onload = () => setTimeout(() => history.back(), 200)</script>'),
    },
    { options: { restoration: true } },
  );
  await reader.scroll(1234);
  const session = await page.context().newCDPSession(page);
  await page.evaluate(() => setTimeout(() => (location.href = 'other.html')));
  // Playwright loses track of a page that comes out of the cache, so the protocol asks it directly.
  const ask = () =>
    session
      .send('Runtime.evaluate', { expression: 'scrollY + location.hash' })
      .then(({ result }) => result.value, String);
  await expect.poll(ask).toBe('2234#c');
});
