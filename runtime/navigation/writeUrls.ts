import { stopAll, type Stop } from '../core/listen.ts';
import { isReachable, type View } from '../spy/view.ts';
import { emit } from '../events.ts';
import { spied } from '../spy/spied.ts';
import type { Track } from '../spy/track.ts';
import type { Address } from './address.ts';
import { beforeSubmit } from './beforeSubmit.ts';
import type { Echo } from './echo.ts';
import { hiddenId } from './hideLoadedEcho.ts';
import { createPace } from './pace.ts';
import { isUnderWay } from './step.ts';
import type { Trip } from './trip.ts';
import { hasLeftTop, visit } from './visit.ts';

/** A landing whose target is not there holds nothing up. */
const isBusy = ({ plan, course: { phase } }: Trip) =>
  (plan.kind === 'return' || isReachable(plan.find())) &&
  (isUnderWay(phase) || (phase !== 'strayed' && plan.isQuiet?.()));

const startsBefore = (section: Element, target: Element) =>
  section.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;

/** Keeps the URL on a track's current section, unless `isHeld`. */
export function writeUrls(
  track: Track,
  address: Address,
  echo: Echo,
  elementOf: (id: string) => Element | null,
  isHeld: () => unknown,
): { hideEcho(): void; stop: Stop } {
  const pace = createPace();
  /** The ids that we have wanted. They stay ours to replace even once their sections have gone. */
  const own = new Set(['']);
  let { href } = location;
  /** The URL that is waiting to be written. */
  let wanted = '';
  /** The track may wait for a part before it first tells, and a scroll meanwhile counts. */
  let lastY = window.scrollY;
  /** The reader need not wait for our script before they scroll. */
  const isBehind = visit.isUrlBehind ?? (hasLeftTop() && !address.read());
  /** A URL that another has set is left alone until the page moves. An echo that we took off is not. */
  let hasMoved = !!hiddenId() || isBehind;
  visit.isUrlBehind = false;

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
          track.sections.findLast(({ element }) => startsBefore(element, target))?.element)
    );
  }

  function read({ y }: View) {
    const { trip } = visit;
    hasMoved = y !== lastY || (hasMoved && href === location.href);
    ({ href } = location);
    lastY = y;
    const id = ((y >= 1 || spied.destination) && track.current?.id) || '';
    const isDue =
      !isHeld() &&
      track.sections[0] &&
      (hasMoved || trip?.course.hasArrived) &&
      !(trip && isBusy(trip));
    const url = address.urlOf(id);
    own.add(id);
    const next = isDue && url !== href && mayReplace(address.read()) ? url : '';
    if (next === wanted) return;
    wanted = next;
    if (!next) return pace();
    pace(() => {
      wanted = '';
      if (href !== location.href || !echo.write(id)) return;
      href = url;
      emit(document.documentElement, 'midday:route', { id: id || null, url });
    });
  }

  function hideEcho() {
    if (!echo.takeOff()) return;
    ({ href } = location);
    hasMoved = true;
  }

  /** A form with no action is sent to the page's URL. Ours comes back once the page moves. */
  function onSubmit() {
    if (echo.takeOff()) visit.trip?.stop();
    hasMoved = false;
    wanted = '';
    pace();
  }

  track.followers.push(read);
  return { hideEcho, stop: stopAll(beforeSubmit(onSubmit), pace) };
}
