import { AUTO, ELEMENT, SPY } from '../attributes.ts';
import { cached } from '../core/cached.ts';
import { findAll } from '../core/findAll.ts';
import { placementOf } from '../core/placement.ts';
import { authoredInsetOf } from '../core/scrollInsets.ts';
import { viewOf, type View } from '../core/view.ts';
import { isShown } from './isShown.ts';

/** What is, or may become, a bar across the top of a view. */
export function findBars(view: View): Element[] {
  const { left, width } = view.scroller.getBoundingClientRect();
  const bars = new Set<Element>([
    ...findAll(`[${ELEMENT}],[${AUTO}],[${SPY}]`),
    ...findAll('header,nav').slice(0, 3),
    ...document.elementsFromPoint(left + width / 2, view.top + 1),
  ]);
  for (const { parentElement } of bars) if (parentElement) bars.add(parentElement);
  return [...bars];
}

/** The part of the page over which a bar stays pinned, and the `top` at which it sticks. */
const pinOf = /* @__PURE__ */ cached((bar) => {
  const { position, top } = getComputedStyle(bar);
  if (position === 'fixed') return { scope: document, top: Infinity };
  return position === 'sticky' ? { scope: bar.parentElement, top: parseFloat(top) } : undefined;
});

/** How far down the view a bar reaches over an element: now, or once it is stuck. Else 0. */
export function reachOf(bar: Element, element: Element, view: View): number {
  const pin = pinOf(bar);
  if (!pin?.scope?.contains(element) || bar.contains(element) || !isShown(bar)) return 0;
  const { left, right, bottom, height } = bar.getBoundingClientRect();
  const frame = view.scroller.getBoundingClientRect();
  const middle = frame.left + frame.width / 2;
  const reach = Math.min(bottom - view.top, pin.top * view.zoom + height);
  return left < middle && middle < right && reach < view.height / 2 ? reach : 0;
}

const paddingOf = /* @__PURE__ */ cached((scroller) =>
  authoredInsetOf(viewOf({ scroller }).box, 'scrollPaddingTop'),
);

/** The offset that the author's CSS gives an element, in CSS pixels. */
export const authoredOffsetOf = /* @__PURE__ */ cached(
  (element) =>
    paddingOf(placementOf(element).scroller) + authoredInsetOf(element, 'scrollMarginTop'),
);

/** How far below the view's top an element lands: as `asked`, by the author's CSS, or under the bars. */
export function offsetOf(element: Element, view: View, bars: Element[], asked?: number): number {
  const authored = asked ?? (authoredOffsetOf(element) || undefined);
  return authored === undefined
    ? Math.max(0, ...bars.map((bar) => reachOf(bar, element, view)))
    : authored * view.zoom;
}
