import { VARIANT, WINDOW } from '../../attributes.ts';
import { styleOf } from '../../core/geometry.ts';
import { px, zoomOf } from '../pixels.ts';

export const important = (style: string): string => style.replaceAll(';', '!important;');

/** While this custom property is set, it takes the place of the original's mask. */
export const UNMASKED = '--midday-unmasked';

/**
 * Windows and twins of ancestors draw nothing, and names stay unique. Resets hand `box-sizing` down
 * by `inherit`. A view transition knows only the original by its name, so that shows during one.
 */
const WINDOW_RULES =
  `[${WINDOW}]{all:unset;box-sizing:inherit;display:contents;}` +
  `[${WINDOW}=""]{display:block;position:absolute;top:0;left:0;anchor-scope:all;contain:style;overflow-anchor:none;}` +
  `[${WINDOW}]::before,[${WINDOW}]::after{content:none;}` +
  `[${WINDOW}] *,[${WINDOW}] ::before,[${WINDOW}] ::after{view-transition-name:none;}` +
  `:active-view-transition [${WINDOW}=""]{opacity:0;}` +
  `:active-view-transition [${VARIANT}]{${UNMASKED}:none;}`;

/** Of important rules, those of the earliest layer win, and a layer within that one is earlier still. */
export const windowRules = (firstLayer = ''): string =>
  `@layer ${firstLayer}{@layer{${important(WINDOW_RULES)}}}`;

/** A window has no size of its own, so this shows nothing. */
export const SHUT = 'clip-path:inset(0);';

/**
 * The copy of a sticky element is fixed, since browsers do not paint a sticky box that a clip hides.
 * The rest is left to the author's styles, so that the browser moves the two alike.
 */
export function placementOf(original: HTMLElement, box: DOMRect): string {
  const { position, width } = styleOf(original);
  return position === 'fixed'
    ? ''
    : `position:fixed;margin:0;left:${px(box.x, zoomOf(original))};right:auto;width:${width};`;
}
