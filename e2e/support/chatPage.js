import { header, html, links } from './pages.js';

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

const CSS = `
  section { height: 900px } h2 { font-size: 1px }
  #menu { position: absolute; top: 100%; right: 0; width: 300px; height: 400px; overflow: hidden; visibility: hidden }
  #chat { position: fixed; right: 0; bottom: 0; width: 200px; height: 100px; overflow: auto }
  aside { position: fixed; top: 100px; bottom: 0; width: 100px; overflow: hidden }`;

/**
 * A header over 900px sections, of which every other one is dark, and a chat box in a corner. The
 * header has a hidden menu, and a side nav has links to headings in the sections.
 */
export function chatPage({ menuNodes = 3, navLinks = 5, sections = 5, css = '' } = {}) {
  const menu = times(menuNodes / 3, (index) => `<li><a href="/${index}"><b>Item</b></a></li>`);
  const side = times(navLinks, (index) => `<a href="#h${index}">${index}</a> `);
  const perSection = navLinks / 5;
  const headingsIn = (section) =>
    times(
      section < 5 ? perSection : 0,
      (index) => `<h2 id="h${section * perSection + index}">.</h2>`,
    );
  const main = times(
    sections,
    (index) =>
      `<section id="s${index}" data-midday-section="${index % 2 ? 'dark' : 'default'}">${headingsIn(index)}</section>`,
  );
  const top = header(`${links('s0', 's1', 's2', 's3', 's4')}<ul id="menu">${menu}</ul>`);
  return html(
    `${top}<aside data-midday-spy>${side}</aside><main>${main}</main><div id="chat"><p></p></div>`,
    { css: `${CSS} h2 { height: ${Math.floor(800 / perSection)}px } ${css}` },
  );
}
