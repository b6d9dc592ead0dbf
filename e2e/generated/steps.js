// What a reader does. Each step takes a number, by which it picks its link, its edge or its key.

const KEYS = ['PageDown', 'PageUp', 'End', 'Home', 'ArrowDown'];

/** The boxes of the page's own elements that match, which leaves out the copies. */
const boxesOf = (page, selector) =>
  page.evaluate(
    (query) =>
      [...document.querySelectorAll(query)]
        .filter((element) => !element.closest('[data-midday-copy]'))
        .map((element) => element.getBoundingClientRect().toJSON()),
    selector,
  );

const pick = (list, number) => list[number % list.length];

/** Waits until the place, the URL and the links have been still for a moment, and no transition runs. */
export const rest = (page) =>
  page.evaluate(async () => {
    for (let frames = 0, since, last; frames < 12 || performance.now() - since < 250; frames++) {
      await new Promise(requestAnimationFrame);
      const now = [scrollY, location.href, document.querySelector('[aria-current]')?.hash].join();
      const isChanging = document.getAnimations().some((each) => each instanceof CSSTransition);
      if (now !== last || isChanging) [frames, since, last] = [0, performance.now(), now];
    }
  });

async function wheel(page, by) {
  await page.mouse.move(700, 400);
  await page.mouse.wheel(0, Math.round(by));
}

/** Moves the pointer to one of the elements that match, and says whether there is one. */
async function pointAt(page, selector, number) {
  const box = pick(await boxesOf(page, selector), number);
  if (box) await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  return !!box;
}

async function press(page, selector, number) {
  if (!(await pointAt(page, selector, number))) return;
  await page.mouse.down();
  await page.mouse.up();
}

export const STEPS = {
  async wheelToEdge(page, number) {
    const sections = await boxesOf(page, '[data-midday-section]');
    const edges = sections.flatMap(({ top, bottom }) => [top, bottom]);
    await wheel(page, pick(edges, number) - 40);
  },
  wheel: (page, number) => wheel(page, (number - 40) * 25),
  hoverLink: (page, number) => pointAt(page, 'nav a', number),
  clickLink: (page, number) => press(page, 'nav a', number),
  pressControl: (page) => press(page, '.control', 0),
  async clickInContent(page, number) {
    const { top } = pick(await boxesOf(page, 'main p a'), number);
    await wheel(page, top - 350);
    await rest(page);
    await press(page, 'main p a', number);
  },
  scrollKey: (page, number) => page.keyboard.press(pick(KEYS, number)),
  async enterOnLink(page, number) {
    await page.evaluate(
      (index) => document.querySelector('nav').children[index].focus({ preventScroll: true }),
      number % 5,
    );
    await page.keyboard.press('Enter');
  },
  reload: (page) => page.reload(),
  async back(page) {
    if (await page.evaluate(() => navigation.canGoBack)) await page.goBack();
  },
};
