// Written by authors.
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
export const OFFSET = 'data-midday-offset';
export const ACTIVE_CLASS = 'data-midday-active-class';
export const ACTIVE_ATTR = 'data-midday-active-attr';
export const BEHAVIOR = 'data-midday-behavior';
export const ROUTING = 'data-midday-routing';

// Written by us.
export const PARENT = 'data-midday-parent';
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

export const DEFAULT_VARIANT = 'default';
