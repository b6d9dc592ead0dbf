import { loop } from '../core/loop.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { scrollerOf, viewOf } from '../spy/panes/framedView.ts';
import { continueTabbingAt } from './continueTabbingAt.ts';
import { behaviorFor, openHash } from './followLinks.ts';
import { landingOffsetOf, travel } from './travel.ts';
import type { Click, Target } from './trip.ts';
import { visit } from './visit.ts';

interface Options extends Omit<Target, 'find'>, Partial<Pick<Click, 'behavior' | 'isQuiet'>> {
  /** The horizontal position to scroll to. */
  left?: number;
}

/** Scrolls to an element, and has it current before the caller goes on. */
export function scrollToElement(element: Element, options: Options): void {
  const behavior = behaviorFor(options.behavior);
  const view = viewOf(element);
  const top = view.topOf(element) - landingOffsetOf(options, element, view);
  travel({ ...options, kind: 'click', phase: 'sent', from: view.y, find: () => element, behavior });
  view.scroller.scroll({ top, left: options.left, behavior });
  // The trip finds its place in one pass, and the spies hear of it in the next.
  loop.run();
  loop.run();
}

/**
 * Goes to an element as a link would, for a script. The browser adds the history entry and moves
 * `:target`. Its jump is taken back, since the element need not carry the id.
 */
export function navigate(element: Element, hash: string, options: Options): void {
  const scroller = scrollerOf(element);
  const positions = [scroller, windowScroller()].map(
    (each) => [each, each.scrollLeft, each.scrollTop] as const,
  );
  visit.router?.hideEcho();
  openHash(hash);
  for (const [each, left, top] of positions) each.scroll({ left, top, behavior: 'instant' });
  continueTabbingAt(element as HTMLElement);
  if (scroller !== windowScroller()) scroller.scrollIntoView({ block: 'nearest' });
  scrollToElement(element, options);
}
