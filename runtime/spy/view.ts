import { cached } from '../core/cached.ts';
import { part } from '../core/part.ts';
import { windowScroller } from '../core/windowScroller.ts';

/** The window or a scrolling pane, as it stands now. Lengths are in the window's pixels. */
export interface View {
  /** The element whose CSS says how it scrolls. */
  box: HTMLElement;
  scroller: { scroll(options: ScrollToOptions): void };
  /** Where its top is in the window. */
  top: number;
  y: number;
  maxY: number;
  /** The window's pixels in one of its CSS pixels. */
  zoom: number;
  /** Where an element starts in its content. For a pinned one, where it does before it is pinned. */
  topOf(element: Element): number;
  /** Whether a scroll lock holds it, so that the browser takes it to be at the top. */
  isLocked?: boolean;
  /** The box in which a script moves the content in place of the window. */
  wrapper?: Element | null;
  /** In place of the plain measure of a bar. */
  reachOf?(bar: Element, element: Element, viewTop?: number): number;
  /** Whether an offset is asked for to land by, and not for the line. */
  isForLanding?: boolean;
}

/** What it takes of a view to tell an offset. */
export type Frame = Pick<View, 'box' | 'zoom'> & Partial<View>;

export const panes = /* @__PURE__ */ part('panes', () => import('./parts/panes/index.ts'));

/** The nearest of an element and its ancestors that passes a test. */
export const closest = (
  element: Element | null,
  test: (each: Element) => unknown,
): Element | null => element && (test(element) ? element : closest(element.parentElement, test));

/** Whether a box has more to show than it has room for, and lets the reader scroll to that. */
function scrolls(box: Element): boolean {
  const { overflowX, overflowY } = getComputedStyle(box);
  return (
    (/auto|scroll/.test(overflowY) && box.scrollHeight > box.clientHeight) ||
    (/auto|scroll/.test(overflowX) && box.scrollWidth > box.clientWidth)
  );
}

/** Whether a box scrolls up and down, apart from the window. */
export function isPaneNow(box: Element): boolean {
  const root = document.documentElement;
  return (
    /auto|scroll/.test(getComputedStyle(box).overflowY) &&
    box.scrollHeight > box.clientHeight &&
    box !== root &&
    // The window takes over the root's overflow, or else the body's.
    (box !== document.body || getComputedStyle(root).overflowY !== 'visible')
  );
}

export const isPane = /* @__PURE__ */ cached(isPaneNow);

/** The nearest box that scrolls an element, and not the `other` with it. */
export const scrollerAround = (element: Element | null, other: Element): Element | null =>
  closest(element, (box) => !box.contains(other) && scrolls(box));

/** Whether a fixed box is the page's content. A drawer is no taller than the window, give or take a phone's toolbar. */
export const isPageContent = (fixed: Element): boolean =>
  fixed.contains(document.body) || fixed.getBoundingClientRect().height > 1.5 * window.innerHeight;

const paneOf = (element?: Element) => closest(element?.parentElement ?? null, isPane);

function isUnusual(element: Element): boolean {
  const { position, transform, zoom = '1' } = getComputedStyle(element);
  return (
    /fixed|sticky/.test(position) ||
    zoom !== '1' ||
    (transform !== 'none' && element.matches(':only-child'))
  );
}

/** Whether it takes a part that has not come to tell where an element is. Asks for that part. */
export function isUnknown(element?: Element): unknown {
  // One that a router has taken out has no styles to go by.
  if (!element?.isConnected || panes(false)) return;
  const unusual = closest(element, isUnusual);
  // The part also tells which sections share a pane.
  return !panes(unusual ?? paneOf(element)) && unusual;
}

export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

/** Whether scrolling can bring an element into view. */
export const isReachable = (element: Element | null | undefined): element is Element =>
  !!element && isRendered(element) && !panes(false)?.isFixed(element);

/** A pane, or else the window, where nothing is pinned, zoomed or moved by a script. */
export function plainView(pane?: Element | null): View {
  const box = (pane ?? document.documentElement) as HTMLElement;
  const scroller = pane ?? windowScroller();
  const top = pane ? pane.getBoundingClientRect().top + pane.clientTop : 0;
  const y = scroller.scrollTop;
  return {
    box,
    scroller,
    top,
    y,
    // Unlike clientHeight, innerHeight follows a phone's retracting toolbar.
    maxY: scroller.scrollHeight - (pane?.clientHeight ?? window.innerHeight),
    zoom: 1,
    topOf: (element) => element.getBoundingClientRect().top - top + y,
  };
}

/** The view that an element scrolls in. */
export const viewOf = (element?: Element): View =>
  (element && panes(false)?.viewOf(element)) ?? plainView(paneOf(element));

/** Whether a view snaps, so that padding or margin would move the positions that it snaps to. */
export const snaps = ({ box }: Frame): boolean => getComputedStyle(box).scrollSnapType !== 'none';
