// A router swaps the body, and runs our script again with its snapshot. Our files may come at any point of that.
import { BLOCKS, header, html, library, links } from '../support/pages.js';
import { holding, isFullRuntime, isOurScript } from '../support/requests.js';
import { expect, forceHandOver, test } from './support.js';

/** Turbo, by a name that the build does not know it by. */
const TURBO = btoa(library('@hotwired/turbo/dist/turbo.es2017-umd.js'));
const head = `<script>window.Turbo || document.write(atob('${TURBO}'))</script>`;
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
      'hand over': () => forceHandOver(page),
      'hold script': () => (first = holding(isFirstScript)),
      'full runtime': () => letCome(full, isFullRuntime),
      script: () => letCome(first, isFirstScript),
      reload: () => page.reload({ waitUntil: 'domcontentloaded' }),
      async leave() {
        await reader.scroll(970);
        await reader.click('#two');
        await expect(page.locator('h1')).toBeVisible();
        await reader.firstFrame();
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

for (const kindOfNext of ['compiled', 'declined']) {
  test(`a router leads from a page that only wipes to a ${kindOfNext} one with a spy @noWebKit${kindOfNext === 'declined' ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    const root = kindOfNext === 'declined' ? 'data-midday-compile="off"' : '';
    await open({
      'index.html': html(header('<a href="/two.html">Two</a>') + BLOCKS, { head }),
      'two.html': html(`${header(links('dark'))}<p id="two" hidden></p>${BLOCKS}`, { head, root }),
    });
    await reader.scroll(970);
    await page.evaluate(() => (window.isSameDocument = true));
    await reader.click('a');
    await expect(page.locator('#two')).toBeAttached();
    await reader.rest();
    await reader.wheel(970);
    await expect.poll(reader.current).toBe('dark');
    await expect.poll(reader.column).toBe('red 30, blue 50');
    await expect.poll(reader.url).toBe('/two.html#dark');
    expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  });
}
