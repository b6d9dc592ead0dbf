// What is known of each engine by its name. It is all about frames in motion, which no script can see.

/** It paints only as much of a copy as its window showed when the scroll began. */
export const isWebKit = (): boolean => navigator.vendor.includes('Apple');

/** The same, as a condition for `@supports`. */
export const SUPPORTS_WEBKIT = '(-webkit-hyphens:none)';

/** It draws the content of a box that filters or blends its backdrop a frame late. */
export const isChromium = (): boolean => navigator.vendor.includes('Google');
