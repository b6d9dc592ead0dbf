import { BLOCKS, block, header, html } from '../support/pages.js';
import { differences } from '../support/pixels.js';
import { expect, test } from '../support/test.js';
import { textsOfCopies } from './support.js';

test('a class, text or child changed by a script shows in every strip @main @noWebKit', async ({
  open,
  reader,
  page,
}) => {
  const css =
    'header, header[data-midday-variant] { background: #ddd; font: 70px/80px sans-serif } .on b { background: #ff0 }';
  const source = html(header('<i>gone</i><b>Old</b>') + BLOCKS, { css });
  const change = async () => {
    await reader.scroll(965);
    await page.evaluate(() => {
      const element = document.querySelector('header');
      element.className = 'on';
      element.querySelector('b').firstChild.data = 'Newer';
      element.querySelector('i').remove();
      element.append(
        Object.assign(document.createElement('u'), { textContent: 'Added', style: 'color:#0f0' }),
      );
    });
    await reader.frames();
    return reader.picture();
  };
  await open(source, { raw: true });
  const plain = await change();
  await open(source);
  expect(differences(await change(), plain)).toBe(0);
  expect(await textsOfCopies(page)).toEqual(['NewerAdded']);
});

test('what changes between two wipes shows in the second', async ({ open, reader, page }) => {
  const css = `b, input { position: absolute; left: 800px; top: 0; width: 50px; height: 80px; margin: 0; appearance: none }
    .on, :checked { background: #ff0 } .lit b:hover { background: #0ff }`;
  for (const [content, change, colours] of [
    ['<b></b>', `document.querySelector('b').className = 'on'`, 'yellow 80'],
    ['<input type="checkbox">', `document.querySelector('input').checked = true`, 'yellow 80'],
    ['<b></b>', `document.body.className = 'lit'`, 'cyan 80'],
    [
      '<b class="on"></b>',
      `document.body.style.setProperty('--top', '-10px')`,
      'yellow 70, white 10',
    ],
  ]) {
    await open(html(header(content) + BLOCKS, { css: `${css} header { top: var(--top, 0) }` }));
    await page.mouse.move(810, colours.startsWith('cyan') ? 40 : 400);
    await reader.scroll(970);
    await reader.scroll(1500);
    await page.evaluate(change);
    await reader.scroll(970);
    expect(await reader.column({ x: 810 }), change).toBe(colours);
  }
});

for (const [layout, css, pane] of [
  ['the window', ''],
  ['a pane', 'main { height: 100vh; overflow: auto }', 'main'],
  ['a body of fixed height', 'html, body, main { height: 100% }'],
]) {
  test(`in ${layout}, the wipe follows content and sections with no refresh() @scripted${pane ? ' @full' : ''}`, async ({
    open,
    reader,
    page,
  }) => {
    await open(
      html(`${header()}<main>${block(0, '', '', 'id="above"')}${BLOCKS}</main>`, {
        css: `* { overflow-anchor: none } ${css}`,
      }),
    );
    await reader.scroll(970, pane);
    for (const [change, colours] of [
      [`above.style.height = '20px'`, 'red 50, blue 30'],
      [
        `above.insertAdjacentHTML('afterend', '<p style="height:10px;margin:0"></p>')`,
        'red 60, blue 20',
      ],
      [`dark.dataset.middaySection = 'lime'`, 'red 60, green 20'],
      [
        `dark.insertAdjacentHTML('beforebegin', '<div id="added" data-midday-section="dark" style="height:5px"></div>')`,
        'red 60, blue 5, green 15',
      ],
      [`dark.dataset.middayTarget = 'other'`, 'red 60, blue 5, red 15'],
      [`added.remove()`, 'red 80'],
      [`dark.hidden = true`, 'red 60, green 20'],
    ]) {
      await page.evaluate(`void (${change})`);
      await reader.handOver();
      expect(await reader.column(), change).toBe(colours);
    }
  });
}

test('a variant that the build never saw is copied when it is needed @scripted', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + BLOCKS, { css: '[data-midday-variant=sun] { background: #ff0 }' }));
  await reader.scroll(940);
  await page.evaluate(() => (document.getElementById('dark').dataset.middaySection = 'sun'));
  await reader.handOver();
  expect(await reader.column()).toBe('red 60, yellow 20');
});

test('a section that slides into place is followed once it is there', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(header() + BLOCKS, {
      css: '#dark { transform: translateY(40px); transition: transform 50ms }',
    }),
  );
  await reader.scroll(970);
  await page.evaluate(() => (document.getElementById('dark').style.transform = 'none'));
  await expect.poll(reader.column).toBe('red 30, blue 50');
});

test('a header may leave mid-wipe and come back @full @scripted', async ({
  open,
  reader,
  page,
}) => {
  await open(html(header() + BLOCKS));
  await reader.scroll(970);
  await page.evaluate(() => (window.kept = document.querySelector('header')).remove());
  expect(await reader.column()).toBe('white 80');
  await page.evaluate(() => document.body.prepend(window.kept));
  await reader.handOver();
  expect(await reader.column()).toBe('red 30, blue 50');
});

test('a narrower window moves the boundary and the copy @noWebKit @main', async ({
  open,
  reader,
  page,
}) => {
  await open(
    html(header() + '<div style="height:100vw"></div>' + block(2000, 'dark'), {
      css: '* { overflow-anchor: none }',
    }),
  );
  await reader.scroll(940);
  await page.setViewportSize({ width: 970, height: 700 });
  await expect.poll(reader.column).toBe('red 30, blue 50');
});
