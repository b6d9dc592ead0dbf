// For a landing or a return that does not simply arrive: the page's script takes the click, the header
// changes on the way, or a router jumps to the hash afterwards.
import { loop, type Write } from '../../core/loop.ts';
import { authoredOffsetOf, insetOf } from '../../core/scrollInsets.ts';
import type { View } from '../../core/view.ts';
import { scrollFirmly } from '../../navigation/scrollFirmly.ts';
import type { Sighting } from '../../navigation/step.ts';
import type { Trip } from '../../navigation/travel.ts';
import { decode } from '../../spy/fragment.ts';
import { mend, type Course } from './mend.ts';

interface Steering {
  course: Course;
  /** Whether the page's own script has had the scroll. */
  wasTaken: boolean;
}

/** A router's own offset is at most this share of the window's height. */
const ROUTERS_REACH = 0.25;

const steerings = new WeakMap<Trip, Steering>();

/** How far below the top a misled jump leaves the target. */
function misledOffsets(trip: Trip, view: View, element: Element, wasTaken: boolean): number[] {
  const authored = authoredOffsetOf(element, view) * view.zoom;
  const published =
    (insetOf(view.box, 'scrollPaddingTop') + insetOf(element, 'scrollMarginTop')) * view.zoom;
  // The browser may have set off before our offset was published.
  const early = trip.hasArrived || wasTaken ? [] : [authored];
  // Some routers read no CSS.
  if (trip.view) return [...early, published, ...(window.history.state ? [0] : [])];
  // Some scripts add the header's height to our offset.
  return [...early, 2 * published];
}

/** Gives the trip its next phase, and scrolls if it has to. */
export function steer(
  trip: Trip,
  seen: Sighting,
  view: View,
  element: Element | false,
  isLate: boolean,
): Write | undefined {
  const { phase, start: first = seen } = trip;
  const start = { ...first, y: trip.from ?? first.y };
  const time = window.performance.now();
  const known = steerings.get(trip);
  const wasTaken = !!known?.wasTaken || phase === 'taken';
  const before = known?.course ?? { phase, start, y: seen.y, movedAt: time, tries: 0 };
  const top = element ? view.topOf(element) : NaN;
  const below = top - seen.y;
  const isAt = (offset: number) =>
    Math.abs(seen.y - Math.max(0, Math.min(top - offset, seen.maxY))) < 2;
  // A router that has followed the link may read no CSS, or have an offset of its own.
  const isRouted = wasTaken && !!element && decode(location.hash.slice(1)) === element.id;
  const isMisled =
    (trip.wasLocked && seen.y < 1) ||
    (isRouted &&
      (isAt(0) ||
        (phase === 'taken' &&
          window.history.state &&
          below < ROUTERS_REACH * window.innerHeight &&
          below > 0))) ||
    (element && misledOffsets(trip, view, element, wasTaken).some(isAt));

  const [course, moves] =
    mend(
      { ...before, phase },
      {
        ...seen,
        time,
        isLate,
        // A return that is `sent` goes on wherever it has come to rest.
        isInView: trip.view ? phase === 'sent' : below > -2 && below < window.innerHeight,
        isMisled: !isLate && !!isMisled,
      },
    ) ?? [];
  if (!course) return trip.stop;
  steerings.set(trip, { course, wasTaken });
  trip.phase = course.phase;
  if (course.phase !== 'waiting') loop.schedule();
  if (!moves) return;
  return () => scrollFirmly(view, seen.goal, phase === 'strayed' ? 'instant' : trip.behavior);
}
