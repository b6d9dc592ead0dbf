import { placementOf, viewOf, type Span, type View } from '../core/geometry.ts';
import type { Rest } from '../core/loop.ts';
import { page } from '../core/page.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { choose, DEFAULT_HYSTERESIS, thresholdsOf } from './choose.ts';
import { offsetOf, restingSpanOf } from './offset.ts';

export interface Target {
  id: string;
  element: Element;
  offset?: number;
}

export interface MeasuredTarget extends Required<Target>, Span {}

export interface TrackOptions {
  container?: Element | null;
  hysteresisMargin?: number;
  /** The scroll position at which a section becomes current, if not on reaching the offset. */
  arrivalOf?(target: MeasuredTarget, view: View): number;
}

/** Sections along one view, measured and in page order. */
export interface Track {
  view: View;
  targets: MeasuredTarget[];
  /** The current section, given the one that was current. */
  current(previous?: Element, rest?: Rest): MeasuredTarget | undefined;
}

function inPageOrder(a: MeasuredTarget, b: MeasuredTarget): number {
  const follows = () =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING;
  return a.top - b.top || (follows() ? -1 : 1);
}

/** Measures the targets in one view: the container, else the window if it has any, else the first's. */
export function measureTrack(candidates: readonly Target[], options: TrackOptions = {}): Track {
  const { container, arrivalOf, hysteresisMargin = DEFAULT_HYSTERESIS } = options;
  const views = candidates.map(({ element }) => placementOf(element).view);
  const view = container
    ? viewOf(container)
    : (views.find(({ isWindow }) => isWindow) ?? views[0] ?? viewOf(windowScroller()));

  const measured = new Map<Element, MeasuredTarget>();
  candidates.forEach(({ id, element, offset }, index) => {
    const belongs = container ? container.contains(element) : views[index] === view;
    if (!belongs || measured.has(element)) return;
    offset ??= offsetOf(element, view);
    measured.set(element, { id, element, offset, ...restingSpanOf(element, view) });
  });
  const targets = [...measured.values()].sort(inPageOrder);
  const indexes = new Map<Element | undefined, number>(
    targets.map(({ element }, index) => [element, index]),
  );
  const thresholds = thresholdsOf(
    targets.map((target) => arrivalOf?.(target, view) ?? target.top - target.offset),
    view.maxY,
  );

  return {
    view,
    targets,
    current(previous, rest) {
      const { journey } = page;
      // On the way somewhere, the answer is that of the destination.
      const isOnTheWay = journey?.steers && placementOf(journey.element).view === view;
      const y = isOnTheWay ? journey.y : view.y;
      const index =
        indexes.get(journey?.element) ??
        choose(thresholds, y, indexes.get(previous) ?? -1, hysteresisMargin);
      const from = Math.max(1, (thresholds[index] ?? 0) - hysteresisMargin);
      if (!journey) rest?.(y - from, y < 1 ? 0 : (thresholds[index + 1] ?? Infinity) - y - 1);
      return targets[index];
    },
  };
}
