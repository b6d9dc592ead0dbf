// What the page's markup, as it is now, asks for.
import { AUTO, ELEMENT, PROGRESS, ROUTING, SPY, TOC, VARIANT } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { ANY_NAV } from '../navs.ts';

const WIPING = `:is([${ELEMENT}],[${AUTO}])`;
/** The elements that a feature writes to. */
export const WRITTEN_TO = `:is(${ANY_NAV},[${PROGRESS}])`;
/** Also one to another page's section, which is spied once a router has gone there. */
export const SECTION_LINK = 'a[href*="#"]:not([href="#"])';

export const has = (selector: string) => !!document.querySelector(selector);

/** The elements whose authors wrote each variant's markup. */
export const findHeadless = () =>
  findAll(WIPING).filter((element) => element.querySelector(`[${VARIANT}]`));

export const isWiped = () => has(WIPING);
export const isHeadless = () => findHeadless().length > 0;
export const isSpied = () => has(`[${SPY}],[${TOC}],${WIPING} ${SECTION_LINK}`);
export const isRouted = () => isSpied() && !has(`:is(html,body)[${ROUTING}=off]`);
