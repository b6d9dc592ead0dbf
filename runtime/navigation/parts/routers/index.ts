// For a page whose history entries are changed by a client-side router.
import { decode } from '../../../core/fragment.ts';
import { listen, stopAll } from '../../../core/listen.ts';
import { loop, type Write } from '../../../core/loop.ts';
import { startTimeout } from '../../timeout.ts';
import type { Return } from '../../trip.ts';
import { withoutHash } from '../../address.ts';
import { visit } from '../../visit.ts';
import { writeQuietly } from '../../writeQuietly.ts';
import { spied } from '../../../spy/spied.ts';
import type { Section, Track } from '../../../spy/track.ts';
import { navigationApi } from '../../navigationApi.ts';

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
  const hasStarted = startTimeout();
  /** Whether the echo that the document was loaded with needs no more watching. */
  let isSettled = false;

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
    // Only the entry's state has changed.
    if (event.navigationType === null) return;
    earlierHash = routerHash;
    // A hash that is only taken off is an echo of ours.
    if (location.hash || event.navigationType !== 'replace') routerHash = location.hash;
  }

  /** A router that has missed our writes takes a link to the hash it last saw for one to where it is. */
  function onClick(event: MouseEvent) {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const plan = visit.trip?.plan;
    if (plan?.kind !== 'click') return;
    const isDropped =
      event.defaultPrevented &&
      window.history.state &&
      plan.event === event &&
      link?.hash === routerHash &&
      routerHash !== location.hash;
    if (!isDropped) return;
    // The entry is left at the position that the router may have scrolled away from.
    const view = track.view();
    view.scroller.scroll({ top: clickedAt, behavior: 'instant' });
    writeQuietly('pushState', link.href);
    view.scroller.scroll({ top: view.y, behavior: 'instant' });
    plan.event = undefined;
    plan.find()?.scrollIntoView({ behavior: plan.behavior });
  }

  /** Takes the hash off as Back would, which is the one change that every router hears of. */
  function tellRouter(id: string) {
    isSettled = true;
    const { trip } = visit;
    const { view } = track;
    const returning = trip?.course.phase === 'released' ? undefined : trip?.plan;
    const goal = returning?.kind === 'return' ? returning.y : undefined;
    writeQuietly('replaceState', withoutHash(location));
    visit.router?.go(
      { kind: 'return', phase: 'holding', view, y: goal || view().y, mayJumpToTop: true },
      id,
    );
    window.dispatchEvent(new PopStateEvent('popstate', { state: window.history.state }));
  }

  loop.schedule();
  return {
    hasApi: !!api,
    /** After a reload, a router that started before us may have taken our echo of `id` for its own. */
    readAdoption(id: string, elementOf: (id: string) => Element | null): Write | undefined {
      // Once the reader has chosen a place, the router's hash is theirs.
      isSettled ||= visit.trip?.plan.kind === 'click' || hasStarted();
      if (!id || isSettled) return;
      const isInState = Object.values(window.history.state ?? {}).some(
        (value) => typeof value === 'string' && decode(value).endsWith(`#${id}`),
      );
      // One that takes it for a route shows something else.
      return isInState || !elementOf(id) ? () => tellRouter(id) : undefined;
    },
    /** Whether the current section is of the route that was left. */
    isLeftOver(): boolean {
      notePage();
      return !isLate() && isLeft(track.current);
    },
    /** Where the page was, if the router has replaced it before changing the entry. */
    lastY: () => (isReplaced() ? y : undefined),
    /** After Back or Forward to another page, the return waits until that has been rendered. */
    planReturn(hasPosition: boolean): Pick<Return, 'phase' | 'view'> | undefined {
      if (!notePage() || !hasPosition) return;
      loop.schedule();
      const isRendered = () => track.sections.length > 0 && !track.sections.some(isLeft);
      return { phase: 'holding', view: () => isRendered() && track.view() };
    },
    stop: stopAll(
      listen(window, 'scroll', () => {
        if (!isReplaced()) y = track.view().y;
      }),
      listen(window, 'click', () => (clickedAt = track.view().y)),
      listen(window, 'click', onClick, {}),
      api ? listen(api, 'currententrychange', noteHash) : listen(window, 'popstate', noteHash),
      listen(window, 'midday:route', () => {
        if (api) routerHash = earlierHash;
      }),
      // Where the page has taken the API's name, the plain path hears nothing of it.
      api && api !== window.navigation ? listen(api, 'currententrychange', onEntry) : undefined,
    ),
  };
}
