import { cached, loop } from './loop.ts';
import { windowScroller } from './windowScroller.ts';

export interface Span {
  top: number;
  bottom: number;
}

/** The window or a scrolling pane. `top` and `y` are current in every frame. */
export interface View {
  scroller: Element;
  isWindow: boolean;
  /** Where its visible part starts, in the window. */
  top: number;
  height: number;
  y: number;
  maxY: number;
}

export interface Placement {
  view: View;
  /** `fixed` or `sticky`, where it or an ancestor does not move with the view's content. */
  pin?: string;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

function createView(scroller: Element): View {
  const isWindow = scroller === windowScroller();
  // Unlike clientHeight, innerHeight follows a phone's retracting toolbar.
  const height = isWindow ? innerHeight : scroller.clientHeight;
  const { scrollHeight, clientHeight, clientTop } = scroller;
  const view = { scroller, isWindow, height, maxY: scrollHeight - height, top: 0, y: 0 };
  const probe = () => {
    view.y = scroller.scrollTop;
    // Safari reports positions beyond both ends while the page bounces.
    if (isWindow) view.y = clamp(view.y, 0, scrollHeight - clientHeight);
    else view.top = scroller.getBoundingClientRect().top + clientTop;
  };
  loop.probes.add(probe);
  probe();
  return view;
}

export function viewOf(scroller: Element): View {
  return cached(createView, scroller);
}

function isPane(element: Element): boolean {
  const root = document.documentElement;
  // The window takes over the root's overflow, or else the body's.
  const owner = getComputedStyle(root).overflowY === 'visible' ? document.body : root;
  return (
    element !== root &&
    element !== owner &&
    /auto|scroll/.test(getComputedStyle(element).overflowY) &&
    element.scrollHeight > element.clientHeight
  );
}

function place(element: Element): Placement {
  const parent = element.parentElement;
  const { position } = getComputedStyle(element);
  if (position === 'fixed') return { view: viewOf(windowScroller()), pin: position };
  if (!parent) return { view: viewOf(windowScroller()) };
  const outer = cached(isPane, parent) ? { view: viewOf(parent) } : cached(place, parent);
  return position === 'sticky' ? { pin: position, ...outer } : outer;
}

/** Finds what scrolls an element, and has the loop measure again when the element moves. */
export function placementOf(element: Element): Placement {
  loop.tracked.add(element);
  return cached(place, element);
}

/** Where an element lies in a view's content. */
export function spanOf(element: Element, view: View): Span {
  const { top, bottom } = element.getBoundingClientRect();
  const origin = view.top - view.scroller.scrollTop;
  return { top: top - origin, bottom: bottom - origin };
}
