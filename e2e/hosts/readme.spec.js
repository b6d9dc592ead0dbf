import { join } from 'node:path';
import { isOurScript } from '../support/requests.js';
import { isCompiled } from '../compiled/support.js';
import { blocksUnder, filesUnder, projectOf } from '../support/manual.js';
import { html } from '../support/pages.js';
import { expect, run, test } from '../support/projects.js';
import { shows } from '../support/sharedSpec.js';

const TOP = 'vite-plugin-midday';

async function build(files) {
  const root = projectOf({ ...filesUnder('README.md', TOP), ...files });
  const output = await run(root, 'vite build');
  expect(output).not.toMatch(/\[plugin midday[^\]]*\] (?!Compiled)/);
  return { folder: join(root, 'dist'), output };
}

test("the README's page is compiled with no option, wipes, marks its link and writes the URL", async ({
  page,
  reader,
  host,
  complaints,
}) => {
  const { folder, output } = await build(filesUnder('README.md', 'A page to try'));
  expect(output).toContain('Compiled 1 of 1 annotated page.');
  const requested = [];
  await page.goto(await host({ folder, requested }));
  const margin = { x: 10, to: 72 };
  await shows(reader, 'white 72', margin);
  await reader.scroll(740);
  await shows(reader, 'white 30, 245,158,11 42', margin);
  await reader.scroll(1510);
  await shows(reader, '245,158,11 30, 49,46,129 42', margin);
  await expect.poll(reader.current).toBe('Night');
  await expect(page).toHaveURL(/#night$/);

  await reader.click('a[href="#noon"]');
  await expect.poll(() => reader.topOf('#noon')).toBe(0);
  await shows(reader, '245,158,11 72', margin);
  expect(await reader.topOf('#noon h1')).toBeGreaterThanOrEqual(72);
  expect(await reader.current()).toBe('Noon');
  expect(await isCompiled(page)).toBe(true);
  expect(requested.filter(isOurScript)).toEqual([expect.stringMatching(/midday-[\da-f]{8}\.js$/)]);
  expect(complaints).toEqual([]);
});

test("under the dev server, the README's page is compiled and wipes", async ({
  page,
  reader,
  start,
  complaints,
}) => {
  const root = projectOf({
    ...filesUnder('README.md', TOP),
    ...filesUnder('README.md', 'A page to try'),
  });
  await page.goto((await start(root, 'vite')).origin);
  await reader.scroll(740);
  await shows(reader, 'white 30, 245,158,11 42', { x: 10, to: 72 });
  expect(await isCompiled(page)).toBe(true);
  await expect(page.locator('head > script[src="/@vite/client"]')).toBeAttached();
  expect(complaints).toEqual([]);
});

test("the README's header for an existing site takes that site's dark theme", async ({
  page,
  reader,
  host,
}) => {
  const [header] = blocksUnder('README.md', 'On a site that you already have');
  const site = html(`${header}<section></section><section style="background: #111"></section>`, {
    css: `section { height: 1000px }
      header.light[data-midday-auto] { background: #f00 } header.dark[data-midday-auto] { background: #ff0 }`,
  });
  const { folder } = await build({ 'index.html': site });
  await page.goto(await host({ folder }));
  await reader.scroll(970);
  await shows(reader, 'red 30, yellow 50');
});
