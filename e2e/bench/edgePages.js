// Pages on which each frame carries its own answer: the header covers only the left half, so the
// right half shows where the boundary is in that same frame.
import { readFileSync } from 'node:fs';

export const HEIGHT = 80;
export const SECTION = 900;
/** The default variant is red in the first column, and the dark one blue in the second. */
export const COLUMNS = { default: 100, dark: 200, page: 750 };

const CSS = `body { margin: 0; background: #fff } section { height: ${SECTION}px } section:nth-child(even) { background: #000 }
  .bar { position: fixed; top: 0; left: 0; width: 500px; height: ${HEIGHT}px; z-index: 1 }
  .look, .midnightHeader { background: #f00 } .look[data-midday-variant=dark], .midnightHeader.dark { background: #00f }
  a { display: block; margin-left: 300px; height: ${HEIGHT}px } a:hover { background: #ff0 }
  aside { position: fixed; top: 0; left: 900px; width: 10px; height: 10px; background: #f0f }`;

const MARKS = `.look.look.look { background: none }
  i { position: absolute; top: 0; left: 90px; width: 20px; height: 100%; background: #f00 }
  [data-midday-variant=dark] i { left: 190px; background: #00f }`;

const GLASS = '.bar { backdrop-filter: blur(8px) }';

const BUSY = `<script>setInterval(() => { for (const end = performance.now() + 50; performance.now() < end;); }, 70)</script>`;

const file = (path) => readFileSync(`node_modules/${path}`, 'utf8');

function pageOf({ css = CSS, script = '', isPeer }) {
  const dark = isPeer ? 'data-midnight="dark"' : 'data-midday-section="dark"';
  const peer = `<script src="peer.js"></script><script>$('header').midnight()</script>`;
  return {
    'index.html': `<!doctype html><meta charset="utf-8"><style>${css}</style><body>
<header ${isPeer ? 'class="bar"' : 'class="bar look" data-midday-element'}><i></i><a href="/">Link</a></header>
<main>${`<section></section><section ${dark}></section>`.repeat(5)}</main><aside></aside>${isPeer ? peer : ''}${script}`,
    'peer.js': `${file('jquery/dist/jquery.min.js')}\n${file('midnight.js/midnight.jquery.min.js')}`,
  };
}

const OURS = [
  { name: 'Idle' },
  { name: '50 ms tasks every 70 ms', script: BUSY },
  { name: 'Pointer on the header', pointer: { x: 400, y: 40 } },
  { name: 'See-through variants', css: CSS + MARKS },
  { name: 'Sticky header', css: `${CSS} .bar { position: sticky }` },
  { name: 'Fixed, with no `left`', css: CSS.replace('left: 0; ', '') },
  { name: '`body > header`', css: CSS.replaceAll(/\.bar|\.look/g, 'body > header') },
  { name: '`backdrop-filter`', css: CSS.replace(/#(f00|00f) /g, '#$1c ') + GLASS },
  { name: '`backdrop-filter`, its content', css: CSS + MARKS + GLASS },
  { name: '`mix-blend-mode`', css: `${CSS + MARKS} .bar { mix-blend-mode: hard-light }` },
];

export const CASES = [
  ...OURS.map((each) => ({ ...each, name: `Compiled: ${each.name}`, compile: true })),
  ...OURS.map((each) => ({ ...each, name: `Full runtime: ${each.name}` })),
  { name: 'midnight.js, idle', isPeer: true },
  { name: 'midnight.js, 50 ms tasks', isPeer: true, script: BUSY },
].map((each) => ({ pointer: { x: 700, y: 400 }, ...each, files: pageOf(each) }));
