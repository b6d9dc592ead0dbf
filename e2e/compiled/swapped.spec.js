// A router swaps the body, and runs our script again with its snapshot. Our files may come at any point of that.
import { BLOCKS, header, html, library, links } from '../support/pages.js';
import { holding, isFullRuntime, isOurScript } from '../support/requests.js';
import { expect, test } from './support.js';

const head = library('@hotwired/turbo/dist/turbo.es2017-umd.js');
const SITE = {
  'index.html': html(header(`${links('dark')}<a id="two" href="/two.html">Two</a>`) + BLOCKS, {
    head,
  }),
  'two.html': html('<h1>Two</h1>', { head }),
};

const isFirstScript = (path) => isOurScript(path) && !isFullRuntime(path);

for (const steps of [
  ['hand over', 'full runtime', 'leave', 'Back'],
  ['leave', 'full runtime', 'Back'],
  ['leave', 'Back', 'full runtime'],
  ['leave', 'hold script', 'Back', 'full runtime', 'script'],
  ['hold script', 'reload', 'leave', 'script', 'Back'],
]) {
  test(`under Turbo, the page is right after: ${steps.join(', ')} @noWebKit`, async ({
    open,
    reader,
    page,
  }) => {
    const full = holding(isFullRuntime);
    let first;
    await open(SITE, {
      hold: (path) => full.hold(path) || first?.hold(path),
      headers: { 'Cache-Control': 'no-store' },
    });
    const letCome = async ({ release }, isFile) => {
      const [response] = await Promise.all([
        page.waitForResponse((each) => isFile(each.url())),
        release(),
      ]);
      await response.finished();
      await reader.frames();
    };
    const act = {
      'hand over': () => page.evaluate(() => (dark.dataset.middayTarget = '')),
      'hold script': () => (first = holding(isFirstScript)),
      'full runtime': () => letCome(full, isFullRuntime),
      script: () => letCome(first, isFirstScript),
      reload: () => page.reload({ waitUntil: 'domcontentloaded' }),
      async leave() {
        await reader.scroll(970);
        await reader.click('#two');
        await expect(page.locator('h1')).toBeVisible();
      },
      async Back() {
        await reader.go(-1);
        await expect(page.locator('#dark')).toBeVisible();
        await reader.rest();
      },
    };
    for (const step of steps) await act[step]();
    await expect.poll(reader.column).toBe('red 30, blue 50');
    await reader.wheel(530);
    await expect.poll(reader.y).toBe(1500);
    await expect.poll(reader.column).toBe('blue 80');
    await expect.poll(reader.current).toBe('dark');
    await reader.wheel(-600);
    await expect.poll(reader.y).toBe(900);
    await expect.poll(reader.current).toBe('');
    await expect.poll(reader.url).toBe('/');
    await reader.rest();
    await reader.click('a');
    await expect.poll(reader.y).toBe(920);
    await expect.poll(reader.url).toBe('/#dark');
  });
}
