import { chromium } from '@playwright/test';
import { globSync } from 'tinyglobby';
import { findChromium } from '../../scripts/browsers.js';
import { removeParts } from '../support/parts.js';
import { box, GRADIENTS } from '../support/pictures.js';
import { REPOSITORY } from '../support/server.js';
import { judgeAlong, judgeTheme, THEMES } from '../support/themes.js';
import { printTable } from './statistics.js';

const VIEWPORT = { width: 1200, height: 700 };

/** Every photograph that comes with the themes, but for their thumbnails and portraits. */
function photographs() {
  const pattern = `node_modules/startbootstrap-{${THEMES}}/dist/**/*.jpg`;
  const ignore = ['**/{thumbnails,team,about}/**'];
  return globSync(pattern, { cwd: REPOSITORY, ignore })
    .sort()
    .map((path) => `/@/${path}`);
}

const KINDS = {
  'Photographs in `<img>`, with a caption': () =>
    photographs().map((src) => [
      src,
      `<figure style="margin:0"><img src="${src}" style="display:block;width:100%;height:700px;object-fit:cover"><figcaption>Caption</figcaption></figure>`,
    ]),
  'Photographs as backgrounds': () =>
    photographs().map((src) => [src, box(`height:700px;background:url(${src}) center/cover`)]),
  Gradients: () => GRADIENTS.map((each) => [each, box(`height:800px;background:${each}`)]),
};

const isRight = ({ worn, brightness }) => (worn === 'dark') === brightness < 0.5;
const scoreOf = (places) => `${places.filter(isRight).length} of ${places.length}`;

/** Five places down each picture, with its pixels read and, for comparison, only guessed at. */
async function benchPictures(browser) {
  const rows = [];
  for (const [kind, blocksOf] of Object.entries(KINDS)) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const read = await judgeAlong(page, blocksOf(), { count: 5 });
    await removeParts(page, 'pictures');
    const guessed = await judgeAlong(page, blocksOf(), { count: 5 });
    rows.push([kind, scoreOf(read), scoreOf(read.filter(({ seen }) => seen)), scoreOf(guessed)]);
    await page.close();
  }
  printTable(
    ['Content', 'Places right', 'Of those clearly dark or light', 'With no pixels read'],
    rows,
  );
}

export async function benchThemes() {
  const browser = await chromium.launch(findChromium().launchOptions);
  const rows = [];
  for (const name of THEMES) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const blocks = await judgeTheme(page, name);
    const wrong = blocks.filter((each) => !isRight(each));
    rows.push([
      name,
      scoreOf(blocks),
      wrong.map(({ block, brightness }) => `${block} (${brightness.toFixed(2)})`).join(', '),
    ]);
    await page.close();
  }
  printTable(['Theme', 'Blocks right', 'Wrong, with their brightness'], rows);
  await benchPictures(browser);
  await browser.close();
}
