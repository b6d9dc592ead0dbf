export const MAX_BYTES = 32 * 1024 * 1024;
/** Levels of elements inside `<body>`. */
export const MAX_DEPTH = 2000;
/** For one element, not counting `default`. */
export const MAX_VARIANTS = 64;
/** Past these, a page is not compiled. The last two count all of its elements together. */
export const MAX_SECTIONS = 200;
export const MAX_RUNS = 100;
export const MAX_COPIED_NODES = 3000;
/** Nor past this. The compiled script goes through all of them whenever another becomes current. */
export const MAX_SPIED_LINKS = 200;
/** What path mode adds for one page. */
export const MAX_SECTION_PAGES = 1000;
export const MAX_SECTION_BYTES = 256 * 1024 * 1024;
