import { BEHAVIOR } from '../attributes.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { setStyle } from '../spy/scrollInsets.ts';
import { isReachable, viewOf } from '../spy/view.ts';
import { destinationOf, inherited, navOf, offsetAskedBy } from '../spy/links.ts';
import { goToSlide, isSlide } from '../spy/slides.ts';
import type { Track } from '../spy/track.ts';
import { withoutHash } from './address.ts';
import { publishOffset } from './publishOffset.ts';
import { travel } from './travel.ts';
import type { Click, Target } from './trip.ts';
import { visit } from './visit.ts';

/** Where a link leads, and how it scrolls there. */
type LinkPlan = Target & Pick<Click, 'behavior'>;

export interface LinkOptions {
  offset?: number;
  behavior?: ScrollBehavior;
  /** Takes a click on a link in place of the browser. */
  onClick?(event: MouseEvent, link: HTMLAnchorElement, plan: LinkPlan): void;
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

/** Has the browser scroll a box in this way for the click under way, and go on tabbing from its target. */
export function readyBrowser(box: HTMLElement, target: Element, behavior?: ScrollBehavior): void {
  visit.undoBehavior?.();
  const undo = (visit.undoBehavior = stopAll(
    setStyle(box, 'scrollBehavior', behavior === 'smooth' ? 'smooth' : 'auto'),
  ));
  // Only until the browser has set off, so that the page's own scrolls stay as they are.
  requestAnimationFrame(() =>
    setTimeout(() => {
      undo();
      // Firefox puts the caret inside the target's first child, so Tab would skip a link there.
      if (document.activeElement === document.body) getSelection()?.collapse(target);
    }),
  );
}

/** Has the browser go to a hash on this page, as it does for a link. */
export const openHash = (hash: string): void =>
  visit.open ? visit.open(hash) : location.assign(withoutHash(location) + hash);

/** Says that the click under way is not the page's, though it has been prevented. */
function reclaimClick() {
  if (visit.trip?.plan.kind === 'click') visit.trip.plan.event = undefined;
}

/** Has a nav's links to this page land at their offset; with null, those outside every nav. */
export function followLinks(nav: Element | null, track: Track, options: LinkOptions): Stop {
  /** The link of a click and its target, if they are ours to follow. */
  function followed(event: MouseEvent) {
    const link = clickedLink(event);
    const element = link && navOf(link) === nav && destinationOf(link);
    if (!element) return;
    const plan: LinkPlan = {
      // A router may render the page anew.
      find: () => destinationOf(link),
      offsetOf: (target, view) =>
        track.offsetOf({ element: target, offset: offsetAskedBy(link) ?? options.offset }, view),
      behavior: behaviorFor(inherited(link, BEHAVIOR) ?? options.behavior),
    };
    return { link, element, plan };
  }

  /** Before the page's own listeners, so that a router finds the link's offset published. */
  function beforePage(event: MouseEvent) {
    const click = followed(event);
    if (!click || isSlide(click.element)) return;
    const { element, plan } = click;
    if (isReachable(element)) visit.router?.hideEcho();
    travel({ ...plan, kind: 'click', phase: 'sent', from: viewOf(element).y, event });
  }

  /** After them, so that they can prevent the default. */
  function afterPage(event: MouseEvent) {
    const click = followed(event);
    if (!click || event.defaultPrevented) return;
    const { link, element, plan } = click;
    if (options.onClick) return options.onClick(event, link, plan);
    if (isSlide(element)) {
      event.preventDefault();
      return goToSlide(element, plan.behavior);
    }
    readyBrowser(viewOf(element).box, element, plan.behavior);
    if (withoutHash(link) === withoutHash(location)) return;
    // It names this page in another way, so the browser would load the page anew.
    event.preventDefault();
    reclaimClick();
    openHash(link.hash);
  }

  return stopAll(
    publishOffset(track),
    listen(window, 'click', beforePage),
    listen(window, 'click', afterPage, {}),
  );
}
