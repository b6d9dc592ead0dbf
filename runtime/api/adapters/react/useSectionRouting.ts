import {
  createContext,
  createElement,
  useCallback,
  useContext,
  useEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import type { SectionRouterOptions } from '../../createSectionRouter.ts';
import { createSectionHub, globalHub, startRouter } from '../sectionHub.ts';
import { keyOf, useLatest } from './hooks.ts';

const HubContext = /* @__PURE__ */ createContext(globalHub);

interface SectionRouting {
  activeSection: string | null;
  scrollTo(id: string): void;
  isActive(id: string): boolean;
  /** Keeps the `useSectionRef` calls under it to this router. */
  Provider: ComponentType<{ children?: ReactNode }>;
}

export function useSectionRouting(options: SectionRouterOptions = {}): SectionRouting {
  const [activeSection, setActiveSection] = useState<string | null>(null);
  const [{ hub, Provider }] = useState(() => {
    const value = createSectionHub();
    const Scope = ({ children }: { children?: ReactNode }) =>
      createElement(HubContext.Provider, { value }, children);
    return { hub: value, Provider: Scope };
  });
  const router = useRef<ReturnType<typeof startRouter>>(undefined);
  const latest = useLatest(options);
  const key = keyOf(options);

  useEffect(() => {
    router.current = startRouter(hub, latest.current, setActiveSection);
    return router.current.stop;
  }, [hub, latest, key]);

  return {
    activeSection,
    scrollTo: useCallback((id) => router.current?.scrollTo(id), []),
    isActive: useCallback((id) => id === activeSection, [activeSection]),
    Provider,
  };
}

/** A ref that makes its element a section, whether or not it has the id. */
export function useSectionRef(
  id: string,
  { rootMargin }: { rootMargin?: string } = {},
): (element: Element | null) => void {
  const hub = useContext(HubContext);
  return useCallback((element) => hub.set(id, element, rootMargin), [hub, id, rootMargin]);
}
