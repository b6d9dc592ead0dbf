import {
  AUTO,
  ELEMENT,
  ONLY,
  PROGRESS,
  ROUTING,
  SCROLL_KEY,
  SHAPE,
  SPY,
  THEME,
  TOC,
  VARIANT,
} from '../attributes.ts';
import { findAll } from '../core/findAll.ts';

const WIPING = `:is([${ELEMENT}],[${AUTO}])`;
export const NAVS = `:is(${WIPING},[${SPY}],[${TOC}])`;
/** The elements that a feature writes to. */
export const WRITTEN_TO = `:is(${NAVS},[${PROGRESS}])`;
/** Also one to another page's section, which is spied once a router has gone there. */
export const SECTION_LINK = 'a[href*="#"]:not([href="#"])';

const has = (selector: string) => !!document.querySelector(selector);

/** The elements whose authors wrote each variant's markup. */
export const findHeadless = () =>
  findAll(WIPING).filter((element) => element.querySelector(`[${VARIANT}]`));

const isSpied = () => has(`[${SPY}],[${TOC}],${WIPING} ${SECTION_LINK}`);

/** Whether the page's markup, as it is now, asks for each module of this folder. In starting order. */
export const NEEDS = {
  auto: () => has(`[${AUTO}]`),
  shape: () => has(`[${SHAPE}]`),
  only: () => has(`[${ONLY}]`),
  theme: () => has(`[${THEME}]`),
  headless: () => findHeadless().length > 0,
  wipe: () => has(WIPING) && !findHeadless().length,
  toc: () => has(`[${TOC}]`),
  spy: isSpied,
  hash: () => isSpied() && !has(`:is(html,body)[${ROUTING}=off]`),
  progress: () => has(`[${PROGRESS}]`),
  restoration: () => has(`[${SCROLL_KEY}]`),
};

export type Need = keyof typeof NEEDS;
