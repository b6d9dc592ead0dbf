import { listen, type Stop } from '../core/listen.ts';
import { isNearTop } from './isNearTop.ts';
import { destinationOf, navOf, travelOptionsOf } from './links.ts';
import { navigate, travel, type TravelOptions } from './travel.ts';

export interface ClickOptions extends TravelOptions {
  /** Takes over a click on a link to `element`. By default, we navigate at once. */
  onClick?(event: MouseEvent, link: HTMLAnchorElement, element: Element): void;
}

/** The link of a click that the browser would follow in this window, unless that is prevented. */
export function clickedLink(event: MouseEvent): HTMLAnchorElement | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const isModified =
    event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const leaves = link?.matches('[download],[target]:not([target=_self],[target=""])');
  return isModified || leaves ? undefined : link;
}

/** A site's own router has followed the link. It knows nothing of the header, so we land after it. */
function correctLanding(element: Element, options: TravelOptions) {
  travel(element, options, false);
  requestAnimationFrame(() =>
    requestAnimationFrame(() => isNearTop(element) && travel(element, options)),
  );
}

/** Takes the clicks on a nav's links to this page; with null, on those outside every nav. */
export function onLinkClick(nav: Element | null, options: ClickOptions): Stop {
  function onClick(event: MouseEvent) {
    const link = clickedLink(event);
    const element = link && navOf(link) === nav && destinationOf(link);
    if (!element) return;
    const travelOptions = travelOptionsOf(link, options);
    if (event.defaultPrevented) {
      if (link.hash === location.hash) correctLanding(element, travelOptions);
      return;
    }
    event.preventDefault();
    if (options.onClick) options.onClick(event, link, element);
    else navigate(element, link.hash, travelOptions);
  }
  // On the window, so that the page's own listeners come first and can prevent the default.
  return listen(window, 'click', onClick, {});
}
