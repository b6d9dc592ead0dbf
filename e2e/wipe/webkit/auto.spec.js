import { expect, test } from '@playwright/test';
import { block, html } from '../../support/pages.js';
import { BAR, box, checkSeen, SEEN_PATHS, SEEN_SITE } from '../../support/pictures.js';
import { useWebKit } from '../../support/webkit.js';

const webkit = useWebKit();

test('each kind of picture is seen, and none is fetched twice', async () => {
  await webkit.open(SEEN_SITE);
  const fetched = await checkSeen(expect, await webkit.evaluate('location.origin'), webkit);
  // WebKit does not tell a page which of its requests failed.
  const isThere = (path) => path !== '/missing.png';
  expect(fetched.filter(isThere)).toEqual(SEEN_PATHS.filter(isThere));
});

test('a gradient turns where it gets dark', async () => {
  await webkit.open(html(BAR + box('background:linear-gradient(#fff,#000)') + block(1000)));
  await webkit.scroll(170);
  await expect.poll(webkit.column).toBe('red 30, blue 50');
});
