import { clamp } from '../core/geometry.ts';
import { listen, onReaderInput, stopAll } from '../core/listen.ts';
import { loop, type Write } from '../core/loop.ts';
import { carryOf, isPinned } from '../spy/pin.ts';
import { authoredOffsetOf, insetOf, renewInset, setInset } from '../spy/scrollInsets.ts';
import { spied } from '../spy/spied.ts';
import { closest, isReachable, isUnknown, snaps, viewOf, type View } from '../spy/view.ts';
import { isAtHash } from './isAtHash.ts';
import { isMisled } from './isMisled.ts';
import { DRIFTING_FRAMES, isSmooth, scrollFirmly } from './scrollFirmly.ts';
import { hasLanded, isNear, step, type News } from './step.ts';
import { startClock, startTimeout } from './timeout.ts';
import type { Plan, Target, Trip } from './trip.ts';
import { visit } from './visit.ts';

function afterFrames(count: number, callback: () => void): void {
  requestAnimationFrame(count > 1 ? () => afterFrames(count - 1, callback) : callback);
}

/** How far below the top of its view a target lands. */
export const landingOffsetOf = (target: Pick<Target, 'offsetOf'>, element: Element, view: View) =>
  snaps(view)
    ? authoredOffsetOf(element, view)
    : target.offsetOf(element, { ...view, isForLanding: true });

/** Sees the page to an element or an earlier position, in place of any trip that is under way. */
export function travel(plan: Plan): void {
  const { kind, phase, from } = plan;
  const isLate = startTimeout(plan.timeout);
  const clock = startClock();
  let hasScrollEnded = false;
  let mayDrift = false;
  /** The element that has our margin. */
  let aimedAt: Element | null = null;
  let { version } = loop;

  const withdraw = () => aimedAt && setInset(aimedAt, 'scrollMarginTop');

  /** Gives the target the margin that makes up what the scroller's padding lacks. */
  function aim() {
    const target = kind === 'return' ? null : plan.find();
    if (target !== aimedAt) withdraw();
    aimedAt = target;
    if (!aimedAt) return;
    renewInset(aimedAt, 'scrollMarginTop');
    const view = viewOf(aimedAt);
    // Browsers aim at where a pinned element shows, not at where it starts.
    const pinned = closest(aimedAt, isPinned);
    const carry = pinned && view.box.contains(pinned.parentElement) ? carryOf(pinned) : 0;
    const below = (landingOffsetOf(plan, aimedAt, view) + carry) / view.zoom;
    setInset(aimedAt, 'scrollMarginTop', below - insetOf(view.box, 'scrollPaddingTop'));
  }

  /** Takes one step. Gives the stop if that was the last. */
  function tell(news: News): Write | undefined {
    const course = step(trip.course, news);
    if (!course) return trip.stop;
    trip.course = course;
  }

  function read() {
    const found = plan.find();
    const element = isReachable(found) && !isUnknown(found) && found;
    const view = plan.kind === 'return' ? plan.view() : element && viewOf(element);
    if (!view) return tell(isLate() ? 'absentTooLong' : 'absent');
    const { maxY, wrapper } = view;
    // The browser's jump to a hash scrolls a library's wrapper, which the reader could not undo.
    if (wrapper?.scrollTop) {
      loop.schedule();
      return () => (wrapper.scrollTop = 0);
    }

    const y = clamp(view.y, 0, maxY);
    const top = element ? view.topOf(element) : NaN;
    const place = element ? clamp(top - landingOffsetOf(plan, element, view), 0, maxY) : NaN;
    const goal = clamp(plan.kind === 'return' ? (plan.y ?? place) : place, 0, maxY);
    // To a browser, a URL with no hash leads to the top, and we take ours off an entry that a click leaves.
    const isHashed =
      (y < 1 && !location.hash) || (element && (isNear(y, place) || isAtHash(element, view)));
    const before = trip.course;
    const stop = tell({
      y,
      maxY,
      goal,
      end: element ? top + element.clientHeight : undefined,
      time: clock(),
      isUntouched: isHashed || isNear(y, from ?? 0),
      isAtHash: isHashed,
      isInView: top - y > -2 && top - y < window.innerHeight,
      isMisled: !isLate() && isMisled(trip, view, element),
      isPrevented: plan.kind === 'click' && plan.event?.defaultPrevented,
      hasScrollEnded,
      mayDrift,
      isLate: isLate(),
    });
    if (stop) return stop;

    const { phase, move } = trip.course;
    const isCurrent =
      kind === 'return'
        ? isNear(move ? goal : y, place)
        : phase !== 'strayed' && phase !== 'waiting';
    spied.destination = isCurrent && element;
    const isStale = version !== loop.version && phase !== 'released';
    ({ version } = loop);
    // A transition tells of its start and its end only, so a goal that moves is watched.
    const hasGoalMoved = !!before.last && Math.abs(goal - before.last.goal) > 0;
    const isChanging = isStale || phase !== before.phase || hasGoalMoved;
    if (isChanging || !(hasLanded(phase) || phase === 'waiting')) loop.schedule();
    // The second look at an arrival comes before anything but this frame's listeners can scroll.
    if (kind === 'click' && phase === 'sent' && isNear(y, goal)) {
      requestAnimationFrame(() => loop.run());
    }
    const needsAim = isStale && !isLate();
    const isArrival = phase === 'holding' && !before.hasArrived;
    // Chromium restores a position but not what is snapped to, and goes back to that at the next layout.
    const scrolls = move || (isArrival && kind === 'return' && snaps(view));
    if (!needsAim && !scrolls) return;
    return () => {
      if (needsAim) aim();
      if (!scrolls) return;
      hasScrollEnded = false;
      // Under smooth CSS, the browser may have set off for the hash with nothing to show for it yet.
      if (isArrival && isSmooth(view)) {
        mayDrift = true;
        afterFrames(DRIFTING_FRAMES, () => (mayDrift = false));
      }
      scrollFirmly(view, goal, move === 'glide' && kind === 'click' ? plan.behavior : 'instant');
    };
  }

  visit.trip?.stop();
  aim();
  const trip: Trip = {
    plan,
    course: { kind, phase, from },
    stop: stopAll(
      loop.watch({ attributes: ['id'], read }),
      listen(window, 'scroll scrollend', ({ type }) => (hasScrollEnded = type === 'scrollend')),
      // The author may have a margin for `:target`.
      listen(window, 'hashchange', loop.move),
      onReaderInput(() => tell('touched')?.()),
      () => {
        withdraw();
        visit.trip = spied.destination = undefined;
        loop.schedule();
      },
    ),
  };
  visit.trip = trip;
}
