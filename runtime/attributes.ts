// Written by authors.
export * from './spy/attributeTable.ts';
export const ELEMENT = 'data-midday-element';
export const SECTION = 'data-midday-section';
export const TARGET = 'data-midday-target';
export const VARIANT = 'data-midday-variant';
export const AUTO = 'data-midday-auto';
export const SHAPE = 'data-midday-shape';
export const ONLY = 'data-midday-only';
export const THEME = 'data-midday-theme';
export const SPY = 'data-midday-spy';
export const TOC = 'data-midday-toc';
export const TOC_SCOPE = 'data-midday-toc-scope';
export const PROGRESS = 'data-midday-progress';
export const SCROLL_KEY = 'data-midday-scroll-key';
export const ROUTING = 'data-midday-routing';
export const TOC_SKIP = 'data-midday-toc-skip';
export const LABEL = 'data-midday-label';
export const COMPILE = 'data-midday-compile';

// Written by us.
export const PARENT = 'data-midday-parent';
export const VISIBLE = 'data-midday-visible';
export const COPY = 'data-midday-copy';
export const WINDOW = 'data-midday-window';
export const STATE = 'data-midday-state';
/** The theme that we have put on an element, and the author's value that it has replaced. */
export const THEMED = 'data-midday-themed';
export const OWN = 'data-midday-own';
export const COPIES = 'data-midday-copies';
export const SETTINGS = 'data-midday-settings';
export const SCRIPT = 'data-midday-script';
/** On the tags that come with one of Astro's server islands, in place of those two. */
export const ISLAND_TAG = 'data-midday-island';
export const GENERATED = 'data-midday-generated';
/** On what a framework has yet to mount or hydrate. Nothing starts in or around it until then. */
export const PENDING = 'data-midday-pending';

// Written by us, on a compiled page.
/** The number by which the stylesheet knows a section or an element. */
export const ANCHOR = 'data-midday-anchor';
/** Around an element's windows. Where the build wrote them, it has that element's number. */
export const WINDOWS = 'data-midday-windows';
/** On an element and on what holds its live windows: `copies` or `original`. */
export const SHOWS = 'data-midday-shows';
export const TWIN = 'data-midday-twin';
/** In a copy, in place of `id`. */
export const ID = 'data-midday-id';
export const MANIFEST = 'data-midday-manifest';
/** On the template that holds the full runtime's script. */
export const FALLBACK = 'data-midday-fallback';

export const DEFAULT_VARIANT = 'default';
