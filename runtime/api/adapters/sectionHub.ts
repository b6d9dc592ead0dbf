import { stopAll } from '../../core/listen.ts';
import { createSectionRouter, type SectionRouterOptions } from '../createSectionRouter.ts';
import type { SectionRegistry } from '../../spy/registry.ts';

/** Keeps the sections that components register, for routers and spies that start and stop later. */
export function createSectionHub() {
  const sections = new Map<string, [Element, string | undefined]>();
  const registries = new Set<SectionRegistry>();
  return {
    set(id: string, element: Element | null, rootMargin?: string): void {
      if (element) sections.set(id, [element, rootMargin]);
      else sections.delete(id);
      for (const registry of registries) {
        if (element) registry.observe(id, element, rootMargin);
        else registry.unobserve(id);
      }
    },
    /** The result detaches it. */
    attach(registry: SectionRegistry): () => void {
      registries.add(registry);
      for (const [id, section] of sections) registry.observe(id, ...section);
      return () => void registries.delete(registry);
    },
  };
}

export type SectionHub = ReturnType<typeof createSectionHub>;

/** For sections that are not under any one router's component. */
export const globalHub = /* @__PURE__ */ createSectionHub();

/** Starts a router over a component's own sections and the global ones. */
export function startRouter(
  hub: SectionHub,
  options: SectionRouterOptions,
  onChange: (id: string | null) => void,
) {
  const router = createSectionRouter(options);
  const stops = [hub.attach(router), globalHub.attach(router), router.onActiveChange(onChange)];
  return { scrollTo: router.scrollTo, stop: stopAll(...stops, router.destroy) };
}
