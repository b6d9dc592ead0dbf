import {
  COPY,
  ELEMENT,
  ONLY,
  PROGRESS,
  ROUTING,
  SCROLL_KEY,
  SPY,
  TOC,
  VARIANT,
} from '../attributes.ts';

const has = (selector: string) => !!document.querySelector(selector);

/** An element whose author wrote each variant's markup. */
export const HEADLESS = `[${ELEMENT}]:not([${COPY}]):has([${VARIANT}])`;

// Not only links to this page: one to another page's section is spied once a router has gone there.
const isSpied = () => has(`[${SPY}],[${TOC}],[${ELEMENT}] a[href*="#"]:not([href="#"])`);

/** Whether the page's markup, as it is now, asks for each module of this folder. In starting order. */
export const NEEDS = {
  only: () => has(`[${ONLY}]`),
  headless: () => has(HEADLESS),
  wipe: () => has(`[${ELEMENT}]`) && !has(HEADLESS),
  toc: () => has(`[${TOC}]`),
  spy: isSpied,
  hash: () => isSpied() && !has(`:is(html,body)[${ROUTING}=off]`),
  progress: () => has(`[${PROGRESS}]`),
  restoration: () => has(`[${SCROLL_KEY}]`),
};

export type Need = keyof typeof NEEDS;
