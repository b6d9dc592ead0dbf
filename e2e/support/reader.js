import { decodePng, runsIn } from './pixels.js';

/** What a reader does on a page, and sees. */
export function readerOf(page) {
  const frames = (count = 3) =>
    page.evaluate(async (left) => {
      while (left--) await new Promise(requestAnimationFrame);
    }, count);
  const picture = async (clip) => decodePng(await page.screenshot({ clip, caret: 'initial' }));

  return {
    frames,
    picture,
    async scroll(top, selector) {
      await page.evaluate(
        ([y, pane]) =>
          (pane ? document.querySelector(pane) : window).scrollTo({ top: y, behavior: 'instant' }),
        [top, selector],
      );
      await frames();
    },
    /**
     * Waits for the first frame of a router's next page. Before that no visitor goes Back, and Turbo
     * would file its own scroll to the top under the earlier page.
     */
    firstFrame: () => frames(1),
    /** Waits until the window has not moved for some frames. A view transition moves too, and takes all clicks. */
    rest: () =>
      page.evaluate(async () => {
        for (let still = 0, last; still < 12; last = scrollY) {
          await new Promise(requestAnimationFrame);
          still = scrollY === last && !document.activeViewTransition ? still + 1 : 0;
        }
      }),
    /** If a compiled page is handing over, waits until the full runtime has started. Any other page has no wait. */
    handOver: () =>
      page.evaluate(async () => {
        const isCompiled = () => document.querySelector('[data-midday-manifest]');
        if (!isCompiled()) return;
        const fallback = document.querySelector('[data-midday-fallback]').content;
        for (let left = 3; left--;) await new Promise(requestAnimationFrame);
        while (isCompiled() && !fallback.firstChild) await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
      }),
    /** The colours down one column of the window. */
    async column({ x = 900, from = 0, to = 80 } = {}) {
      await frames();
      return runsIn(await picture({ x, y: from, width: 1, height: to - from }), 0);
    },
    /** A real click where the element is, with none of Playwright's scrolling. */
    async click(selector, options) {
      const { x, y, width, height } = await page.locator(selector).first().boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2, options);
    },
    async wheel(delta) {
      await page.mouse.move(500, 400);
      await page.mouse.wheel(0, delta);
    },
    y: () => page.evaluate(() => Math.round(scrollY)),
    topOf: (selector) =>
      page.evaluate(
        (query) => Math.round(document.querySelector(query).getBoundingClientRect().top) + 0,
        selector,
      ),
    /** Whether copies stand in for the header, on either kind of page. */
    showsCopies: () =>
      page.evaluate(() => {
        const original = document.querySelector('[data-midday-element]');
        return (
          /gradient/.test(original.style.cssText) ||
          !!document.querySelector('[data-midday-shows=copies]')
        );
      }),
    /** The text of the current links. */
    current: (scope = 'body') =>
      page.evaluate(
        (query) =>
          [...document.querySelectorAll(`${query} [aria-current="location"]`)]
            .filter((link) => !link.closest('[data-midday-copy]'))
            .map((link) => link.textContent)
            .join(),
        scope,
      ),
    url: () => page.evaluate(() => location.pathname + location.search + location.hash),
    go: (delta) =>
      page
        .evaluate((by) => history.go(by), delta)
        .catch((error) => {
          // Another document may be there before this one has answered.
          if (!error.message.includes('Execution context was destroyed')) throw error;
        }),
  };
}
