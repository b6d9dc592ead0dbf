import { loop } from '../core/loop.ts';
import { placementOf } from '../core/placement.ts';
import { viewOf } from '../core/view.ts';
import { styleWriter } from '../core/write.ts';
import { stopAll } from '../core/listen.ts';
import { continueTabbingAt } from './continueTabbingAt.ts';
import { land, type LandingOptions } from './land.ts';
import { visit } from './visit.ts';

/** `auto` is smooth too. Under reduced motion, all are instant. */
export function behaviorFor(asked?: string): ScrollBehavior {
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return isCalm || asked === 'instant' ? 'instant' : 'smooth';
}

/** Lands an element, and has it current before the caller goes on. */
export function setOff(element: Element, approach: 'go' | 'follow', options: LandingOptions): void {
  const behavior = behaviorFor(options.behavior);
  let onStart;
  if (approach === 'follow') {
    // An earlier landing has to put back the author's value first.
    visit.landing?.stop();
    // Only until the browser has set off, so that the page's own scrolls stay as they are.
    const setBehavior = styleWriter(viewOf(placementOf(element)).box, 'scroll-behavior');
    setBehavior(behavior === 'smooth' ? behavior : 'auto');
    onStart = stopAll(setBehavior, () => {
      // Unless the page has given the focus to something of its own.
      if (document.activeElement?.matches('body,a')) continueTabbingAt(element as HTMLElement);
    });
  }
  land(() => element, approach, { ...options, behavior, onStart });
  // The landing finds its place in one pass, and the spies hear of it in the next.
  loop.run();
  loop.run();
}

/** Has the browser go to a hash on this page, as it does for a link. */
export function openHash(hash: string): void {
  location[visit.isAt?.(hash) ? 'replace' : 'assign'](location.href.replace(/#.*|$/, () => hash));
}
