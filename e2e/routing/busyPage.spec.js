// The browser goes on with a smooth scroll to the hash while long tasks hold up our frames.
import { onePager } from '../support/pages.js';
import { expect, test } from '../support/test.js';
import { FIVE } from './sites.js';

const BUSY = `function block(milliseconds) {
    for (const end = performance.now() + milliseconds; performance.now() < end; );
  }
  const frame = () => new Promise(requestAnimationFrame);
  const task = () => new Promise((resolve) => setTimeout(resolve));`;

/**
 * As Astro's router does on its way from a page that has no nav: it changes the entry, has the
 * browser go to the hash, and only then runs the new page's scripts.
 */
async function arrive({ open, page }, script) {
  const after = `<script>${BUSY}</script>`;
  await open(onePager(FIVE, { css: 'html { scroll-behavior: smooth }', after }), { raw: true });
  await page.evaluate(`(async () => {
    const load = (name) => import('/@/dist/runtime/' + name + '.js');
    const [{ refresh }, ...features] = await Promise.all(['core/loop', 'start/spy', 'start/hash'].map(load));
    const start = () => features.forEach((feature) => feature.start());
    history.pushState({}, '', '#d');
    location.href = '#d';
    ${script}
  })()`);
}

for (const [name, script] of [
  [
    'before its first step shows',
    'await frame(); await frame(); await task(); block(250); start();',
  ],
  [
    'on its way',
    'while (!scrollY) await frame(); start(); await task(); refresh(); block(200); refresh();',
  ],
]) {
  test(`a smooth scroll to the hash lands, where routing starts ${name} @oneKind`, async ({
    open,
    reader,
    page,
  }) => {
    await arrive({ open, page }, script);
    await reader.rest();
    await expect.poll(() => reader.topOf('#d')).toBe(80);
  });
}
