import { AUTO, ELEMENT, SPY, TOC } from './attributes.ts';

/** The attributes that make an element a nav, whose links are spied. */
export const NAVS = [ELEMENT, AUTO, SPY, TOC];
export const ANY_NAV = `[${NAVS.join('],[')}]`;
