import { cached } from './cached.ts';
import { clamp, type Span } from './geometry.ts';
import { placementOf, type Placement } from './placement.ts';
import { windowScroller } from './windowScroller.ts';

/** The window or a scrolling pane, as it stands now. */
export interface View {
  scroller: Element;
  /** The element whose CSS says how it scrolls. */
  box: HTMLElement;
  /** Where its visible part starts, in the window. */
  top: number;
  height: number;
  y: number;
  maxY: number;
  /** The window's pixels in one of its CSS pixels. */
  zoom: number;
}

export function viewOf({ scroller, content }: Placement): View {
  const isWindow = scroller === windowScroller();
  const box = (isWindow ? document.documentElement : scroller) as HTMLElement;
  const { scrollHeight, clientHeight, scrollTop } = scroller;
  const moved = content?.getBoundingClientRect();
  // Unlike clientHeight, innerHeight follows a phone's retracting toolbar.
  const height = isWindow ? window.innerHeight : clientHeight;
  return {
    scroller,
    box,
    height,
    top: isWindow ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop,
    // Safari reports positions beyond both ends while the page bounces.
    y: moved ? -moved.top : clamp(scrollTop, 0, scrollHeight - clientHeight),
    maxY: (content?.scrollHeight ?? scrollHeight) - height,
    zoom: box.currentCSSZoom ?? 1,
  };
}

/** How far below a view's top an element shows. */
export function shownTopOf(element: Element, view: View): number {
  return element.getBoundingClientRect().top - view.top;
}

const unpinnedTopOf = /* @__PURE__ */ cached((element) => {
  const placement = placementOf(element);
  const view = viewOf(placement);
  // An animation overrides the style without touching the author's DOM.
  const free = { position: 'static', transform: 'none' };
  const release = placement.pinned?.animate([free, free], 1000);
  const top = shownTopOf(element, view) + view.y;
  release?.cancel();
  return top;
});

/** Where an element starts in a view's content. For a pinned one, where it does before it is pinned. */
export function topOf(element: Element, view: View): number {
  return placementOf(element).pinned ? unpinnedTopOf(element) : shownTopOf(element, view) + view.y;
}

export function spanOf(element: Element, view: View): Span {
  const top = topOf(element, view);
  return { top, bottom: top + element.getBoundingClientRect().height };
}
