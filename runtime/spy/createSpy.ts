import { SECTION } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';
import { placementOf, type View } from '../core/geometry.ts';
import { stopAll } from '../core/listen.ts';
import { loop, refresh } from '../core/loop.ts';
import { manage } from '../core/manage.ts';
import { page } from '../core/page.ts';
import { pageProgress } from '../progress/progress.ts';
import { createAnnouncer } from './announcer.ts';
import { isReachable, travelOptionsOf } from './links.ts';
import { createRegistry, type SectionConfig, type SectionRegistry } from './registry.ts';
import { bandOf } from './rootMargin.ts';
import { spyNav, targetsOf } from './spyNav.ts';
import type { SpyOptions } from './spyOptions.ts';
import { sectionStateOf, visibleHeight, type ScrollState, type SectionState } from './state.ts';
import { measureTrack, type MeasuredTarget, type TrackOptions } from './track.ts';
import { navigate, travel, type TravelOptions } from './travel.ts';

export interface Spy extends SectionRegistry {
  readonly activeId: string | null;
  /** Among the ids you gave, or else in page order. -1 if none is current. */
  readonly activeIndex: number;
  readonly scroll: ScrollState;
  readonly sections: Record<string, SectionState>;
  /** Calls back whenever any of the above may have changed. The result unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Scrolls to a section and leaves the URL alone. */
  scrollToSection(id: string): void;
  refresh(): void;
  destroy(): void;
}

/** Follows the sections that a nav links to, and marks its links; or a list of ids; or all sections with one. */
export function createSpy(
  subject?: Element | readonly (string | SectionConfig)[],
  options: SpyOptions = {},
): Spy {
  const nav = subject instanceof Element ? subject : undefined;
  if (!nav && subject !== undefined && !Array.isArray(subject)) {
    throw new TypeError(`midday: createSpy() takes a nav or a list of ids, but got ${subject}.`);
  }
  // Reports a bad margin to the caller, not from a later frame.
  bandOf(options.rootMargin, 0);
  const registry = createRegistry(subject instanceof Element ? [] : (subject ?? []));
  const announcer = createAnnouncer(options);
  const { offsetRatio = 0, visibilityThreshold, offset = options.offsetTop } = options;

  const bandFor = (id: string, { height }: View) =>
    bandOf(registry.rootMarginOf(id) ?? options.rootMargin, height);
  const lineOf = (target: MeasuredTarget, view: View) =>
    target.offset + offsetRatio * view.height + bandFor(target.id, view).top;
  const trackOptions: TrackOptions = {
    container: options.container,
    hysteresisMargin: options.hysteresisMargin,
    arrivalOf(target, view) {
      const atLine = target.top - lineOf(target, view);
      if (visibilityThreshold === undefined) return atLine;
      const band = bandFor(target.id, view);
      const needed = Math.min(target.bottom - target.top, band.bottom - band.top);
      return Math.min(atLine, target.top + visibilityThreshold * needed - band.bottom);
    },
  };
  const candidates = () => [
    ...(nav ? targetsOf(nav, { offset }) : []),
    ...registry.targets(offset),
    ...(subject ? [] : findAll(`:is(section,[${SECTION}])[id]`))
      .filter(isReachable)
      .map((element) => ({ id: element.id, element, offset })),
  ];

  let track = measureTrack([], trackOptions);
  let current: MeasuredTarget | undefined;
  let isMeasured = false;

  function idsInView() {
    const { view, targets } = track;
    const seen = targets.filter((target) =>
      visibleHeight(target, bandFor(target.id, view), view.y),
    );
    return new Set(seen.map(({ id }) => id));
  }

  function travelOptionsTo(element: Element): TravelOptions {
    const { scroller, isWindow } = placementOf(element).view;
    const edge = isWindow ? 0 : scroller.getBoundingClientRect().left + scroller.clientLeft;
    const left = scroller.scrollLeft + element.getBoundingClientRect().left - edge;
    return {
      offset: options.offsetTop ?? offset,
      behavior: options.behavior,
      left: options.offsetLeft === undefined ? undefined : left - options.offsetLeft,
    };
  }

  function onClick(event: MouseEvent, link: HTMLAnchorElement, element: Element) {
    const next = () => {
      const own = travelOptionsTo(element);
      navigate(element, link.hash, { ...own, ...travelOptionsOf(link, own) });
    };
    if (options.onClickEach) options.onClickEach(event, next, placementOf(element).view.scroller);
    else next();
  }

  const start = () =>
    stopAll(
      nav && spyNav(nav, { ...options, offset, onClick, measureTrack: () => measure() }),
      loop.watch({
        attributes: ['id'],
        measure: nav ? undefined : measure,
        read() {
          current = track.current(current?.element);
          const wasMeasured = isMeasured;
          isMeasured = false;
          return () =>
            announcer.announce(track.view.y, current?.id ?? null, wasMeasured, idsInView);
        },
      }),
      announcer.stop,
      () => page.navs.size || page.journey?.end(),
    );
  function measure() {
    isMeasured = true;
    return (track = measureTrack(candidates(), trackOptions));
  }
  const destroy = nav ? manage('spy', nav, start) : start();
  refresh();

  return {
    ...registry.api,
    get activeId() {
      return current?.id ?? null;
    },
    get activeIndex() {
      const ids = Array.isArray(subject) ? registry.ids() : track.targets.map(({ id }) => id);
      return current ? ids.indexOf(current.id) : -1;
    },
    get scroll() {
      const { view, targets } = track;
      const reference = current ?? targets[0];
      return {
        y: view.y,
        progress: pageProgress(view),
        ...announcer.motion.state(),
        maxScroll: Math.max(0, view.maxY),
        viewportHeight: view.height,
        offset: reference ? lineOf(reference, view) : (offset ?? 0),
      };
    },
    get sections() {
      const { view, targets } = track;
      return Object.fromEntries(
        targets.map((target) => [
          target.id,
          sectionStateOf(target, bandFor(target.id, view), view, target === current),
        ]),
      );
    },
    subscribe(listener) {
      announcer.subscribers.add(listener);
      return () => void announcer.subscribers.delete(listener);
    },
    scrollToSection(id) {
      const element = registry.elementOf(id);
      if (isReachable(element)) travel(element, travelOptionsTo(element));
    },
    refresh,
    destroy,
  };
}
