import { cached } from '../../core/cached.ts';
import { windowScroller } from '../../core/windowScroller.ts';
import { isPinned } from '../pin.ts';
import { isPageContent, isPane } from '../view.ts';

/** How an element moves when the page is scrolled. */
export interface Placement {
  scroller: Element;
  /**
   * The box around it that a script moves in place of the window, as smooth-scroll libraries and
   * scroll locks do.
   */
  content?: Element;
  /** Itself or an ancestor, if that is sticky, or held by a script while a spacer keeps its room. */
  pinned?: Element;
  /** Whether no scrolling moves it. */
  isFixed?: boolean;
}

export const placementOf = /* @__PURE__ */ cached((element): Placement => {
  const parent = element.parentElement;
  const scroller = windowScroller();
  const isFixed = getComputedStyle(element).position === 'fixed';
  if (!parent) return { scroller, content: isFixed ? element : undefined };
  const outer = isPane(parent) ? { scroller: parent } : placementOf(parent);
  if (isPinned(element)) return { ...outer, pinned: element };
  if (!isFixed && !outer.isFixed) return outer;
  return isPageContent(element) ? { scroller, content: element } : { scroller, isFixed: true };
});
