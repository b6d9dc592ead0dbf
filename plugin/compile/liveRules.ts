// The rules for the windows that the script of a compiled page makes.
import { COPY, SHOWS } from '../../runtime/attributes.ts';
import { SUPPORTS_WEBKIT } from '../../runtime/core/engine.ts';
import { UNSEEN } from '../../runtime/wipe/copies/likeness.ts';
import { important, SHUT } from '../../runtime/wipe/copies/windowStyles.ts';
import { toAscii } from '../css/quote.ts';
import type { Page } from './page.ts';

/**
 * What stands between `<body>` and a copy hands down what the body does, and draws nothing. That holds
 * for the body's own twin too, whose rules would apply a second time. A window has no height, so it adds
 * nothing to scroll to. It cuts by `clip`, which makes no stacking context, so a copy keeps its
 * `z-index` and its backdrop.
 */
const AROUND_COPY = `midday-window *:not([${COPY}],[${COPY}] *)`;
const RULES =
  `midday-windows,midday-window,midday-window>*{all:unset;box-sizing:inherit;background:inherit;}` +
  `midday-windows,${AROUND_COPY}{display:contents;}` +
  `midday-window{position:absolute;inset:var(--midday-inset);anchor-scope:all;contain:style;overflow-anchor:none;}` +
  `:is(midday-windows,midday-window,${AROUND_COPY})::before,:is(midday-windows,midday-window,${AROUND_COPY})::after{content:none;}` +
  `midday-window *{view-transition-name:none;}` +
  `:not([${SHOWS}=copies])>midday-window{${SHUT}}` +
  `@media screen{[${SHOWS}=copies]:not(midday-windows){opacity:${UNSEEN};}}` +
  `@media print{midday-windows{display:none;}}`;

/** WebKit paints only as much of a copy as its window showed when the scroll began, unless the copy has a transform. */
const FOR_WEBKIT = `@supports ${SUPPORTS_WEBKIT}{midday-window [${COPY}]{scale:1}}`;

/** The page's weakest cascade layer, if that has a name to put ours under. */
export function weakestLayerOf({ styles: { layers } }: Page): string | undefined {
  return layers.find((name) => !/(^|\.)\d/.test(name));
}

/** In a layer below the page's weakest, what is important outranks all of the author's rules. */
export function liveRules(page: Page): string {
  const weakest = weakestLayerOf(page);
  return toAscii(`@layer ${weakest ? `${weakest}.` : ''}midday{${important(RULES)}${FOR_WEBKIT}}`);
}
