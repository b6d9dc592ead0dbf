import { attempt } from '../core/attempt.ts';
import { manage } from '../core/manage.ts';
import { isReachable } from '../spy/view.ts';
import { viewOf } from '../spy/panes/framedView.ts';
import { readSettings, type RoutingMode } from '../settings.ts';
import { createRegistry, type SectionConfig, type SectionRegistry } from '../spy/registry.ts';
import { useLine } from '../spy/line/useLine.ts';
import { bandOf } from '../spy/rootMargin.ts';
import { watchTrack } from '../spy/track.ts';
import { hashAddress } from '../navigation/address.ts';
import { navigate } from '../navigation/navigate.ts';
import { pathAddress } from '../navigation/pathAddress.ts';
import { route, routedSections } from '../navigation/route.ts';
import { usePanes } from '../spy/usePanes.ts';

export interface SectionRouterOptions {
  /** Default: none but those you `observe`; with none at all, the sections of the spied navs. */
  sections?: readonly (string | SectionConfig)[];
  /** Pixels below the top at which a section lands and becomes current. Default: from the page. */
  offset?: number;
  /** Where a section becomes current: pixels, or a share of the view such as `50%`. Default: the offset. */
  line?: number | string;
  /** Default: `hash`. */
  mode?: RoutingMode;
  /** Its top edge moves the line, as in `-20% 0px`. */
  rootMargin?: string;
  /** Default: smooth. Always instant under reduced motion. */
  scrollBehavior?: ScrollBehavior;
  /** Milliseconds that a deep link waits for its section. Default: 3000. */
  timeout?: number;
  /** Path mode: the real page's path. Default: from the build, else from the location. */
  page?: string;
}

export interface SectionRouter extends SectionRegistry {
  readonly activeSection: string | null;
  /** Goes to a section as a link would, adding a history entry. */
  scrollTo(id: string): void;
  /** The result unsubscribes. */
  onActiveChange(listener: (id: string | null) => void): () => void;
  destroy(): void;
}

/** Keeps the URL and the sections in step. It takes over from the router that markup started. */
export function createSectionRouter(options: SectionRouterOptions = {}): SectionRouter {
  const { offset, line, mode = 'hash', rootMargin, scrollBehavior: behavior, timeout } = options;
  if (mode !== 'hash' && mode !== 'path') {
    throw new TypeError(`midday: mode must be "hash" or "path", but is "${String(mode)}".`);
  }
  // Reports a bad margin to the caller, not from a later frame.
  bandOf(rootMargin, 0);
  useLine(line);
  const registry = createRegistry(options.sections ?? []);
  const listeners = new Set<(id: string | null) => void>();
  let activeSection: string | null = null;

  usePanes();
  manage('router', document.body, () => undefined);
  const settings = readSettings();
  const address =
    mode === 'path'
      ? pathAddress(
          { ...settings, page: options.page ?? settings.page },
          (id) => registry.ids().includes(id) || !!registry.elementOf(id),
        )
      : hashAddress;

  const track = watchTrack(() => (registry.ids().length ? registry.sections() : routedSections()), {
    offset,
    line,
    arrivalOf: (atLine, { id, element }) =>
      atLine - bandOf(registry.rootMarginOf(id) ?? rootMargin, viewOf(element).height).top,
  });
  function announce() {
    const id = (activeSection = track.current?.id ?? null);
    for (const listener of listeners) attempt(() => listener(id));
  }
  const destroy = route(track, address, registry.elementOf, { offset, behavior, timeout });
  track.followers.push(() =>
    activeSection === (track.current?.id ?? null) ? undefined : announce,
  );

  return {
    ...registry.api,
    get activeSection() {
      return activeSection;
    },
    scrollTo(id) {
      const element = registry.elementOf(id);
      if (!isReachable(element)) return;
      navigate(element, `#${encodeURI(id)}`, {
        offsetOf: (_, view) => track.offsetOf({ element }, view),
        behavior,
      });
    },
    onActiveChange(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    destroy,
  };
}
