// With all variants styled alike, a page has the same pixels with us and without us, whatever a reader
// or a script does in the header. MIDDAY_SEED picks another run, and MIDDAY_STEPS a longer one.
import { rewriteOrThrow } from '../../dist/plugin/site/rewriteSite.js';
import fc from 'fast-check';
import { folderWith } from '../support/folders.js';
import { library } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';
import { copyOfTheme, THEMES } from '../support/themes.js';

const SEED = Number(process.env.MIDDAY_SEED ?? 1);
const STEPS = Number(process.env.MIDDAY_STEPS ?? 8);
const HEADER = '[data-midday-element]:not([data-midday-copy])';
/** A curve is smoothed a little differently in another layer. Of 255. */
const SMOOTHING = 40;
const DESK = { width: 1000, height: 500 };
const PHONE = { width: 400, height: 500 };

/** Links stay on the page, nothing blinks or plays, and the browser does not scroll to keep anything in place. */
const CALM = `<script>addEventListener('click', (event) => event.target.closest('a') && event.preventDefault())</script>
  <style>* { caret-color: transparent !important; overflow-anchor: none } video { visibility: hidden }</style>`;

const themeOf = (name) =>
  copyOfTheme(name, (source) =>
    source
      .replace('<nav ', '<nav data-midday-element style="position:fixed;inset:0 0 auto" ')
      .replace(
        /<(section|footer|div class="container px-4 px-lg-5")/,
        '$& data-midday-section="dark"',
      )
      .replace(
        '</body>',
        `<div style="height:100vh"></div>${library('bootstrap/dist/js/bootstrap.bundle.min.js')}${CALM}$&`,
      ),
  );

const VUETIFY = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/@/node_modules/vuetify/dist/vuetify.min.css"><body>
<div id="app"><v-app>
  <v-app-bar data-midday-element color="primary">
    <v-app-bar-title>Title</v-app-bar-title>
    <v-btn href="/one">One</v-btn>
    <v-btn v-if="isIn" key="out" variant="outlined" @click="isIn = false">Sign out</v-btn>
    <v-btn v-else key="in" variant="tonal" @click="isIn = true">Sign in</v-btn>
    <v-menu><template #activator="{ props }"><v-btn v-bind="props">Menu</v-btn></template><v-list :items="['A', 'B']"></v-list></v-menu>
    <v-badge :content="count"><v-chip @click="count++">More</v-chip></v-badge>
    <v-switch hide-details class="mx-4 flex-grow-0"></v-switch>
  </v-app-bar>
  <v-main><div style="height:900px"></div><div data-midday-section="dark" style="height:1500px;background:#ccc"></div></v-main>
</v-app></div>${library('vue/dist/vue.global.prod.js')}${library('vuetify/dist/vuetify.min.js')}
<script>Vue.createApp({ data: () => ({ isIn: false, count: 0 }) }).use(Vuetify.createVuetify()).mount('#app')</script>${CALM}`;

/** Run in the page: the middle of one of the header's controls that a pointer can reach. */
function pointOf([selector, pick]) {
  const controls = document.querySelector(selector).querySelectorAll('a,button,input,.v-chip');
  const boxes = [...controls]
    .map((each) => each.getBoundingClientRect())
    .filter(({ width }) => width);
  const { x, y, width, height } = boxes[pick % boxes.length];
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

function change([selector, pick]) {
  const links = document.querySelector(selector).querySelectorAll('a');
  const link = links[pick % links.length];
  [
    () => link.after(Object.assign(link.cloneNode(true), { id: '' })),
    () => links.length > 1 && link.remove(),
    () => link.append('!'),
    () => link.classList.toggle('active'),
    () => (link.style.paddingLeft = `${pick % 30}px`),
  ][pick % 5]();
}

/** `below` is how far under the header's top the boundary is to lie. */
const scrollTo = ({ page }, below) =>
  page.evaluate((distance) => {
    const top =
      document.querySelector('[data-midday-section]').getBoundingClientRect().top - distance;
    scrollBy({ top: Math.round(top), behavior: 'instant' });
  }, below);

const ACTS = {
  hover: async ({ page }, pick) =>
    page.mouse.move(...(await page.evaluate(pointOf, [HEADER, pick]))),
  tap: async ({ page }, pick) =>
    page.mouse.click(...(await page.evaluate(pointOf, [HEADER, pick]))),
  key: async ({ page }, pick) => {
    // A key that leaves the header would scroll the page.
    await page.locator(`${HEADER} :is(a,button):visible`).first().focus();
    await page.keyboard.press(['Tab', 'Tab', 'Enter'][pick % 3]);
  },
  change: ({ page }, pick) => page.evaluate(change, [HEADER, pick]),
};

async function settle({ page, reader }) {
  await reader.frames();
  await page.waitForFunction(
    () =>
      !document.querySelector('.collapsing,.v-ripple__animation') &&
      document
        .getAnimations()
        .every(
          (each) =>
            each.playState !== 'running' || each.effect.getComputedTiming().endTime === Infinity,
        ),
  );
  await reader.frames();
}

const SITES = [
  ...THEMES.map((name, index) => [name, () => themeOf(name), index % 2 ? PHONE : DESK]),
  ['Vuetify', () => folderWith({ 'index.html': VUETIFY }), DESK],
];

for (const [index, [name, create, viewport]] of SITES.entries()) {
  test(`${name} has the same pixels near a boundary and across one @chromium${index % 2 ? ' @sample' : ''}`, async ({
    page,
    reader,
    host,
  }) => {
    test.setTimeout(STEPS * 10_000);
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(ACTS)),
      fc.nat(999),
      fc.constantFrom(20, 45, 200),
    );
    const steps = fc.sample(fc.noBias(step), { seed: SEED * 100 + index, numRuns: STEPS });
    await page.setViewportSize(viewport);
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    const user = { page, reader };
    const picture = () => reader.picture({ x: 0, y: 0, width: viewport.width, height: 350 });
    const plain = [];
    let masked = 0;

    for (const isOurs of [false, true]) {
      const folder = create();
      if (isOurs) rewriteOrThrow(folder, { options: { routing: false }, onWarning() {} });
      await page.mouse.move(0, 499);
      await page.goto(await host({ folder }));
      for (const [at, [act, pick, below]] of steps.entries()) {
        await scrollTo(user, below);
        await reader.frames();
        await ACTS[act](user, pick);
        await scrollTo(user, below);
        await settle(user);
        if (!isOurs) plain.push(await picture());
        else {
          await expect
            .poll(async () => differences(await picture(), plain[at], 0, 350, SMOOTHING), {
              message: steps.slice(0, at + 1).join(' → '),
            })
            .toBe(0);
          masked += Number(await reader.showsCopies());
        }
      }
    }
    // Else it was only ever the original that was compared.
    expect(masked).toBeGreaterThan(0);
  });
}
