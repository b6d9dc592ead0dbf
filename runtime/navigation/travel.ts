import { listen, onReaderInput, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { part } from '../core/part.ts';
import { authoredOffsetOf, insetOf, setInset } from '../core/scrollInsets.ts';
import { isReachable, isUnknown, panes, viewOf, type View } from '../core/view.ts';
import { spied } from '../spy/spied.ts';
import { scrollFirmly } from './scrollFirmly.ts';
import { isNear, release, step, type Phase, type Sighting } from './step.ts';
import { startTimeout } from './timeout.ts';
import { visit } from './visit.ts';

const landing = /* @__PURE__ */ part('landing', () => import('../parts/landing/index.ts'));

export interface Plan {
  /** The element to land on. For a return, the one that the URL names. */
  find(): Element | null;
  offsetOf(element: Element, view: View): number;
  /** For a return: its view, once that is ready to be moved, and the position. */
  view?(): View | false;
  y?: number;
  /** Where the page was when the history entry changed. */
  from?: number;
  /** Whether the page was left under a scroll lock, so that the browser restores it to the top. */
  wasLocked?: unknown;
  /** For a click: how a page that fell short goes on, and the event until the page has taken it. */
  behavior?: ScrollBehavior;
  click?: Event;
  /** How long to wait for the element, or for the content. */
  timeout?: number;
  /** Whether the URL is left alone until the page moves on. */
  isQuiet?(): boolean;
}

export interface Trip extends Plan {
  phase: Phase;
  /** The first sighting, and whether the page has been at the goal since. */
  start?: Sighting;
  hasArrived?: boolean;
  stop?: Stop;
}

/** Sees the page to an element or an earlier position, in place of any trip that is under way. */
export function travel(trip: Trip): void {
  const isLate = startTimeout(trip.timeout);
  let last: Sighting | undefined;
  /** Whether a scroll has ended, or the browser does not say. */
  let hasEnded = !('onscrollend' in window);

  const offsetOf = (element: Element, view: View) =>
    view.snaps ? authoredOffsetOf(element, view) : trip.offsetOf(element, view);

  function read() {
    const found = trip.find();
    const element = isReachable(found) && !isUnknown(found) && found;
    const view = trip.view ? trip.view() : element && viewOf(element);
    if (isLate() && (!view || !last || trip.view)) letGo();
    if (visit.trip !== trip) return;
    // Where a router renders the page anew, the scroll position goes with the old content.
    if (!view) return void (last = undefined);

    const { maxY } = view;
    const within = (y: number) => Math.max(0, Math.min(y, maxY));
    const y = within(view.y);
    const top = element ? view.topOf(element) : NaN;
    const place = element ? within(top - offsetOf(element, view)) : NaN;
    const goal = within(trip.y ?? place);
    const isAtHash =
      element &&
      [place, top, top - authoredOffsetOf(element, view)].some((end) => isNear(y, within(end)));
    const seen = { y, maxY, goal, isUntouched: isAtHash || isNear(y, trip.from ?? 0) };
    const before = trip.phase;
    trip.start ??= seen;
    if (trip.click?.defaultPrevented) Object.assign(trip, { phase: 'taken', click: undefined });
    // A return that cuts a scroll short sets off at once, and is not there until that has stopped.
    const cutsShort = trip.view && before === 'sent';
    // Under smooth CSS, a return may find the browser on its way, to the goal or to the hash.
    const isReturning = trip.view && !trip.hasArrived;
    if (isReturning && isAtHash && before === 'strayed') trip.phase = 'due';
    const phase = cutsShort && !hasEnded ? before : step(trip.phase, last ?? seen, seen);
    if (!phase) return stop;

    const moves = (phase === 'holding' || (cutsShort && !last)) && !isNear(y, goal);
    last = moves ? { ...seen, y: goal } : seen;
    trip.phase = phase;
    const isOffCourse = phase === 'sent' ? hasEnded || trip.view : !isReturning;
    const isAmiss = isOffCourse || panes(false) || window.history.state;
    const write = moves
      ? () => scrollFirmly(view, goal)
      : !/holding|released/.test(phase) &&
        landing(isAmiss)?.steer(trip, seen, view, element, isLate());
    trip.hasArrived ||= trip.phase === 'holding';
    const isCurrent = trip.view ? isNear(last.y, place) : !/strayed|waiting/.test(trip.phase);
    spied.destination = isCurrent && element;
    if (trip.phase !== before) loop.schedule();
    return write;
  }

  function letGo() {
    const phase = release(trip.phase);
    if (phase) trip.phase = phase;
    else stop();
  }

  visit.trip?.stop?.();
  visit.trip = trip;
  const target = !trip.view && trip.find();
  if (target) {
    // The margin makes up what the scroller's padding lacks.
    const view = viewOf(target);
    // Browsers aim at where a pinned element shows, not at where it starts.
    const below = (offsetOf(target, view) + (view.carryOf?.(target) ?? 0)) / view.zoom;
    setInset(target, 'scrollMarginTop', below - insetOf(view.box, 'scrollPaddingTop'));
  }
  const stop = (trip.stop = stopAll(
    loop.watch({ attributes: ['id'], read }),
    listen(window, 'scrollend', () => {
      hasEnded = true;
      loop.schedule();
    }),
    onReaderInput(letGo),
    () => {
      if (target) setInset(target, 'scrollMarginTop');
      visit.trip = spied.destination = undefined;
      loop.schedule();
    },
  ));
}
