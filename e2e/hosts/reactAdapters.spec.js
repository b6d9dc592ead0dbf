import { join } from 'node:path';
import { writeFiles } from '../support/folders.js';
import { copyOf, expect, run, test } from '../support/projects.js';

// Built without the plugin, and with React's development build, whose StrictMode mounts everything twice.
const CONFIG = `import react from '@vitejs/plugin-react';
export default { plugins: [react()], define: { 'process.env.NODE_ENV': '"development"' },
  build: { minify: false, rollupOptions: { input: ['hooks.html', 'router.html'] } } };`;

let folder;
test.beforeAll(async () => {
  const root = writeFiles(copyOf('react'), { 'vite.config.js': CONFIG });
  await run(root, 'vite build');
  folder = join(root, 'dist');
});

test('useScrollSpy renders only when the current id changes, and its props scroll', async ({
  page,
  reader,
  host,
  complaints,
}) => {
  await page.goto(`${await host({ folder })}/hooks.html`);
  await expect(page.locator('#current')).toHaveText('a 0');
  await reader.frames();
  const renders = () => page.evaluate(() => window.renders);
  const before = await renders();
  for (const y of [100, 200, 300, 400]) await reader.scroll(y);
  expect(await renders()).toBe(before);
  await reader.click('header button:text("c")');
  await expect.poll(() => reader.topOf('#c')).toBe(80);
  await expect(page.locator('#current')).toHaveText('c 2');
  await expect(page.locator('button[aria-current][data-active=true]')).toHaveText('c');
  expect(await renders()).toBe(before + 2);

  await reader.scroll(1100, '#pane');
  await expect(page.locator('#pane-state')).toHaveText('y 1100 0.2');
  expect(complaints).toEqual([]);
});

test('<ScrollSpy> and the small hooks follow the page', async ({
  page,
  reader,
  host,
  complaints,
}) => {
  await page.goto(`${await host({ folder })}/hooks.html`);
  await page.click('#tools > nav a[href="#c"]');
  await expect(page.locator('#position')).toHaveText('1970 down');
  await expect(page.locator('a.on[data-active]')).toHaveText('c');
  expect(await page.evaluate(() => window.changes.at(-1))).toEqual(['c', 'a']);
  await reader.scroll(500);
  await expect(page.locator('#position')).toHaveText('500 up');
  await reader.click('#more');
  await expect(page.locator('#headings')).toHaveText(
    'part-a:2:Part a part-b:2:Part b part-c:2:Part c part-d:2:Part d later:3:Later',
  );
  expect(complaints).toEqual([]);
});

test('<ScrollManager> restores the window and an element under React Router', async ({
  page,
  reader,
  host,
  complaints,
}) => {
  const places = () => page.evaluate(() => [scrollY, document.getElementById('side')?.scrollTop]);
  await page.goto(`${await host({ folder })}/router.html`);
  await page.waitForSelector('#d');
  await reader.scroll(1500);
  await reader.scroll(300, '#side');
  await reader.click('#two');
  await expect(page.locator('#a')).toHaveText('?two');
  expect(await places()).toEqual([0, 300]);
  await reader.scroll(700);
  await reader.scroll(500, '#side');
  await reader.click('#three');
  await expect(page.locator('#a')).toHaveText('?three');
  await expect.poll(places).toEqual([2000, 500]);
  await reader.go(-2);
  await expect(page.locator('#a')).toHaveText('');
  await expect.poll(places).toEqual([1500, 300]);
  await reader.go(1);
  await expect(page.locator('#a')).toHaveText('?two');
  await page.reload();
  await expect.poll(places).toEqual([700, 500]);
  expect(complaints).toEqual([]);
});
