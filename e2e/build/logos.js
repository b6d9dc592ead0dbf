// A header with a yellow logo for `default`, and a cyan one for `dark` and `accent`.
import { expect } from '@playwright/test';
import { block, header, html } from '../support/pages.js';

const picture = (colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="80"><path d="M0 0h100v80H0" fill="${colour}"/></svg>`;
export const PICTURES = { 'yellow.svg': picture('#ff0'), 'cyan.svg': picture('#0ff') };

export const LOGOS = `<a href="/" data-midday-only="default"><img src="yellow.svg" alt="Home"></a><a href="/" data-midday-only="dark accent"><img loading="lazy" src="cyan.svg" alt="Home"></a>`;

const inline = (
  names,
  id,
  colour,
) => `<svg data-midday-only="${names}" role="img" width="100" height="80"><defs><linearGradient id="g${id}"><stop stop-color="${colour}"/></linearGradient>
  <clipPath id="c${id}"><path d="M0 0h100v80H0"/></clipPath></defs><path d="M0 0h100v80H0" fill="url(#g${id})" clip-path="url(#c${id})"/></svg>`;
export const INLINE_LOGOS = inline('default', 1, '#ff0') + inline('dark accent', 2, '#0ff');

/** Default to 1000, then dark, accent and lime. */
export const SECTIONS = ['', 'dark', 'accent', 'lime', '']
  .map((name) => block(1000, name))
  .join('');
export const CSS =
  'header a { padding: 0; display: block !important; float: left } header img { display: block }';
export const pageWith = (content, after = '') =>
  html(header(content) + SECTIONS + after, { css: CSS });

export const LOGO = { x: 50 };

export async function checkStrips(reader) {
  for (const [y, colours] of [
    [0, 'yellow 80'],
    [970, 'yellow 30, cyan 50'],
    [950, 'yellow 50, cyan 30'],
    [1970, 'cyan 80'],
    [2970, 'cyan 30, yellow 50'],
    [3500, 'yellow 80'],
  ]) {
    await reader.scroll(y);
    expect(await reader.column(LOGO)).toBe(colours);
    expect(await reader.column({ x: 150 })).not.toMatch(/yellow|cyan/);
  }
}
