import { WINDOW } from '../attributes.ts';
import { styleOf } from '../core/geometry.ts';
import { px, zoomOf } from './pixels.ts';

export const important = (style: string): string => style.replaceAll(';', '!important;');

/**
 * Windows and twins of ancestors draw nothing, and names stay unique. Resets hand `box-sizing` down
 * by `inherit`. What is important in a layer outranks any selector.
 */
export const WINDOW_RULES =
  `@layer{[${WINDOW}]{all:unset;box-sizing:inherit;display:contents;}` +
  `[${WINDOW}=""]{display:block;position:absolute;top:0;left:0;anchor-scope:all;contain:style;overflow-anchor:none;}` +
  `[${WINDOW}]::before,[${WINDOW}]::after{content:none;}` +
  `[${WINDOW}] *,[${WINDOW}] ::before,[${WINDOW}] ::after{view-transition-name:none;}}`;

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
