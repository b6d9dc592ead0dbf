// For a landing or a return that does not simply arrive: the page's script takes the click, the header
// changes on the way, or a router jumps to the hash afterwards.
import { loop, type Write } from '../../core/loop.ts';
import type { View } from '../../core/view.ts';
import { scrollFirmly } from '../../navigation/scrollFirmly.ts';
import type { Sighting } from '../../navigation/step.ts';
import type { Trip } from '../../navigation/travel.ts';
import { isMisled } from './isMisled.ts';
import { mend, type Course } from './mend.ts';

interface Steering {
  course: Course;
  /** Whether the page's own script has had the scroll. */
  wasTaken: boolean;
}

const steerings = new WeakMap<Trip, Steering>();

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
  const below = element ? view.topOf(element) - seen.y : NaN;

  const [course, moves] =
    mend(
      { ...before, phase },
      {
        ...seen,
        time,
        isLate,
        // A return that is `sent` goes on wherever it has come to rest.
        isInView: trip.view ? phase === 'sent' : below > -2 && below < window.innerHeight,
        isMisled: !isLate && isMisled(trip, seen, view, element, wasTaken),
      },
    ) ?? [];
  if (!course) return trip.stop;
  steerings.set(trip, { course, wasTaken });
  trip.phase = course.phase;
  if (course.phase !== 'waiting') loop.schedule();
  if (!moves) return;
  return () => scrollFirmly(view, seen.goal, phase === 'strayed' ? 'instant' : trip.behavior);
}
