// What is known of each engine by its name. No script can test for any of it.

/** It paints only as much of a copy as its window showed when the scroll began. */
export const isWebKit = (): boolean => navigator.vendor.includes('Apple');

/** The same, as a condition for `@supports`. */
export const SUPPORTS_WEBKIT = '(-webkit-hyphens:none)';

/**
 * It draws the content of a box that filters or blends its backdrop a frame late. And it restores a
 * position by an element.
 */
export const isChromium = (): boolean => navigator.vendor.includes('Google');

/**
 * It shows a page unstyled if a script measures that before the stylesheets have come. Otherwise its
 * first frame waits for them. And it styles a hovered button by a rule that is in no sheet.
 */
export const isFirefox = (): boolean => !navigator.vendor;
