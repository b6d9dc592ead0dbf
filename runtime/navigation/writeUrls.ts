import { stopAll, type Stop } from '../core/listen.ts';
import { isReachable } from '../core/placement.ts';
import { shared } from '../core/shared.ts';
import { emit } from '../events.ts';
import { spied } from '../spy/spied.ts';
import type { Section, Track } from '../spy/track.ts';
import type { Address } from './address.ts';
import { createPace } from './pace.ts';
import { startTimeout } from './timeout.ts';
import { visit } from './visit.ts';
import { writeQuietly } from './writeQuietly.ts';

/** Keeps the URL on a track's current section. */
export function writeUrls(
  track: Track,
  address: Address,
  elementOf: (id: string) => Element | null,
): Stop {
  const writes = shared('history', createPace);
  /** The ids that we have wanted. They stay ours to replace even once their sections have gone. */
  const own = new Set(['']);
  /** The id that the URL should name. Until the page moves it is unknown, and the URL left alone. */
  let wanted: string | undefined;
  let { href } = location;
  let page = address.page();
  let hasNavigated = false;
  let hasMoved = false;
  let lastY: number | undefined;
  let lastSections: Section[] = [];
  /** Whether a section is of the route that was left, which shows until a router has rendered the next. */
  let isLeftOver: ((section: Section) => boolean) | undefined;

  function write(id: string) {
    own.add(id);
    writes.run(() => {
      const named = address.read();
      const url = address.urlOf(id);
      const isOurs = own.has(named) || isReachable(elementOf(named));
      if (!isOurs || href !== location.href || href === url) return;
      try {
        writeQuietly('replaceState', url);
      } catch {
        // Over the browser's limit, or in a sandbox. The next section tries again.
        return;
      }
      ({ href } = location);
      emit(document.documentElement, 'midday:route', { id: id || null, url });
    });
  }

  /** What was wanted of the last URL does not hold for one that another has set. */
  function onNavigation() {
    writes.cancel();
    ({ href } = location);
    wanted = undefined;
    hasMoved = false;
    hasNavigated = true;
    visit.routerHash = location.hash;
    if (page === address.page()) return;
    page = address.page();
    const left = lastSections;
    const isLate = startTimeout();
    isLeftOver = ({ id, element }) =>
      !isLate() && left.some((section) => section.id === id && section.element === element);
  }

  function read() {
    const { view, current, sections } = track;
    if (href !== location.href) onNavigation();
    const before = wanted;
    hasMoved ||= view.y !== (lastY ?? view.y);
    lastY = view.y;
    lastSections = sections;
    if (current && isLeftOver?.(current)) {
      wanted = undefined;
    } else if (visit.landing) {
      // A deep link keeps its URL, and a footnote its hash, until the reader moves on.
      const isNamed = hasNavigated && current?.element === spied.destination?.element;
      wanted = isNamed && current?.id === address.read() ? current.id : undefined;
    } else if (hasMoved && sections.length) {
      wanted = current && view.y >= 1 ? current.id : '';
    }
    const id = wanted;
    return id !== before && (id === undefined ? writes.cancel : () => write(id));
  }

  visit.routerHash = location.hash;
  return stopAll(track.watch(read), writes.cancel);
}
