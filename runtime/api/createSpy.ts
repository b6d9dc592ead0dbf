import { SECTION } from '../attributes.ts';
import { cached } from '../core/cached.ts';
import { findAll } from '../core/findAll.ts';
import { stopAll } from '../core/listen.ts';
import { loop, refresh } from '../core/loop.ts';
import { manage } from '../core/manage.ts';
import { provide } from '../core/part.ts';
import { isReachable } from '../spy/view.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { behaviorFor, followLinks, type LinkOptions } from '../navigation/followLinks.ts';
import { navigate, scrollToElement } from '../navigation/navigate.ts';
import { usePanes } from '../spy/usePanes.ts';
import { visit } from '../navigation/visit.ts';
import { scrollerOf, viewIn, viewOf, type FramedView } from '../spy/panes/framedView.ts';
import { useLine } from '../spy/line/useLine.ts';
import { concernsSections } from '../spy/menus/concernsSections.ts';
import { markMore } from '../spy/menus/markMore.ts';
import { revealCurrent } from '../spy/menus/reveal.ts';
import { withoutHidden } from '../spy/menus/withoutHidden.ts';
import { sectionHeightOf } from '../spy/sectionHeight.ts';
import { currentIn, show } from '../spy/sideways/followStrip.ts';
import { slideAround } from '../spy/sideways/strip.ts';
import { goToSlide, isSlide } from '../spy/slides.ts';
import { startSpyAddOns } from '../start/spyAddOns.generated.ts';
import { pageProgress } from '../spy/progress/progress.ts';
import { createAnnouncer } from '../spy/announcer.ts';
import type { Layout } from '../spy/layout.ts';
import { linkedSectionsOf } from '../spy/links.ts';
import { createRegistry, type SectionConfig, type SectionRegistry } from '../spy/registry.ts';
import { bandOf } from '../spy/rootMargin.ts';
import { createSuccession } from '../spy/succession.ts';
import { spied } from '../spy/spied.ts';
import { spyNav } from '../spy/spyNav.ts';
import type { SpyOptions } from '../spy/spyOptions.ts';
import {
  sectionStateOf,
  visibleHeight,
  type ScrollState,
  type SectionState,
} from '../spy/state.ts';
import { watchTrack, type Section } from '../spy/track.ts';

