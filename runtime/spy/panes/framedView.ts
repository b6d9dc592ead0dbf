import { cached } from '../../core/cached.ts';
import { plainView, type View } from '../view.ts';
import { windowScroller } from '../../core/windowScroller.ts';
import { reachOf } from '../offset.ts';
import { carryOf } from '../pin.ts';
import type { Section } from '../track.ts';
import { placementOf, type Placement } from './placement.ts';

/** A view with its place in the window. */
export interface FramedView extends View {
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
  const view = plainView();
  const { innerWidth, innerHeight: height } = window;
  const zoom = view.box.currentCSSZoom ?? 1;
  const frame = { ...view, middle: innerWidth / 2, height, zoom };
  if (!content) return frame;
  const wrapper = content.parentElement;
  // The root's own height is the window's.
  const { scrollHeight } = wrapper ? content : document.body;
  const y = -content.getBoundingClientRect().top;
  return { ...frame, wrapper, y, maxY: scrollHeight - height, isLocked: view.y < 1 && y >= 1 };
}

export function viewIn({ scroller, content }: Placement): FramedView {
  const frame =
    scroller === windowScroller() ? windowFrame(content) : paneFrame(scroller as HTMLElement);
  const { top, middle, height, y } = frame;
  return {
    ...frame,
    topOf: (element) =>
      placementOf(element).pinned
        ? unpinnedTopOf(element)
        : element.getBoundingClientRect().top - top + y,
    reachOf: (bar, element) => reachOf(bar, element, top, middle, height),
  };
}

export const viewOf = (element: Element): FramedView => viewIn(placementOf(element));

const unpinnedTopOf: (element: Element) => number = /* @__PURE__ */ cached((element) => {
  const { top, y } = viewOf(element);
  const carry = carryOf(placementOf(element).pinned as Element);
  return element.getBoundingClientRect().top - carry - top + y;
});
