import { useEffect, useReducer, useState, type RefObject } from 'react';
import { stopAll, type Stop } from '../../../core/listen.ts';
import { createSpy, type Spy } from '../../createSpy.ts';
import type { SpyOptions } from '../../../spy/spyOptions.ts';
import type { ScrollState, SectionState } from '../../../spy/state.ts';
import { keyOf, useElementEffect, useLatest, withLatestCallbacks } from './hooks.ts';

type SectionRef = (element: Element | null) => void;

export interface ScrollSpyResult {
  activeId: string | null;
  activeIndex: number;
  /** Reading this, or `sections`, has the component render on every scrolled frame. */
  readonly scroll: ScrollState;
  readonly sections: Record<string, SectionState>;
  sectionProps(id: string): { id: string; ref: SectionRef };
  navProps(id: string): {
    onClick(event?: { preventDefault(): void }): void;
    'aria-current': 'location' | undefined;
    'data-active': boolean;
  };
  registerRef(id: string): SectionRef;
  scrollToSection(id: string): void;
}

const AT_REST: ScrollState = {
  y: 0,
  progress: 0,
  direction: null,
  velocity: 0,
  isScrolling: false,
  maxScroll: 0,
  viewportHeight: 0,
  offset: 0,
};

/** What outlives each spy: the registered elements, and functions that stay the same across renders. */
function createHandle() {
  const elements = new Map<string, Element | null>();
  const refs = new Map<string, SectionRef>();
  const handle = {
    spy: undefined as Spy | undefined,
    ids: [] as readonly string[],
    isStateRead: false,
    unsubscribe: undefined as Stop | undefined,
    observe(id: string) {
      if (handle.ids.includes(id)) handle.spy?.observe(id, elements.get(id));
    },
    registerRef(id: string): SectionRef {
      const ref =
        refs.get(id) ??
        ((element: Element | null) => {
          elements.set(id, element);
          handle.observe(id);
        });
      refs.set(id, ref);
      return ref;
    },
    scrollToSection: (id: string) => handle.spy?.scrollToSection(id),
  };
  return handle;
}

export function useScrollSpy(
  sectionIds: readonly string[],
  containerRef?: RefObject<Element | null> | null,
  options: SpyOptions = {},
): ScrollSpyResult {
  const [activeId, setActiveId] = useState<string | null>(null);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [handle] = useState(createHandle);
  const latest = useLatest(options);
  const getContainer = () => containerRef?.current ?? options.container;

  useElementEffect(
    useEffect,
    () => [getContainer()],
    keyOf([sectionIds, options]),
    () => {
      const spy = createSpy(sectionIds, {
        ...withLatestCallbacks(latest),
        container: getContainer(),
        onActiveChange(id, previousId) {
          setActiveId(id);
          latest.current.onActiveChange?.(id, previousId);
        },
      });
      Object.assign(handle, { spy, ids: sectionIds, unsubscribe: undefined });
      sectionIds.forEach(handle.observe);
      setActiveId(spy.activeId);
      return stopAll(spy.destroy, () => (handle.spy = undefined));
    },
  );

  useEffect(() => {
    if (!handle.isStateRead || handle.unsubscribe) return;
    handle.unsubscribe = handle.spy?.subscribe(render);
    render();
  });

  const { registerRef, scrollToSection } = handle;
  const readSpy = () => {
    handle.isStateRead = true;
    return handle.spy;
  };
  return {
    activeId,
    activeIndex: activeId === null ? -1 : sectionIds.indexOf(activeId),
    get scroll() {
      return readSpy()?.scroll ?? AT_REST;
    },
    get sections() {
      return readSpy()?.sections ?? {};
    },
    sectionProps: (id) => ({ id, ref: registerRef(id) }),
    navProps: (id) => ({
      onClick(event) {
        event?.preventDefault();
        scrollToSection(id);
      },
      'aria-current': id === activeId ? 'location' : undefined,
      'data-active': id === activeId,
    }),
    registerRef,
    scrollToSection,
  };
}
