import { join } from 'node:path';
import { blocksUnder, filesUnder, projectOf } from '../support/manual.js';
import { html } from '../support/pages.js';
import { expect, run, test } from '../support/projects.js';
import { shows } from '../support/sharedSpec.js';

const TOP = 'vite-plugin-midday';

async function build(files) {
  const root = projectOf({ ...filesUnder('README.md', TOP), ...files });
  expect(await run(root, 'vite build')).not.toContain('[plugin midday');
  return { folder: join(root, 'dist') };
}

test("the README's page wipes, marks its link and writes the URL", async ({
  page,
  reader,
  host,
  complaints,
}) => {
  await page.goto(await host(await build(filesUnder('README.md', 'A page to try'))));
  const margin = { x: 10, to: 72 };
  await shows(reader, 'white 72', margin);
  await reader.scroll(740);
  await shows(reader, 'white 30, 245,158,11 42', margin);
  await reader.scroll(1510);
  await shows(reader, '245,158,11 30, 49,46,129 42', margin);
  await expect.poll(reader.current).toBe('Night');
  await expect(page).toHaveURL(/#night$/);

  await reader.click('a[href="#noon"]');
  await expect.poll(() => reader.topOf('#noon')).toBe(72);
  expect(await reader.current()).toBe('Noon');
  expect(complaints).toEqual([]);
});

test("the README's header for an existing site takes that site's dark theme", async ({
  page,
  reader,
  host,
}) => {
  const header = blocksUnder('README.md', TOP).find((code) => code.startsWith('<header'));
  const site = html(`${header}<section></section><section style="background: #111"></section>`, {
    css: 'section { height: 1000px } header.dark[data-midday-auto] { background: #ff0 }',
  });
  await page.goto(await host(await build({ 'index.html': site })));
  await reader.scroll(970);
  await shows(reader, 'red 30, yellow 50');
});
