// The build for a plain <script>. It gives the API as `Midday`, and starts whatever the markup asks for.
import { AUTO, ELEMENT, ONLY, PROGRESS, ROUTING, SCROLL_KEY, SPY, TOC } from './attributes.ts';
import { findAll } from './core/findAll.ts';
import { isOnThisPage } from './spy/links.ts';
import { start as auto } from './start/auto.ts';
import { start as hash } from './start/hash.ts';
import { start as headless } from './start/headless.ts';
import { start as only } from './start/only.ts';
import { start as progress } from './start/progress.ts';
import { start as restoration } from './start/restoration.ts';
import { start as shape } from './start/shape.ts';
import { start as spy } from './start/spy.ts';
import { start as toc } from './start/toc.ts';

export * from './index.ts';

function start() {
  const has = (selector: string) => document.querySelector(selector);
  const hasPageLinks = findAll<HTMLAnchorElement>(`:is([${ELEMENT}],[${AUTO}]) a[href]`).some(
    (link) => link.hash && isOnThisPage(link),
  );
  if (has(`[${ELEMENT}],[${AUTO}],[${ONLY}]`))
    for (const each of [auto, shape, only, headless]) each();
  if (has(`[${TOC}]`)) toc();
  if (hasPageLinks || has(`[${SPY}],[${TOC}]`)) {
    spy();
    if (!has(`:is(html,body)[${ROUTING}=off]`)) hash();
  }
  if (has(`[${PROGRESS}]`)) progress();
  if (has(`[${SCROLL_KEY}]`)) restoration();
}

// With `data-manual` on its tag, it starts nothing.
if (!document.currentScript?.hasAttribute('data-manual')) {
  if (document.readyState !== 'loading') start();
  else document.addEventListener('DOMContentLoaded', start, { once: true });
}
