import { CHOICES } from './choices.js';

const NAMES = ['start', 'about', 'work', 'prices', 'contact'];

const BASE = `body { margin: 0; font: 18px/24px sans-serif }
  header { z-index: 9; box-sizing: border-box; display: flex; align-items: center; gap: 24px; height: 64px; padding: 0 32px }
  nav { display: flex; gap: 24px; margin-left: auto } nav a { text-decoration: none }
  section { display: flow-root; min-height: 900px; background: #eee }
  section[data-midday-section] { background: #335; color: #fff }
  h2, section p { margin: 40px }`;

/** The files, the options and the first URL of the page that has these choices, given by name. */
export function siteOf(drawn) {
  const chosen = Object.entries(drawn).map(([table, name]) => CHOICES[table][name]);
  const pieces = Object.assign({}, ...chosen);
  const { names = NAMES, page = '', light = '#fff', dark = '#114', sheet, script } = pieces;
  const piece = (name) => pieces[name] ?? '';
  const hashOf = (index) => `#${encodeURIComponent(names[index])}`;

  const css = [
    BASE,
    `header { ${piece('bar')} }`,
    pieces.rules({ light, dark }),
    ...chosen.map((choice) => choice.css ?? ''),
  ].join('\n');

  const navLinks = names.map((_, index) => `<a href="${page}${hashOf(index)}">Link ${index}</a>`);

  const sections = names.map((name, index) => {
    const isDark = index % 2 === 1;
    const text = name.replace('&', '&amp;');
    return `<section ${pieces.isNamed ? '' : `id="${text}"`} ${isDark ? 'data-midday-section="dark"' : ''}>
      ${pieces.isNamed ? `<a name="${text}"></a>` : ''}
      <h2 id="heading-${index}">Section ${index}</h2>
      <p>
        <a href="${page}${hashOf((index + 2) % names.length)}" ${piece('onContentLink')}>To a section</a>
        <a href="${page}#heading-${(index + 3) % names.length}">To a heading</a>
      </p>
      ${isDark ? piece('inDark') : ''}
    </section>`;
  });

  const html = `<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8" />
      ${sheet ? `<link rel="stylesheet" href="${sheet}" />` : `<style>${css}</style>`}
    </head>
    <body ${piece('onBody')}>
      ${piece('before')}
      <header id="bar" class="bar" data-midday-element ${piece('onHeader')}>
        ${piece('inBar')} <small>Welcome</small>
        <nav id="links" ${piece('onNav')}>${navLinks.join(' ')}</nav>
      </header>
      ${piece('after')}
      <main>${sections.join('\n')}</main>
      ${script ? `<script>${script}</script>` : ''}
    </body>
    </html>`;

  return {
    files: { 'index.html': html, ...(sheet && { [sheet]: css }) },
    options: pieces.options ?? {},
    at: `/${piece('query')}${pieces.opensAt ? hashOf(pieces.opensAt) : ''}`,
  };
}
