import type { Stop } from '../core/listen.ts';
import { isReachable, type View } from '../core/view.ts';
import { emit } from '../events.ts';
import { FOLLOWING } from '../spy/offset.ts';
import { spied } from '../spy/spied.ts';
import type { Track } from '../spy/track.ts';
import { withoutHash, type Address } from './address.ts';
import { createPace } from './pace.ts';
import type { Trip } from './travel.ts';
import { visit } from './visit.ts';
import { writeQuietly } from './writeQuietly.ts';

/** A landing whose target is not there holds nothing up. */
const isBusy = ({ phase, isQuiet, view, find }: Trip) =>
  (view || isReachable(find())) &&
  (/due|sent|taken/.test(phase) || (phase !== 'strayed' && isQuiet?.()));

/** Keeps the URL on a track's current section, unless `isHeld`. Gives `hideEcho`, and the stop. */
export function writeUrls(
  track: Track,
  address: Address,
  elementOf: (id: string) => Element | null,
  isHeld: () => unknown,
): [hideEcho: () => void, stop: Stop] {
  const pace = createPace();
  /** The ids that we have wanted. They stay ours to replace even once their sections have gone. */
  const own = new Set(['']);
  let { href } = location;
  /** The URL that is waiting to be written. */
  let wanted = '';
  let lastY: number | undefined;
  /** A URL that another has set is left alone until the page moves. */
  let hasMoved = false;

  const isSection = (named: string) => track.sections.some(({ id }) => id === named);

  /** A tab's or a footnote's hash stays while the reader is in the section that holds its target. */
  function mayReplace(named: string) {
    const target = elementOf(named);
    return (
      own.has(named) ||
      isSection(named) ||
      (isReachable(target) &&
        target !== spied.destination &&
        track.current?.element !==
          track.sections.findLast(
            ({ element }) => element.compareDocumentPosition(target) & FOLLOWING,
          )?.element)
    );
  }

  function read({ y }: View) {
    const { trip } = visit;
    hasMoved = y !== (lastY ?? y) || (hasMoved && href === location.href);
    ({ href } = location);
    lastY = y;
    const id = ((y >= 1 || spied.destination) && track.current?.id) || '';
    const isDue =
      !isHeld() && track.sections[0] && (hasMoved || trip?.hasArrived) && !(trip && isBusy(trip));
    const url = address.urlOf(id);
    own.add(id);
    const next = isDue && url !== href && mayReplace(address.read()) ? url : '';
    if (next === wanted) return;
    if (!(wanted = next)) return pace();
    pace(() => {
      if (href !== location.href || !writeQuietly('replaceState', url)) return;
      href = url;
      wanted = '';
      emit(document.documentElement, 'midday:route', { id: id || null, url });
    });
  }

  function hideEcho() {
    if (!location.hash || spied.destination || !isSection(address.read())) return;
    writeQuietly('replaceState', (href = withoutHash(location)));
    hasMoved = true;
  }

  track.followers.push(read);
  return [hideEcho, pace];
}
