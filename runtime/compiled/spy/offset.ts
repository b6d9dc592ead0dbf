// Where a target lands.
import { ELEMENT } from '../../attributes.ts';
import { boxOf, clamp, styleOf } from '../../core/geometry.ts';
import { isClearAt, startsBelow } from '../../spy/content.ts';
import { all, manifest, root } from '../page.ts';
import { PADDING, setOnRoot } from './rootStyle.ts';

/** As last measured: how far the fixed bars reach, or the offset that the author asks for. */
export let cover = 0;
let authoredPadding = 0;

/** It is we who hide an element that wipes, by its opacity. */
const isSeen = (bar: Element) =>
  bar.checkVisibility?.({
    visibilityProperty: true,
    opacityProperty: !(HAS.copies && bar.hasAttribute(ELEMENT)),
  }) !== false;

/** How far a box reaches down, if it is a bar across the top. `limit` is the furthest that it can. */
function reachOf(bar: Element, limit?: number): number {
  const { left, right, bottom } = boxOf(bar);
  const reach = HAS.stickyBars ? Math.min(bottom, limit ?? bottom) : bottom;
  const middle = window.innerWidth / 2;
  const isBar = left < middle && middle < right && reach < window.innerHeight / 2;
  return isBar && (!HAS.scripts || isSeen(bar)) ? reach : 0;
}

const barsThatAre = (position: string) =>
  all(manifest.bars).filter((bar) => styleOf(bar).position === position);

/** A sticky bar counts before it sticks, but only over what lies in its parent. */
function stickyCoverOf(target: Element): number {
  const bars = barsThatAre('sticky').filter((bar) => bar.parentElement?.contains(target));
  return Math.max(
    cover,
    ...bars.map((bar) => reachOf(bar, parseFloat(styleOf(bar).top) + boxOf(bar).height)),
  );
}

export function measureOffsets(): void {
  cover = HAS.offset
    ? manifest.offset
    : Math.max(0, ...barsThatAre('fixed').map((bar) => reachOf(bar)));
  if (!HAS.insets) return;
  // The author's own padding only shows while ours is off.
  setOnRoot(PADDING, '');
  authoredPadding = parseFloat(styleOf(root).scrollPaddingTop) || 0;
}

export const marginOf = (target: Element): number => parseFloat(styleOf(target).scrollMarginTop);

export const authoredOffsetOf = (target: Element): number => authoredPadding + marginOf(target);

/** How far below the top a target becomes current. The author's own offset holds if it leaves the content clear. */
export function lineOf(target: Element): number {
  if (HAS.offset) return cover;
  const covered = HAS.stickyBars ? stickyCoverOf(target) : cover;
  if (!HAS.insets) return covered;
  const authored = authoredOffsetOf(target);
  return authored && isClearAt(target, authored, covered) ? authored : covered;
}

/** It lands on that line, or under a bar that wipes at the very top, if that covers none of its content. */
export function offsetOf(target: Element): number {
  const mayBeFlush = HAS.flush && !HAS.offset && !(HAS.insets && authoredOffsetOf(target));
  return mayBeFlush && startsBelow(target, lineOf(target)) ? 0 : lineOf(target);
}

export const topOf = (target: Element): number => boxOf(target).top + window.scrollY;

export const endOfPage = (): number => root.scrollHeight - window.innerHeight;

/** The scroll position at which a target lies this far below the top, or the nearest to that. */
export const placeOf = (target: Element, offset = offsetOf(target)): number =>
  clamp(topOf(target) - offset, 0, endOfPage());
