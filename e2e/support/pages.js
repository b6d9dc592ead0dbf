// The pages that most specs start from: an 80px header, red by default, over white sections.

const CSS = `
  body { margin: 0; font: 16px/20px sans-serif; background: #fff }
  header { position: fixed; top: 0; left: 0; right: 0; height: 80px; z-index: 10 }
  header a { display: inline-block; padding: 0 10px; line-height: 80px; color: inherit }
  h1, h2, h3, h4 { margin: 0 }
  [data-midday-variant='default'] { background: #f00 }
  [data-midday-variant='dark'] { background: #00f }
  [data-midday-variant='lime'] { background: #0f0 }`;

export function html(body, { css = '', head = '', root = '' } = {}) {
  return `<!doctype html><html lang="en" ${root}><head><meta charset="utf-8"><title>Test</title>
<meta name="viewport" content="width=device-width, initial-scale=1">${head}
<style>${CSS}${css}</style></head><body>${body}</body></html>`;
}

/** The files of such a page with its CSS linked. That comes after our script, as a large sheet does. */
export function withLinkedCss(source) {
  const [tag, css] = /<style>(.*?)<\/style>/s.exec(source);
  return {
    'index.html': source.replace(tag, '<link rel="stylesheet" href="/site.css?delay=100">'),
    'site.css': css,
  };
}

export const header = (content = '', attributes = '') =>
  `<header data-midday-element ${attributes}>${content}</header>`;

export const block = (height, variant, content = '', attributes = '') =>
  `<div style="height:${height}px" ${variant ? `data-midday-section="${variant}"` : ''} ${attributes}>${content}</div>`;

/** Default to 1000, dark to 2000, lime to 3000, then default. */
export const BLOCKS =
  block(1000) + block(1000, 'dark', '', 'id="dark"') + block(1000, 'lime') + block(1000);

export const links = (...ids) => ids.map((id) => `<a href="#${id}">${id}</a>`).join('');

export const sections = (heights) =>
  Object.entries(heights)
    .map(
      ([id, height]) =>
        `<section id="${id}" style="height:${height}px"><a href="/in-${id}">in ${id}</a></section>`,
    )
    .join('');

/** A header with a link to each section. `lead` is the height of what comes before the first. */
export function onePager(heights, { lead = 0, after = '', nav = '', attributes, ...rest } = {}) {
  const top = header(links(...Object.keys(heights)) + nav, attributes);
  return html(
    `${top}<main>${block(lead, '', '', 'id="lead"')}${sections(heights)}</main>${after}`,
    rest,
  );
}

export const FOUR = { a: 1000, b: 1000, c: 1000, d: 1000 };

export const RUNTIME = '/@/dist/runtime/api/index.js';

/** Puts the runtime's exports on `window`, for pages that the build has not touched. */
export const IMPORT = `<script type="module">import * as api from '${RUNTIME}'; Object.assign(window, api);</script>`;

/** A script from an installed package. */
export const library = (path) => `<script src="/@/node_modules/${path}"></script>`;
