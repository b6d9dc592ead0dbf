import { inject, onBeforeUnmount, onMounted, provide, ref, type InjectionKey, type Ref } from 'vue';
import type { SectionRouterOptions } from '../../createSectionRouter.ts';
import { createSectionHub, globalHub, startRouter, type SectionHub } from '../sectionHub.ts';
import { elementOf, type RefValue } from './elementOf.ts';

const HUB: InjectionKey<SectionHub> = /* @__PURE__ */ Symbol('midday');

interface SectionRouting {
  activeSection: Ref<string | null>;
  scrollTo(id: string): void;
  isActive(id: string): boolean;
}

export function useSectionRouting(options: SectionRouterOptions = {}): SectionRouting {
  const activeSection = ref<string | null>(null);
  const hub = createSectionHub();
  let router: ReturnType<typeof startRouter> | undefined;
  provide(HUB, hub);
  onMounted(() => (router = startRouter(hub, options, (id) => (activeSection.value = id))));
  onBeforeUnmount(() => router?.stop());
  return {
    activeSection,
    scrollTo: (id) => router?.scrollTo(id),
    isActive: (id) => id === activeSection.value,
  };
}

/** A function ref that makes its element a section of the nearest router above. */
export function useSectionRef(
  id: string,
  { rootMargin }: { rootMargin?: string } = {},
): (value: RefValue) => void {
  const hub = inject(HUB, globalHub);
  let current: Element | null = null;
  // Vue calls a function ref on every update.
  return (value) => {
    const element = elementOf(value);
    if (element !== current) hub.set(id, (current = element), rootMargin);
  };
}
