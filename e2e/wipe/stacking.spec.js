// Where sections lie over one another, the one that shows is the one that counts.
import { block, header, html, library } from '../support/pages.js';
import { partsFetched } from '../support/parts.js';
import { expect, test } from '../support/test.js';

const shows = (reader, colours) => expect.poll(reader.column).toBe(colours);

for (const [name, variant, css, before] of [
  ['a named hero', 'lime', '#next { margin-top: -300px }', 'green'],
  ['a hero with no name', '', '#hero { background: #eee } #next { margin-top: -300px }', 'red'],
  ['a hero with a margin of its own', 'lime', '#hero { margin-bottom: -300px }', 'green'],
  [
    'a hero with a margin and no name',
    '',
    '#hero { background: #eee; margin-bottom: -300px }',
    'red',
  ],
  [
    'a hero with no z-index',
    'lime',
    '#hero { z-index: auto } main { margin-top: -300px }',
    'green',
  ],
  ['a hero, by "top"', 'lime', '#next { position: relative; top: -300px }', 'green'],
  ['a hero, by a transform', 'lime', '#next { transform: translateY(-300px) }', 'green'],
  [
    'a hero with no name, by a box around it',
    '',
    '#hero { background: #eee } main { translate: 0 -300px }',
    'red',
  ],
]) {
  test(`a section tucked under ${name} counts from where it comes out`, async ({
    open,
    reader,
  }) => {
    const hero = block(900, variant, '', 'id="hero"');
    await open(
      html(`${header()}${hero}<main>${block(2000, 'dark', '', 'id="next"')}</main>`, {
        css: `#hero { position: relative; z-index: 1 } ${css}`,
      }),
    );
    await reader.scroll(700);
    await shows(reader, `${before} 80`);
    await reader.scroll(870);
    await shows(reader, `${before} 30, blue 50`);
  });
}

for (const [name, change, y, colours] of [
  ['tucks under a hero', `next.style.marginTop = '-300px'`, 700, 'green 80'],
  [
    'covers with a block',
    `next.insertAdjacentHTML('afterend', '<div style="height:2000px;margin-top:-300px;position:relative;background:#eee"></div>')`,
    2570,
    'blue 30, red 50',
  ],
  [
    'cuts off',
    `next.parentNode.style.cssText = 'height:500px;margin-bottom:2000px;overflow:clip'`,
    1370,
    'blue 30, red 50',
  ],
]) {
  test(`a section that a script ${name} counts where it shows @full`, async ({ open, reader }) => {
    const hero = block(900, 'lime', '', 'id="hero"');
    const main = `<main>${block(2000, 'dark', '', 'id="next"')}</main>`;
    const css = '#hero { position: relative; z-index: 1 }';
    await open(html(`${header()}${hero}${main}<script>${change}</script>`, { css }));
    await reader.scroll(y);
    await shows(reader, colours);
  });
}

test('a section pulled over a hero counts from its own top', async ({ open, reader }) => {
  await open(
    html(header() + block(900, 'lime') + block(2000, 'dark', '', 'id="next"'), {
      css: '#next { margin-top: -300px }',
    }),
  );
  await reader.scroll(570);
  await shows(reader, 'green 30, blue 50');
});

test('a hero pulled under a sticky header needs no part @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const parts = partsFetched(page);
  await open(
    html(header() + block(900, 'lime', '', 'id="hero"') + block(2000, 'dark'), {
      css: 'header { position: sticky } #hero { margin-top: -80px }',
    }),
  );
  await reader.scroll(870);
  expect([await reader.column(), parts]).toEqual(['green 30, blue 50', []]);
});

for (const [name, css] of [
  ['no height', ''],
  ['a height', '#pages { height: 100vh }'],
]) {
  test(`under pagePiling.js, in a wrapper of ${name}, the top page counts @full`, async ({
    open,
    reader,
    page,
  }) => {
    const pages = ['data-midday-section="dark"', '', 'data-midday-section="lime"']
      .map((attribute) => `<div class="section" ${attribute}></div>`)
      .join('');
    const scripts =
      library('jquery/dist/jquery.js') + library('pagepiling.js/jquery.pagepiling.js');
    await open(
      html(
        `${header()}<div id="pages">${pages}</div>${scripts}<script>$('#pages').pagepiling({ navigation: false, scrollingSpeed: 0 })</script>`,
        {
          head: '<link rel="stylesheet" href="/@/node_modules/pagepiling.js/jquery.pagepiling.css">',
          css: `.section { background: #eee } .section.pp-easing { transition-duration: .1s } ${css}`,
        },
      ),
    );
    await shows(reader, 'blue 80');
    for (const [number, colours] of [
      [2, 'red 80'],
      [3, 'green 80'],
      [1, 'blue 80'],
    ]) {
      await page.evaluate((to) => $.fn.pagepiling.moveTo(to), number);
      await shows(reader, colours);
    }
  });
}
