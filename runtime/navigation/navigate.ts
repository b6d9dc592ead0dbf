import { placementOf } from '../core/placement.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { continueTabbingAt } from './continueTabbingAt.ts';
import { openHash, setOff } from './goTo.ts';
import type { LandingOptions } from './land.ts';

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
