import { BEHAVIOR } from '../attributes.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { placementOf } from '../core/placement.ts';
import { destinationOf, inherited, navOf, offsetAskedBy } from '../spy/links.ts';
import type { Track } from '../spy/track.ts';
import { behaviorFor, openHash, setOff } from './goTo.ts';
import { land, type LandingOptions } from './land.ts';
import { aimAt, publishOffset } from './publishOffset.ts';
import { visit } from './visit.ts';
import { writeQuietly } from './writeQuietly.ts';

export interface LinkOptions extends LandingOptions {
  /** Takes a click on a link in place of the browser. */
  onClick?: (
    event: MouseEvent,
    link: HTMLAnchorElement,
    element: Element,
    options: LandingOptions,
  ) => void;
}

/** The link of a click that the browser would follow in this window, unless that is prevented. */
export function clickedLink(event: MouseEvent): HTMLAnchorElement | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const isModified =
    event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const leaves = link?.matches('[download],[target]:not([target=_self],[target=""])');
  return isModified || leaves ? undefined : link;
}

/** Adds an entry, and leaves the last one at a position that a router may have scrolled away from. */
function addEntry(url: string, scroller: Element, clickedAt: number): void {
  const { scrollTop } = scroller;
  scroller.scroll({ top: clickedAt, behavior: 'instant' });
  writeQuietly('pushState', url);
  scroller.scroll({ top: scrollTop, behavior: 'instant' });
}

/** Has a nav's links to this page land at their offset; with null, those outside every nav. */
export function followLinks(nav: Element | null, track: Track, options: LinkOptions): Stop {
  /** Where the link's scroller stood before the page's listeners had the click. */
  let clickedAt = 0;

  function onClick(event: MouseEvent) {
    const link = clickedLink(event);
    const element = link && navOf(link) === nav && destinationOf(link);
    if (!element) return;
    const offset = offsetAskedBy(link) ?? options.offset;
    const behavior = (inherited(link, BEHAVIOR) as ScrollBehavior | undefined) ?? options.behavior;
    const { scroller } = placementOf(element);
    if (event.eventPhase === event.CAPTURING_PHASE) {
      clickedAt = scroller.scrollTop;
      aimAt(element, offset);
    } else if (event.defaultPrevented) {
      if (link.hash === location.hash) {
        // A router has followed it.
        land(() => element, 'check', { offset, behavior: behaviorFor(behavior) });
      } else if (link.hash === visit.routerHash && window.history.state) {
        // A router has missed our writes since, and takes this for a link to where it is.
        addEntry(link.href, scroller, clickedAt);
        setOff(element, 'go', { offset, behavior });
      }
    } else if (options.onClick) {
      options.onClick(event, link, element, { offset, behavior });
    } else {
      const isSameUrl = link.pathname + link.search === location.pathname + location.search;
      // A listener after ours may still take the click, and follow the link in its own time or never.
      const isOff = () => isSameUrl && event.defaultPrevented && link.hash !== location.hash;
      setOff(element, 'follow', { offset, behavior, isOff });
      if (isSameUrl) return;
      // It names this page in another way, so the browser would load the page anew.
      event.preventDefault();
      openHash(link.hash);
    }
  }

  return stopAll(
    publishOffset(track),
    // Before the page's own listeners, so that a router finds the link's offset published,
    listen(window, 'click', onClick),
    // and after them, so that they can prevent the default.
    listen(window, 'click', onClick, {}),
  );
}
