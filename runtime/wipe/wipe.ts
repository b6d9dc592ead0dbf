import { DEFAULT_VARIANT, ELEMENT, SECTION, TARGET } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop, type Write } from '../core/loop.ts';
import { emit, type ActiveVariant } from '../events.ts';
import { HORIZON, nearbyOf } from './nearby.ts';
import { measureSections, sectionsIn, snap, type Section } from './sections.ts';
import { sharesOf, stripsUnder, type Strip } from './strips.ts';

export interface Frame {
  box: DOMRect;
  strips: Strip[];
  variants: ActiveVariant[];
  /** The strips of another span of the window. */
  stripsIn(span: Span): Strip[];
}

/** Shows strips: with copies of the element, or by clipping the author's own variants. */
export interface Painter {
  /** The variant shown where there is no section. */
  fallback?: string;
  /** Whether it can show a variant. Over any other, it shows the fallback. */
  has?(variant: string): boolean;
  measure?(): void;
  /** Gives a write only if something has to change. */
  read(frame: Frame): Write | false;
  stop: Stop;
}

export function wipe(element: HTMLElement, painter: Painter, name?: string): Stop {
  const { fallback = DEFAULT_VARIANT } = painter;
  let nearby = nearbyOf<Section>([]);
  let announced: string | undefined;
  let isPrinting = false;
  const clearance = { up: 0, down: 0 };

  // Paper has no scroll position, and mostly no backgrounds.
  const stripsIn = (span: Span) =>
    stripsUnder(
      { top: snap(span.top), bottom: snap(span.bottom) },
      isPrinting ? [] : sectionsIn(span, nearby(), clearance),
      fallback,
    );

  return stopAll(
    loop.watch({
      attributes: [SECTION, TARGET, ELEMENT],
      measure() {
        loop.tracked.add(element);
        painter.measure?.();
        const sections = measureSections(name ?? element.getAttribute(ELEMENT)?.trim() ?? '');
        for (const section of sections) {
          if (painter.has?.(section.variant) === false) section.variant = fallback;
        }
        nearby = nearbyOf(sections);
      },
      read(rest) {
        clearance.up = clearance.down = HORIZON;
        const box = element.getBoundingClientRect();
        const strips = stripsIn(box);
        const variants = sharesOf(strips);
        const paint = painter.read({ box, strips, variants, stripsIn });
        // Hidden, or slid out of the window, it may come back over other sections.
        if (strips.length === 1 && box.top >= 0) rest(clearance.up, clearance.down);
        let state = '';
        for (const { name: variant, progress } of variants) state += `${variant} ${progress},`;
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
