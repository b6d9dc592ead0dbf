// `/auto` as the browser's own modules, so that each request shows what was loaded.
import { shows } from '../support/sharedSpec.js';
import { expect, test } from '../support/test.js';

const HEADER = '<header data-midday-element></header>';
const SECTIONS = '<section id="a"></section><section id="b" data-midday-section="dark"></section>';

/** Opens a page, and gives the features that it has loaded so far. */
async function openWith({ page, open }, body) {
  const loaded = [];
  page.on('request', (request) => {
    const name = /\/start\/(\w+)\.js$/.exec(request.url())?.[1];
    if (name && !/onDemand|features|needs|hold|each/i.test(name)) loaded.push(name);
  });
  const head = `<link rel="stylesheet" href="/@/fixtures/shared/site.css">
    <script type="module" src="/@/dist/runtime/entries/auto.js"></script>`;
  await open(`<!doctype html>${head}<div id="app">${body}</div>`, { raw: true });
  return () => loaded.toSorted().join();
}

const route = (page, html) =>
  page.evaluate((markup) => (document.getElementById('app').innerHTML = markup), html);

test('each feature loads when a route first asks for it', async ({ page, open, reader }) => {
  const loaded = await openWith({ page, open }, SECTIONS);
  expect(loaded()).toBe('');

  await route(page, HEADER + SECTIONS);
  await reader.scroll(970);
  await shows(reader, 'red 30, blue 50');
  expect(loaded()).toBe('wipe');

  await route(page, `<nav data-midday-toc></nav><main><h2>Title</h2>${SECTIONS}</main>`);
  await expect(page.locator('nav a')).toHaveText('Title');
  await expect.poll(loaded).toBe('hash,spy,toc,wipe');

  await route(page, `<div data-midday-scroll-key="pane"></div><p data-midday-progress></p>`);
  await expect.poll(loaded).toBe('hash,progress,restoration,spy,toc,wipe');
});

test('a headless element on a later route is not taken by the plain wipe', async ({
  page,
  open,
  reader,
}) => {
  await openWith({ page, open }, HEADER + SECTIONS);
  await shows(reader, 'red 80');
  const variant = (name) =>
    `<div data-midday-variant="${name}" style="position: absolute; inset: 0"></div>`;
  await route(
    page,
    `<header data-midday-element>${variant('default')}${variant('dark')}</header>${SECTIONS}`,
  );
  await reader.scroll(970);
  await shows(reader, 'red 30, blue 50');
});

test('data-midday-auto alone makes an element, and a shaped section cuts it', async ({
  page,
  open,
  reader,
}) => {
  const header = '<header data-midday-auto></header>';
  const loaded = await openWith(
    { page, open },
    `${header}<section style="background: #000"></section>`,
  );
  await shows(reader, 'blue 80');
  expect(loaded()).toBe('auto,wipe');

  await route(
    page,
    `${header}<section data-midday-section="lime" data-midday-shape style="width: 50%"></section>`,
  );
  await shows(reader, 'red 80');
  await shows(reader, 'green 80', { x: 100 });
  expect(loaded()).toBe('auto,shape,wipe');
});
