import { part } from './part.ts';
import { windowScroller } from './windowScroller.ts';

/** The window or a scrolling pane, as it stands now. Lengths are in the window's pixels. */
export interface View {
  /** The element whose CSS says how it scrolls. */
  box: HTMLElement;
  scroller: { scroll(options: ScrollToOptions): void };
  y: number;
  maxY: number;
  /** The window's pixels in one of its CSS pixels. */
  zoom: number;
  /** Where an element starts in its content. For a pinned one, where it does before it is pinned. */
  topOf(element: Element): number;
  /** Whether it snaps, so that padding or margin would move the positions that it snaps to. */
  snaps?: boolean;
  /** Whether a scroll lock holds it, so that the browser takes it to be at the top. */
  isLocked?: boolean;
  /** How far a pin has carried an element from where it starts. */
  carryOf?(element: Element): number;
  /** In place of the plain measure of the bars. */
  coverOf?(element: Element, bars: Element[]): number;
}

export const panes = /* @__PURE__ */ part('panes', () => import('../parts/panes/index.ts'));

/** The nearest of an element and its ancestors that passes a test. */
export const closest = (
  element: Element | null,
  test: (each: Element) => unknown,
): Element | null => element && (test(element) ? element : closest(element.parentElement, test));

export const mayScroll = (element: Element): boolean =>
  /auto|scroll/.test(getComputedStyle(element).overflow);

function isUnusual(element: Element): boolean {
  const { position, transform, zoom, scrollSnapType } = getComputedStyle(element);
  return (
    /fixed|sticky/.test(position) ||
    !!(+zoom - 1) ||
    scrollSnapType !== 'none' ||
    (transform !== 'none' && element.matches(':only-child')) ||
    (mayScroll(element) &&
      element.scrollHeight > element.clientHeight &&
      // The window takes over the root's overflow, or the body's.
      !(element.contains(document.body) && windowView().maxY > 0))
  );
}

/** Whether it takes a part that has not come to tell where an element is. Asks for that part. */
export function isUnknown(element?: Element): unknown {
  // One that a router has taken out has no styles to go by.
  if (!element?.isConnected || panes(false)) return;
  // A page may pull an element up to make room for a header.
  const { marginTop, top } = getComputedStyle(element);
  const isPulledUp = /-/.test(marginTop + top + getComputedStyle(element, '::before').marginTop);
  return (isPulledUp || closest(element, isUnusual)) && !panes(true);
}

export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

/** Whether scrolling can bring an element into view. */
export const isReachable = (element: Element | null | undefined): element is Element =>
  !!element && isRendered(element) && !panes(false)?.isFixed(element);

export function windowView(): View {
  const scroller = windowScroller();
  const y = scroller.scrollTop;
  return {
    box: document.documentElement,
    scroller,
    y,
    // Unlike clientHeight, innerHeight follows a phone's retracting toolbar.
    maxY: scroller.scrollHeight - window.innerHeight,
    zoom: 1,
    topOf: (element) => element.getBoundingClientRect().top + y,
  };
}

/** The view that an element scrolls in. */
export const viewOf = (element?: Element): View =>
  (element && panes(false)?.viewOf(element)) ?? windowView();
