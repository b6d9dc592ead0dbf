export const MAX_BYTES = 32 * 1024 * 1024;
/** Levels of elements inside `<body>`. */
export const MAX_DEPTH = 2000;
/** For one element, not counting `default`. */
export const MAX_VARIANTS = 64;
/** What path mode adds for one page. */
export const MAX_SECTION_PAGES = 1000;
export const MAX_SECTION_BYTES = 256 * 1024 * 1024;
