import { cached } from '../../core/cached.ts';
import { windowScroller } from '../../core/windowScroller.ts';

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

const isPane = /* @__PURE__ */ cached((element) => {
  const root = document.documentElement;
  return (
    /auto|scroll/.test(getComputedStyle(element).overflowY) &&
    element.scrollHeight > element.clientHeight &&
    element !== root &&
    // The window takes over the root's overflow, or else the body's.
    (element !== document.body || getComputedStyle(root).overflowY !== 'visible')
  );
});

const heightOf = (element: Element) => element.getBoundingClientRect().height;

export const placementOf = /* @__PURE__ */ cached((element): Placement => {
  const parent = element.parentElement;
  const scroller = windowScroller();
  const style = getComputedStyle(element);
  const isFixed = style.position === 'fixed';
  if (!parent) return { scroller, content: isFixed ? element : undefined };
  const outer = isPane(parent) ? { scroller: parent } : placementOf(parent);
  const isHeld =
    element.matches(':only-child') &&
    // The last of a matrix's six numbers is how far it moves things down.
    (isFixed || parseFloat(style.transform.split(',')[5] ?? '') > 0) &&
    heightOf(parent) >= heightOf(element) - 1;
  if (isHeld || style.position === 'sticky') return { ...outer, pinned: element };
  if (!isFixed && !outer.isFixed) return outer;
  // A dialog or a drawer is no taller than the window, give or take a phone's toolbar.
  const isPage = element === document.body || heightOf(element) > 1.5 * window.innerHeight;
  return isPage ? { scroller, content: element } : { scroller, isFixed: true };
});
