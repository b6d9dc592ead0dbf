// For a page whose history entries are changed by a client-side router.
import { listen, stopAll } from '../../core/listen.ts';
import { loop } from '../../core/loop.ts';
import { startTimeout } from '../../navigation/timeout.ts';
import type { Trip } from '../../navigation/travel.ts';
import { visit } from '../../navigation/visit.ts';
import { writeQuietly } from '../../navigation/writeQuietly.ts';
import { spied } from '../../spy/spied.ts';
import type { Section, Track } from '../../spy/track.ts';
import { navigationApi } from './navigationApi.ts';

export type Router = ReturnType<typeof followRouter>;

const pageNow = () => spied.path ?? location.pathname;

export function followRouter(
  track: Track,
  onEntry: (event: NavigationCurrentEntryChangeEvent) => void,
) {
  const api = navigationApi();
  let page = pageNow();
  /** The last hash that we did not write, which is the last that the router knows of, and the one before. */
  let routerHash = location.hash;
  let earlierHash = routerHash;
  let { sections } = track;
  /** The sections of the route that was left, which show until the router has rendered the next. */
  let left: Section[] = [];
  let isLate = () => true;
  let { y } = track.view();
  let clickedAt = y;

  const isReplaced = () => track.sections[0]?.element.isConnected === false;
  const isLeft = (section?: Section) =>
    left.some(({ id, element }) => id === section?.id && element === section.element);

  function notePage(): boolean {
    const isOther = page !== pageNow();
    if (isOther) {
      page = pageNow();
      left = sections;
      isLate = startTimeout();
    }
    ({ sections } = track);
    return isOther;
  }

  function noteHash(event: Partial<NavigationCurrentEntryChangeEvent>) {
    earlierHash = routerHash;
    // A hash that is only taken off is an echo of ours.
    if (location.hash || event.navigationType !== 'replace') routerHash = location.hash;
  }

  /** A router that has missed our writes takes a link to the hash it last saw for one to where it is. */
  function onClick(event: MouseEvent) {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const { trip } = visit;
    const isDropped =
      event.defaultPrevented &&
      window.history.state &&
      trip?.click === event &&
      link?.hash === routerHash &&
      routerHash !== location.hash;
    if (!isDropped) return;
    // The entry is left at the position that the router may have scrolled away from.
    const view = track.view();
    view.scroller.scroll({ top: clickedAt, behavior: 'instant' });
    writeQuietly('pushState', link.href);
    view.scroller.scroll({ top: view.y, behavior: 'instant' });
    trip.click = undefined;
    trip.find()?.scrollIntoView({ behavior: trip.behavior });
  }

  return {
    hasApi: !!api,
    /** Whether the current section is of the route that was left. */
    isLeftOver(): boolean {
      notePage();
      return !isLate() && isLeft(track.current);
    },
    /** Where the page was, if the router has replaced it before changing the entry. */
    lastY: () => (isReplaced() ? y : undefined),
    /** After Back or Forward to another page, the return waits until that has been rendered. */
    planReturn(hasPosition: boolean): Partial<Trip> | undefined {
      if (!notePage() || !hasPosition) return;
      loop.schedule();
      const isRendered = () => track.sections.length > 0 && !track.sections.some(isLeft);
      return { phase: 'holding', view: () => isRendered() && track.view() };
    },
    stop: stopAll(
      listen(window, 'scroll', () => isReplaced() || ({ y } = track.view())),
      listen(window, 'click', () => (clickedAt = track.view().y)),
      listen(window, 'click', onClick, {}),
      api ? listen(api, 'currententrychange', noteHash) : listen(window, 'popstate', noteHash),
      listen(window, 'midday:route', () => api && (routerHash = earlierHash)),
      // Where the page has taken the API's name, the plain path hears nothing of it.
      api && api !== window.navigation ? listen(api, 'currententrychange', onEntry) : undefined,
    ),
  };
}
