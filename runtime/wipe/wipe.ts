import { DEFAULT_VARIANT, ELEMENT, SECTION, TARGET } from '../attributes.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop, type Rest, type Write } from '../core/loop.ts';
import { windowScroller } from '../core/windowScroller.ts';
import { emit, type ActiveVariant } from '../events.ts';
import { addOns } from './addOns.ts';
import { coastFrom, type Coast } from './coast.ts';
import { frameOf, type Frame } from './frame.ts';
import { motionMeter, type Motion } from './motion.ts';
import { nearbyOf } from './nearby.ts';
import { findSections } from './sections.ts';

/** Shows strips: with copies of the element, or by clipping the author's own variants. */
export interface Painter {
  /** The variant shown where there is no section. */
  fallback?: string;
  /** Whether it can show a variant. Over any other, it shows the fallback. */
  has?(variant: string): boolean;
  /** Whether it has nothing to do while edges only come nearer. */
  mayRest(frame: Frame): boolean;
  /** Whether the browser moves all edges within reach, so that it has nothing to do as they pass. */
  holdsEdges?(): boolean;
  measure?(): void;
  /** Gives a write only if something has to change. `look` measures a frame afresh. */
  read(frame: Frame, look: () => Frame): Write | false;
  stop: Stop;
}

export function wipe(element: HTMLElement, painter: Painter, name?: string): Stop {
  const { fallback = DEFAULT_VARIANT } = painter;
  const meter = motionMeter();
  let nearby = nearbyOf([]);
  let motion: Motion;
  let coast: Coast | undefined;
  let announced: string | undefined;
  let isPrinting = false;

  function look(): Frame {
    const box = element.getBoundingClientRect();
    const y = windowScroller().scrollTop;
    // Paper has no scroll position, and mostly no backgrounds.
    const sections = isPrinting
      ? []
      : [...(addOns.blocksUnder?.(element, box, loop.version) ?? []), ...nearby(y)];
    const places = new Map<Element, number>([[element, box.top + box.bottom]]);
    for (const section of sections) {
      if (painter.has?.(section.variant) === false) section.variant = fallback;
      places.set(section.element, section.box.top + section.box.bottom + 2 * y);
    }
    motion = meter(y, places);
    return frameOf(box, sections, fallback, y, motion);
  }

  function announce(variants: ActiveVariant[], paint?: Write | false): Write | undefined {
    const state = JSON.stringify(variants);
    if (!paint && state === announced) return;
    return () => {
      if (paint) paint();
      if (state === announced) return;
      announced = state;
      emit(element, 'midday:change', { variants });
    };
  }

  function read(rest: Rest, isWoken: boolean) {
    const y = windowScroller().scrollTop;
    let variants = isWoken && painter.holdsEdges?.() && coast?.variantsAt(y);
    let paint: Write | false | undefined;
    if (!variants) {
      const frame = look();
      ({ variants } = frame);
      paint = painter.read(frame, look);
      if (motion.isRestless) loop.schedule();
      const mayCoast = frame.isScrolledOnly && painter.mayRest(frame);
      coast = mayCoast ? coastFrom(element, frame, motion) : undefined;
    }
    coast?.restFrom(y, rest);
    return announce(variants, paint);
  }

  addOns.wake = loop.move;
  return stopAll(
    loop.watch({
      attributes: [SECTION, TARGET, ELEMENT],
      measure() {
        painter.measure?.();
        nearby = nearbyOf(findSections(name ?? element.getAttribute(ELEMENT)?.trim() ?? ''));
      },
      read,
    }),
    listen(window, 'beforeprint afterprint', ({ type }) => {
      isPrinting = type === 'beforeprint';
      loop.run();
    }),
    painter.stop,
  );
}
