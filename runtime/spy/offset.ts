import { AUTO, ELEMENT, SECTION, VARIANT } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { ANY_NAV } from '../navs.ts';
import { isClearAt } from './content.ts';
import { roomIn } from './room.ts';
import { authoredOffsetOf } from './scrollInsets.ts';
import { closest, type Frame } from './view.ts';

const WIPING = `[${ELEMENT}],[${AUTO}],[${VARIANT}]`;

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

const coverOf = (element: Element, bars: Element[], view?: Frame) =>
  Math.max(0, ...bars.map((bar) => (view?.reachOf ?? reachOf)(bar, element, view?.top)));

/** Whether a bar over an element changes with what is under it. */
const isUnderWipe = (element: Element, bars: Element[]) =>
  document.querySelector(`[${SECTION}],[${AUTO}]`) &&
  bars.some((bar) => (bar.matches(WIPING) || bar.querySelector(WIPING)) && reachOf(bar, element));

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

/**
 * How far below the view's top an element lands: as `asked`, by the author's CSS, or under the bars.
 * Under a bar that wipes it lands at the very top, if that covers none of its content.
 */
export function offsetOf(element: Element, view: Frame, bars: Element[], asked?: number): number {
  if (asked !== undefined) return asked * view.zoom;
  const authored = authoredOffsetOf(element, view) * view.zoom;
  // A negative margin asks for the element to go out of sight.
  if (authored < 0) return authored;
  const cover = coverOf(element, bars, view);
  const isWanted = authored || (view.isForLanding && isUnderWipe(element, bars));
  if (isWanted && isClearAt(element, authored, cover)) return authored;
  return Math.max(authored, cover - roomIn(element) * view.zoom);
}
