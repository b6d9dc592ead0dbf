import { AUTO, ELEMENT, SPY, TOC } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { authoredOffsetOf } from '../core/scrollInsets.ts';
import { closest, type View } from '../core/view.ts';

export const NAVS = [ELEMENT, AUTO, SPY, TOC];
export const ANY_NAV = `[${NAVS.join('],[')}]`;

/** The bit that `compareDocumentPosition` sets for what comes later, or lies inside. */
export const FOLLOWING = 4;

/**
 * How far a bar reaches over an element, now or once it is stuck, in a view of this top, middle and
 * height. 0 for what is no bar.
 */
export function reachOf(
  bar: Element,
  element: Element,
  viewTop = 0,
  middle = window.innerWidth / 2,
  viewHeight = window.innerHeight,
): number {
  const { position, top } = getComputedStyle(bar);
  const isFixed = position === 'fixed';
  if (bar.contains(element) || !(isFixed || position === 'sticky')) return 0;
  const { left, right, bottom, height } = bar.getBoundingClientRect();
  const reach = Math.min(bottom - viewTop, isFixed ? bottom : parseFloat(top) + height);
  const covers =
    (isFixed || bar.parentElement?.contains(element)) &&
    bar.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) !== false;
  return covers && left < middle && middle < right && reach < viewHeight / 2 ? reach : 0;
}

const coverOf = (element: Element, bars: Element[]) =>
  Math.max(0, ...bars.map((bar) => reachOf(bar, element)));

/** What is, or may become, a bar across the top over an element. */
export function findBars(element: Element): Element[] {
  const bars: Element[] = findAll(`${ANY_NAV},header,nav`)
    .slice(0, 5)
    .flatMap((bar) => [bar, bar.parentElement ?? bar]);
  // A sticky bar may be far from the top now, but it comes before the element or an ancestor.
  closest(element, (node) => {
    for (let bar: Element | null = node; (bar = bar.previousElementSibling);) {
      if (reachOf(bar, element)) bars.push(bar);
    }
  });
  bars.push(...document.elementsFromPoint(window.innerWidth / 2, coverOf(element, bars) + 1));
  return [...new Set(bars)];
}

/** How far below the view's top an element lands: as `asked`, by the author's CSS, or under the bars. */
export function offsetOf(element: Element, view: View, bars: Element[], asked?: number): number {
  const given = asked ?? (authoredOffsetOf(element, view) || undefined);
  return given === undefined ? (view.coverOf ?? coverOf)(element, bars) : given * view.zoom;
}
