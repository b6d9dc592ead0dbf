import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, writeFiles } from '../support/folders.js';
import { differences } from '../support/pixels.js';
import { expect, run, test } from '../support/projects.js';

const THEME = 'node_modules/startbootstrap-agency/dist';
const COLOURS = `<style>
  #mainNav[data-midday-variant=light] { background: #fff } #mainNav[data-midday-variant=light] .nav-link { color: #212529 }
  #mainNav[data-midday-variant=gold] { background: #ffc800 } #mainNav[data-midday-variant=gold] .nav-link { color: #000 }
</style></head>`;

// The theme loads its fonts and Bootstrap from other hosts. The test uses the installed Bootstrap, and no fonts.
const original = readFileSync(join(THEME, 'index.html'), 'utf8')
  .replace(
    /https:[^"]*bootstrap\.bundle\.min\.js/,
    '/@/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js',
  )
  .replace(/<link href="https:[^>]*>|<script src="https:[^>]*><\/script>/g, '')
  .replace('</head>', COLOURS);

for (const width of [1200, 400]) {
  test(`each strip of a published Bootstrap theme matches the theme wearing that variant, ${width}px wide`, async ({
    page,
    reader,
    host,
  }) => {
    const folder = folderWith();
    cpSync(THEME, folder, { recursive: true });
    writeFiles(folder, {
      'plain.html': original,
      'index.html': original
        .replace('id="mainNav"', '$& data-midday-element')
        .replace('id="services"', '$& data-midday-section="light"')
        .replace('id="portfolio"', '$& data-midday-section="gold"'),
    });
    expect(await run(folder, 'midday .')).toContain('1 changed, 0 warnings');
    const origin = await host({ folder });
    await page.setViewportSize({ width, height: 700 });

    const look = async (section, split, variant) => {
      await reader.scroll((await reader.y()) + (await reader.topOf(section)) - split);
      await page.evaluate(
        (name) =>
          name && document.getElementById('mainNav').setAttribute('data-midday-variant', name),
        variant,
      );
      await page.waitForTimeout(600);
      return reader.picture({ x: 0, y: 0, width, height: 100 });
    };
    const boundaries = [
      ['#services', 35, 'default', 'light'],
      ['#portfolio', 28, 'light', 'gold'],
    ];
    await page.goto(`${origin}/plain.html`);
    const wearing = [];
    for (const [section, split, above, below] of boundaries) {
      wearing.push([await look(section, split, above), await look(section, split, below)]);
    }
    await page.goto(origin);
    for (const [index, [section, split]] of boundaries.entries()) {
      const wiped = await look(section, split);
      const [above, below] = wearing[index];
      expect(differences(above, below)).toBeGreaterThan(1000);
      expect([differences(wiped, above, 0, split), differences(wiped, below, split)]).toEqual([
        0, 0,
      ]);
    }
  });
}