type Menus = typeof import('../spy/parts/menus/index.ts');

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
  useLine(options.line);
  const registry = createRegistry(subject instanceof Element ? [] : (subject ?? []));
  const announcer = createAnnouncer(options);
  const { offsetRatio = 0, visibilityThreshold, offset = options.offsetTop } = options;
  const landing = { offset: options.offsetTop ?? offset, behavior: options.behavior };

  const { container } = options;
  const containerView = container ? () => viewIn({ scroller: container }) : undefined;

  const targetAfter = createSuccession(() => track.sections);
  const boundsOf = cached((element) => {
    const top = (containerView?.() ?? viewOf(element)).topOf(element);
    return { top, bottom: top + sectionHeightOf(element, targetAfter(element)) };
  });
  const viewNow = (): FramedView =>
    containerView?.() ?? viewOf(track.sections[0]?.element ?? document.documentElement);
  const heightOf = () => viewNow().height;
  const bandFor = ({ id }: Section) =>
    bandOf(registry.rootMarginOf(id) ?? options.rootMargin, heightOf());
  /** How far below its line a section becomes current. */
  const leadOf = (section: Section) => offsetRatio * heightOf() + bandFor(section).top;

  function findSections(): Section[] {
    const all = subject ? [] : findAll(`:is(section,[${SECTION}])[id]`);
    return [
      ...(nav ? linkedSectionsOf(nav) : []),
      ...registry.sections(),
      ...all.map((element) => ({ id: element.id, element })),
    ].filter(({ element }) => container?.contains(element) ?? true);
  }

  function arrivalOf(atLine: number, section: Section) {
    const arrival = atLine - leadOf(section);
    if (visibilityThreshold === undefined) return arrival;
    const { top, bottom } = boundsOf(section.element);
    const band = bandFor(section);
    const needed = Math.min(bottom - top, band.bottom - band.top);
    return Math.min(arrival, top + visibilityThreshold * needed - band.bottom);
  }

  function idsInView() {
    const seen = track.sections.filter((section) =>
      visibleHeight(boundsOf(section.element), bandFor(section), view.y),
    );
    return new Set(seen.map(({ id }) => id));
  }

  const layout = (): Layout => ({
    height: view.height,
    maxY: view.maxY,
    line: line(),
    sections: track.sections.map(({ id, element }) => ({ id, ...boundsOf(element) })),
  });

  function line() {
    const reference = track.current ?? track.sections[0];
    return reference ? track.lineOf(reference, view) + leadOf(reference) : (offset ?? 0);
  }

  function leftOf(element: Element) {
    if (options.offsetLeft === undefined) return;
    const scroller = scrollerOf(element);
    const isWindow = scroller === windowScroller();
    const edge = isWindow ? 0 : scroller.getBoundingClientRect().left + scroller.clientLeft;
    return scroller.scrollLeft + element.getBoundingClientRect().left - edge - options.offsetLeft;
  }

  const goesByStrip = (element: Element) => options.offsetLeft === undefined && isSlide(element);

  const takeClick: LinkOptions['onClick'] = (event, link, plan) => {
    const element = plan.find() as Element;
    const { onClickEach = (_, go) => go() } = options;
    const next = () =>
      goesByStrip(element)
        ? goToSlide(element, behaviorFor(plan.behavior))
        : navigate(element, link.hash, { ...plan, left: leftOf(element) });
    event.preventDefault();
    onClickEach(event, next, scrollerOf(element));
  };
  // The browser can neither wait for a hook, nor land sideways at an offset.
  const onClick = options.onClickEach || options.offsetLeft !== undefined ? takeClick : undefined;

  usePanes();
  provide('sideways', { currentIn, show, slideAround });
  if (nav) {
    provide('menus', { concernsSections, markMore, revealCurrent, withoutHidden } satisfies Menus);
    startSpyAddOns();
  }
  const track = watchTrack(findSections, {
    ...options,
    offset,
    arrivalOf,
    view: containerView,
  });
  let view = viewNow();
  const start = () =>
    stopAll(
      nav && spyNav(nav, track, options),
      nav && followLinks(nav, track, { ...landing, onClick }),
      loop.watch({
        attributes: [],
        read: () =>
          announcer.read((view = viewNow()).y, track.current?.id ?? null, idsInView, layout),
      }),
      track.stop,
      announcer.stop,
      () => spied.navs.size || visit.trip?.stop?.(),
    );
  const destroy = nav ? manage('spy', nav, start) : start();
  refresh();

  return {
    ...registry.api,
    get activeId() {
      return track.current?.id ?? null;
    },
    get activeIndex() {
      const ids = Array.isArray(subject) ? registry.ids() : track.sections.map(({ id }) => id);
      return track.current ? [...new Set(ids)].indexOf(track.current.id) : -1;
    },
    get scroll() {
      return {
        y: view.y,
        progress: pageProgress(view),
        ...announcer.motion.state(),
        maxScroll: Math.max(0, view.maxY),
        viewportHeight: view.height,
        offset: line(),
      };
    },
    get sections() {
      const { sections, current } = track;
      return Object.fromEntries(
        sections.map((section) => [
          section.id,
          sectionStateOf(boundsOf(section.element), bandFor(section), view, section === current),
        ]),
      );
    },
    subscribe(listener) {
      announcer.subscribers.add(listener);
      return () => void announcer.subscribers.delete(listener);
    },
    scrollToSection(id) {
      const element = registry.elementOf(id);
      if (!isReachable(element)) return;
      if (goesByStrip(element)) return goToSlide(element, behaviorFor(landing.behavior));
      scrollToElement(element, {
        offsetOf: (_, own) => track.offsetOf({ element, offset: landing.offset }, own),
        behavior: landing.behavior,
        left: leftOf(element),
        isQuiet: () => true,
      });
    },
    refresh,
    destroy,
  };
}
