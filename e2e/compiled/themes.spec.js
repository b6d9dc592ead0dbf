// With all variants styled alike, a real theme that runs its own scripts has the same pixels compiled as it has without us.
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import { library } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { copyOfTheme, THEMES } from '../support/themes.js';
import { isFullRuntime } from '../support/requests.js';
import { expect, test } from './support.js';

/** A curve is smoothed a little differently in another layer. Of 255. */
const SMOOTHING = 40;
const WIDTHS = { desk: 1100, phone: 400 };

/** One theme's script asks for a lightbox from another host. */
const SCRIPTS = `${library('bootstrap/dist/js/bootstrap.bundle.min.js')}<script>SimpleLightbox = class {}</script><script src="js/scripts.js"></script>`;

const themeOf = (name) =>
  copyOfTheme(name, (source) =>
    source
      .replace('<nav ', '<nav data-midday-element ')
      .replace(
        /<(section|div class="container px-4 px-lg-5"(?=>\s*<div class="row gx-4 gx-lg-5 justify-content-center">\s*<div class="col-md-10 col-lg-8 col-xl-7">\s*<!-- Post))/,
        '$& data-midday-section="dark"',
      )
      .replace(
        '</head>',
        '<style>* { overflow-anchor: none } video { visibility: hidden }</style>$&',
      )
      .replace('</body>', `<div style="height:100vh"></div>${SCRIPTS}$&`),
  );

async function settle({ page, reader }) {
  await reader.rest();
  await page.waitForFunction(
    () =>
      !document.querySelector('.collapsing') &&
      !document
        .getAnimations()
        .some(
          (each) =>
            each.playState === 'running' && each.effect.getComputedTiming().endTime < Infinity,
        ),
  );
  await reader.frames();
}

/** It comes from below, since one theme shows its bar only on the way up. */
async function toBoundary(user, below) {
  const top = (await user.reader.y()) + (await user.reader.topOf('[data-midday-section]')) - below;
  for (const y of [top + 60, top]) await user.reader.scroll(y);
}

async function pointAt(page, selector) {
  const { x, y, width, height } = await page
    .locator(`[data-midday-element] :is(${selector}):visible`)
    .first()
    .boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
}

const toggle = ({ reader }) => reader.click('[data-midday-element] .navbar-toggler');
const COMMON = {
  'across a boundary': (user) => toBoundary(user, 25),
  hover: ({ page }) => pointAt(page, 'a'),
  focus: ({ page }) => page.keyboard.press('Tab'),
};
const STEPS = {
  desk: {
    ...COMMON,
    'hover on a link': ({ page }) => pointAt(page, '.nav-link'),
    'near a boundary': (user) => toBoundary(user, 200),
  },
  phone: { ...COMMON, 'menu open': toggle, 'menu closed': toggle },
};

for (const name of THEMES) {
  for (const [size, width] of Object.entries(WIDTHS)) {
    test(`${name} has the same pixels at ${size} width, and fetches nothing more @chromium${THEMES.indexOf(name) > 2 ? ' @sample' : ''}`, async ({
      page,
      reader,
      host,
    }) => {
      await page.setViewportSize({ width, height: 500 });
      await page.route(
        (url) => url.hostname !== '127.0.0.1',
        (route) => route.abort(),
      );
      const user = { page, reader };
      const plain = {};
      const shown = {};
      const requested = [];
      let hasLeft = false;
      for (const isOurs of [false, true]) {
        const folder = themeOf(name);
        if (isOurs)
          expect(rewriteOrThrow(folder, { options: {}, onWarning() {} })[0]).toMatch(
            /^Compiled 1 /,
          );
        await page.mouse.move(0, 499);
        await page.goto(await host({ folder, requested }));
        for (const [step, act] of Object.entries(STEPS[size])) {
          await act(user);
          await settle(user);
          const picture = await reader.picture({ x: 0, y: 0, width, height: 400 });
          if (isOurs) expect(differences(picture, plain[step], 0, 400, SMOOTHING), step).toBe(0);
          else plain[step] = picture;
          const isGone = await page
            .locator('[data-midday-element]')
            .evaluate((bar) => bar.getBoundingClientRect().bottom <= 0);
          hasLeft ||= isGone;
          shown[step] = await reader.showsCopies();
        }
      }
      // Else it was only ever the original that was compared. One theme's bar scrolls away on a phone.
      expect(hasLeft).toBe(name === 'clean-blog' && size === 'phone');
      if (!hasLeft)
        expect(shown).toMatchObject({ 'across a boundary': true, hover: true, focus: true });
      expect(requested.filter(isFullRuntime)).toEqual([]);
    });
  }
}
