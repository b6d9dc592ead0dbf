import { loop } from '../core/loop.ts';
import { elementNamed } from './links.ts';
import { registeredIds } from './registeredIds.ts';
import type { Section } from './track.ts';

export interface SectionConfig {
  id: string;
  /** In place of the general `rootMargin`, for this section. */
  rootMargin?: string;
}

export interface SectionRegistry {
  /** Adds a section. The element need not carry the id; with none, the id is looked up. */
  observe(id: string, element?: Element | null, rootMargin?: string): void;
  unobserve(id: string): void;
}

/** Sections named by a script, not by links. */
export function createRegistry(sections: readonly (string | SectionConfig)[]) {
  const entries = new Map<string, { element?: Element | null; rootMargin?: string }>(
    sections.map((section) =>
      typeof section === 'string' ? [section, {}] : [section.id, section],
    ),
  );
  for (const id of entries.keys()) registeredIds.add(id);
  const elementOf = (id: string) => entries.get(id)?.element ?? elementNamed(id);
  const api: SectionRegistry = {
    observe(id, element, rootMargin = entries.get(id)?.rootMargin) {
      entries.set(id, { element, rootMargin });
      registeredIds.add(id);
      loop.invalidate();
    },
    unobserve(id) {
      entries.delete(id);
      loop.invalidate();
    },
  };
  return {
    api,
    elementOf,
    ids: () => [...entries.keys()],
    rootMarginOf: (id: string) => entries.get(id)?.rootMargin,
    sections: (): Section[] =>
      [...entries.keys()].flatMap((id) => {
        const element = elementOf(id);
        return element ? { id, element } : [];
      }),
  };
}
