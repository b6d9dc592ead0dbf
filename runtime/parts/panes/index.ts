// For sections that do not simply scroll with the window: in a pane, pinned, zoomed, under a scroll
// lock, moved by a smooth-scroll library, or pulled up to make room for a header.
import { cached } from '../../core/cached.ts';
import type { Span } from '../../core/geometry.ts';
import { windowView, type View } from '../../core/view.ts';
import { windowScroller } from '../../core/windowScroller.ts';
import { visit } from '../../navigation/visit.ts';
import { reachOf } from '../../spy/offset.ts';
import type { Section } from '../../spy/track.ts';
import { placementOf, type Placement } from './placement.ts';
import { roomIn } from './room.ts';

/** A view with its place in the window. */
export interface FramedView extends View {
  top: number;
  height: number;
  reachOf(bar: Element, element: Element): number;
}

export const scrollerOf = (element: Element): Element => placementOf(element).scroller;

/** Whether no scrolling moves an element. */
export const isFixed = (element: Element): boolean => !!placementOf(element).isFixed;

/** The sections that scroll with the window if there are any, else those in the first one's pane. */
export function inOneView(sections: Section[]): Section[] {
  const scrollers = sections.map(({ element }) => scrollerOf(element));
  const chosen = scrollers.includes(windowScroller()) ? windowScroller() : scrollers[0];
  return sections.filter((_, index) => scrollers[index] === chosen);
}

function paneFrame(box: HTMLElement) {
  const { top, left, width } = box.getBoundingClientRect();
  const zoom = box.currentCSSZoom ?? 1;
  return {
    box,
    // A pane scrolls by its own CSS pixels.
    scroller: {
      scroll: (to: ScrollToOptions) => box.scroll({ ...to, top: Math.round((to.top ?? 0) / zoom) }),
    },
    top: top + box.clientTop * zoom,
    middle: left + width / 2,
    height: box.clientHeight * zoom,
    y: box.scrollTop * zoom,
    maxY: (box.scrollHeight - box.clientHeight) * zoom,
    zoom,
  };
}

/** With `content`, it goes by what shows of the box that a script moves in place of the window. */
function windowFrame(content?: Element) {
  const view = windowView();
  const { innerWidth, innerHeight: height } = window;
  const zoom = view.box.currentCSSZoom ?? 1;
  const frame = { ...view, top: 0, middle: innerWidth / 2, height, zoom };
  if (!content) return frame;
  const wrapper = content.parentElement;
  // The browser's jump to a hash scrolls a library's wrapper, which the reader could not undo.
  if (visit.trip && wrapper?.scrollTop) wrapper.scrollTop = 0;
  // The root's own height is the window's.
  const { scrollHeight } = wrapper ? content : document.body;
  const y = -content.getBoundingClientRect().top;
  return { ...frame, y, maxY: scrollHeight - height, isLocked: view.y < 1 && y >= 1 };
}

export function viewIn({ scroller, content }: Placement): FramedView {
  const frame =
    scroller === windowScroller() ? windowFrame(content) : paneFrame(scroller as HTMLElement);
  const { top, middle, height, y, zoom } = frame;
  const shownTopOf = (element: Element) => element.getBoundingClientRect().top - top + y;
  const topOf = (element: Element) =>
    placementOf(element).pinned ? unpinnedTopOf(element) : shownTopOf(element);
  const reach = (bar: Element, element: Element) => reachOf(bar, element, top, middle, height);
  return {
    ...frame,
    topOf,
    reachOf: reach,
    carryOf: (element) => shownTopOf(element) - topOf(element),
    snaps: getComputedStyle(frame.box).scrollSnapType !== 'none',
    coverOf(element, bars) {
      const room = roomIn(element) * zoom;
      return Math.max(0, ...bars.map((bar) => reach(bar, element) - room));
    },
  };
}

export const viewOf = (element: Element): FramedView => viewIn(placementOf(element));

const unpinnedTopOf: (element: Element) => number = /* @__PURE__ */ cached((element) => {
  const { top, y } = viewOf(element);
  // An animation overrides the style without touching the author's DOM.
  const free = { position: 'static', transform: 'none' };
  const release = placementOf(element).pinned?.animate([free, free], 1000);
  const shown = element.getBoundingClientRect().top;
  release?.cancel();
  return shown - top + y;
});

export function spanOf(element: Element, view: View): Span {
  const top = view.topOf(element);
  return { top, bottom: top + element.getBoundingClientRect().height };
}
