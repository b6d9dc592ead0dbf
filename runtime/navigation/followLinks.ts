import { BEHAVIOR } from '../attributes.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { setStyle } from '../core/scrollInsets.ts';
import { isReachable, viewOf } from '../core/view.ts';
import { destinationOf, inherited, navOf, offsetAskedBy } from '../spy/links.ts';
import type { Track } from '../spy/track.ts';
import { withoutHash } from './address.ts';
import { publishOffset } from './publishOffset.ts';
import { travel, type Plan } from './travel.ts';
import { visit } from './visit.ts';

export interface LinkOptions {
  offset?: number;
  behavior?: ScrollBehavior;
  /** Takes a click on a link in place of the browser. */
  onClick?(event: MouseEvent, link: HTMLAnchorElement, plan: Plan): void;
}

/** `auto` is smooth too. Under reduced motion, all are instant. */
export function behaviorFor(asked?: string): ScrollBehavior {
  return asked === 'instant' || matchMedia('(prefers-reduced-motion)').matches
    ? 'instant'
    : 'smooth';
}

/** The link of a click that the browser would follow in this window, unless that is prevented. */
export function clickedLink(event: MouseEvent): HTMLAnchorElement | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const leaves =
    event.button ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey ||
    link?.matches('[download],[target]:not([target=_self],[target=""])');
  return leaves ? undefined : link;
}

/** Has the browser go to a hash on this page, as it does for a link. */
export const openHash = (hash: string): void =>
  visit.open ? visit.open(hash) : location.assign(withoutHash(location) + hash);

/** Has a nav's links to this page land at their offset; with null, those outside every nav. */
export function followLinks(nav: Element | null, track: Track, options: LinkOptions): Stop {
  function onClick(event: MouseEvent) {
    const link = clickedLink(event);
    const element = link && navOf(link) === nav && destinationOf(link);
    if (!element) return;
    const behavior = behaviorFor(inherited(link, BEHAVIOR) ?? options.behavior);
    const plan: Plan = {
      // A router may render the page anew.
      find: () => destinationOf(link),
      offsetOf: (target, view) =>
        track.offsetOf({ element: target, offset: offsetAskedBy(link) ?? options.offset }, view),
      behavior,
    };
    if (event.eventPhase < 2) {
      if (link.hash !== location.hash && isReachable(element)) visit.router?.hideEcho();
      return travel({ ...plan, phase: 'sent', click: event });
    }
    if (event.defaultPrevented) return;
    if (options.onClick) return options.onClick(event, link, plan);
    // Only until the browser has set off, so that the page's own scrolls stay as they are.
    const value = behavior === 'smooth' ? behavior : 'auto';
    visit.undoBehavior?.();
    const undo = (visit.undoBehavior = stopAll(
      setStyle(viewOf(element).box, 'scrollBehavior', value),
    ));
    requestAnimationFrame(() =>
      setTimeout(() => {
        undo();
        // Firefox puts the caret inside the target's first child, so Tab would skip a link there.
        if (document.activeElement === document.body) getSelection()?.collapse(element);
      }),
    );
    if (withoutHash(link) === withoutHash(location)) return;
    // It names this page in another way, so the browser would load the page anew.
    event.preventDefault();
    if (visit.trip) visit.trip.click = undefined;
    openHash(link.hash);
  }

  return stopAll(
    publishOffset(track),
    // Before the page's own listeners, so that a router finds the link's offset published,
    listen(window, 'click', onClick),
    // and after them, so that they can prevent the default.
    listen(window, 'click', onClick, {}),
  );
}
