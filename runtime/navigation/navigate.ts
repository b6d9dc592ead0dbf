import { placementOf } from '../core/placement.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { openHash, setOff } from './goTo.ts';
import type { LandingOptions } from './land.ts';

/** Firefox does not do this for a script's hash, and no browser does for a section that has no id. */
function continueTabbingAt(element: HTMLElement) {
  if (element.matches(':focus,[tabindex]')) return;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.blur();
  element.removeAttribute('tabindex');
}

/**
 * Goes to an element as a link would, for a script. The browser adds the history entry and moves
 * `:target`. Its jump is taken back, since the element need not carry the id.
 */
export function navigate(element: Element, hash: string, options: LandingOptions): void {
  const { scroller } = placementOf(element);
  const positions = [scroller, windowScroller()].map(
    (each) => [each, each.scrollLeft, each.scrollTop] as const,
  );
  openHash(hash);
  for (const [each, left, top] of positions) each.scroll({ left, top, behavior: 'instant' });
  continueTabbingAt(element as HTMLElement);
  if (scroller !== windowScroller()) scroller.scrollIntoView({ block: 'nearest' });
  setOff(element, 'go', options);
}
