import { expect, test } from '@playwright/test';
import { createServer } from 'vite';
import { html } from '../../support/pages.js';
import { useWebKit } from '../../support/webkit.js';
import { BODY, projectWith } from '../inspected.js';
import { checkStrips, INLINE_LOGOS, LOGOS, pageWith, PICTURES } from '../logos.js';

const webkit = useWebKit();
let server;
test.afterAll(() => server?.close());

for (const [name, logos] of Object.entries({ images: LOGOS, 'inline SVG': INLINE_LOGOS })) {
  test(`each strip shows its own children: ${name}`, async () => {
    await webkit.open({ ...PICTURES, 'index.html': pageWith(logos) });
    await checkStrips(webkit);
  });
}

test('the inspector opens on a click, with its outlines, its line and a mistake', async () => {
  const root = projectWith({
    'index.html': html(`${BODY}<p data-midday-section="same"></p>`, {
      css: 'header[data-midday-variant=same] { background: #f00 }',
    }),
  });
  server = await (await createServer({ root, logLevel: 'silent', server: { port: 0 } })).listen();
  await webkit.goto(server.resolvedUrls.local[0]);
  const inside = (code) =>
    webkit.evaluate(`document.querySelector('midday-inspector')?.shadowRoot.${code}`);
  await expect.poll(() => inside('childElementCount')).toBe(3);
  const { x, y } = await inside("querySelector('.toggle').getBoundingClientRect().toJSON()");
  await webkit.click(x + 14, y + 14);
  await expect
    .poll(() => inside('textContent'))
    .toMatch(/^dark · #a.*Offset 80px.*"same" looks the same/);
});
