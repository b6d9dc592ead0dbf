import { DEFAULT_VARIANT, ELEMENT, SECTION, TARGET } from '../attributes.ts';
import { clamp, type Span } from '../core/geometry.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop, type Write } from '../core/loop.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { emit, type ActiveVariant } from '../events.ts';
import { addOns, type Part } from './addOns.ts';
import { nearbyOf } from './nearby.ts';
import { snapSpan } from './pixels.ts';
import { findSections } from './sections.ts';
import { sharesOf, stripsUnder, type Strip } from './strips.ts';
import { visibleParts } from './visibleParts.ts';

/** How far a gesture may take the page before we next run: from rest, and at most. */
const LEAST_REACH = 300;
const MOST_REACH = 1200;
/** At speed, the reach grows by the way that the page goes in this many frames. */
const FRAMES_AHEAD = 10;
/** After this many frames with no movement, we stop looking. */
const QUIET_FRAMES = 4;

export interface Frame {
  box: DOMRect;
  strips: Strip[];
  variants: ActiveVariant[];
  /** The span of the view whose content may be under the element before the next frame of ours. */
  reach: Span;
  /** The edges of strips that do not move with the scroll. */
  still: Set<number>;
  /** The strips of another span of the view. */
  stripsIn(span: Span): Strip[];
  /** The same, but cut along the outlines of shaped sections. */
  layersIn(span: Span): Strip[];
}

/** Shows strips: with copies of the element, or by clipping the author's own variants. */
export interface Painter {
  /** The variant shown where there is no section. */
  fallback?: string;
  /** Whether it can show a variant. Over any other, it shows the fallback. */
  has?(variant: string): boolean;
  measure?(): void;
  /** Gives a write only if something has to change. `look` measures a frame afresh. */
  read(frame: Frame, look: () => Frame): Write | false;
  stop: Stop;
}

export function wipe(element: HTMLElement, painter: Painter, name?: string): Stop {
  const { fallback = DEFAULT_VARIANT } = painter;
  let nearby = nearbyOf([]);
  let announced: string | undefined;
  let isPrinting = false;
  let seen = '';
  let quietFrames = 0;
  let lastY = windowScroller().scrollTop;
  let step = 0;
  let ahead = 0;

  function look(): Frame {
    const box = element.getBoundingClientRect();
    // Paper has no scroll position, and mostly no backgrounds.
    const sections = isPrinting
      ? []
      : [...(addOns.blocksUnder?.(element, box, loop.version) ?? []), ...nearby()];
    const still = new Set<number>();
    const y = windowScroller().scrollTop;
    const maxY = windowScroller().scrollHeight - windowScroller().clientHeight;
    // Safari reports positions beyond both ends while the page bounces.
    const bounce = clamp(y, 0, maxY) - y;

    const state = `${loop.version} ${y} ${box.top} ${box.bottom} ${sections.map((each) => each.box.top + each.box.bottom)}`;
    quietFrames = state === seen ? quietFrames + 1 : 0;
    seen = state;
    if (y !== lastY) {
      // One jump is no speed.
      ahead = clamp(y - lastY, Math.min(step, 0), Math.max(step, 0)) * FRAMES_AHEAD;
      step = y - lastY;
      lastY = y;
    }
    if (quietFrames < QUIET_FRAMES) loop.schedule();
    else ahead = step = 0;
    const reach = (way: number, room: number) =>
      clamp(room, 0, clamp(LEAST_REACH + way, LEAST_REACH, MOST_REACH));

    function partsIn(span: Span): Part[] {
      const parts = sections
        .filter(
          (each) => each.box.top < span.bottom + bounce && each.box.bottom > span.top + bounce,
        )
        .flatMap((section) => visibleParts(section, still));
      for (const part of parts) {
        if (painter.has?.(part.variant) === false) part.variant = fallback;
        if (bounce > 0 && part.top <= bounce) part.top = -Infinity;
      }
      return parts;
    }
    const stripsIn = (span: Span, parts = partsIn(span)) =>
      stripsUnder(snapSpan(span), addOns.counting?.(parts, box) ?? parts, fallback);
    const layersIn = (span: Span) =>
      addOns.layersUnder?.(snapSpan(span), partsIn(span), fallback, box) ?? stripsIn(span);

    const strips = stripsIn(box);
    return {
      box,
      strips,
      variants: sharesOf(strips),
      reach: { top: box.top - reach(-ahead, y), bottom: box.bottom + reach(ahead, maxY - y) },
      still,
      stripsIn,
      layersIn,
    };
  }

  addOns.wake = loop.move;
  return stopAll(
    loop.watch({
      attributes: [SECTION, TARGET, ELEMENT],
      measure() {
        painter.measure?.();
        nearby = nearbyOf(findSections(name ?? element.getAttribute(ELEMENT)?.trim() ?? ''));
      },
      read() {
        const frame = look();
        const { variants } = frame;
        const paint = painter.read(frame, look);
        const state = JSON.stringify(variants);
        if (!paint && state === announced) return;
        return () => {
          if (paint) paint();
          if (state === announced) return;
          announced = state;
          emit(element, 'midday:change', { variants });
        };
      },
    }),
    listen(window, 'beforeprint afterprint', ({ type }) => {
      isPrinting = type === 'beforeprint';
      loop.run();
    }),
    painter.stop,
  );
}
