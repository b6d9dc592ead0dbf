import { ELEMENT, SECTION, TARGET } from '../attributes.ts';
import { boxOf, type Span } from '../core/geometry.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop, type Rest, type Trial, type Watcher, type Write } from '../core/loop.ts';
import { emit, type ActiveVariant } from '../events.ts';
import { addOns } from './addOns.ts';
import { nearbyOf, type PlacedSection } from './nearby.ts';
import { snapSpan } from './pixels.ts';
import { sharesOf, stripsUnder, type Strip } from './strips.ts';

/** After this many frames in which nothing but the scroll has moved anything, we stop looking. */
const QUIET_FRAMES = 3;

/** What lies under an element and around it, now. */
export interface Frame {
  box: DOMRect;
  /** The window's scroll position. */
  y: number;
  sections: PlacedSection[];
  strips: Strip[];
  variants: ActiveVariant[];
  /** The strips of another span of the view. */
  stripsIn(span: Span): Strip[];
}

/** Shows strips: with copies of the element, or by clipping the author's own variants. */
export interface Painter {
  /** For one that cannot show every variant. */
  stripsUnder?: typeof stripsUnder;
  measure?(): void;
  notice?: Watcher['notice'];
  read(frame: Frame, rest: Rest): Trial;
  stop: Stop;
}

/** Says in each frame which variant is where, has a painter show that, and announces it. */
export function wipe(element: HTMLElement, painter: Painter, name?: string): Stop {
  let nearby: ReturnType<typeof nearbyOf> | undefined;
  let isPrinting: boolean;
  let announced: string;
  const places = new WeakMap<object, number>();
  let framesLeft = QUIET_FRAMES;

  /** Takes a number that scrolling alone does not change. */
  function note(owner: object, place: number) {
    if (Math.abs(place - (places.get(owner) ?? place)) > 0.1) framesLeft = QUIET_FRAMES;
    places.set(owner, place);
  }

  function announceAfter(paint: Write, variants: ActiveVariant[]): Write {
    return () => {
      paint();
      const state = JSON.stringify(variants);
      if (state === announced) return;
      announced = state;
      emit(element, 'midday:change', { variants });
    };
  }

  function read(rest: Rest): Trial {
    const box = boxOf(element);
    const y = window.scrollY;
    const named = nearby?.at(y) ?? [];

    // No event tells of each step of an animation.
    note(loop, loop.version);
    note(element, box.top + box.bottom);
    for (const section of named) note(section.element, section.box.top + y);
    if (framesLeft-- > 0) loop.schedule();

    // Paper has no scroll position, and mostly no backgrounds.
    const sections = isPrinting
      ? []
      : [...(addOns.blocksUnder?.(element, box, loop.version) ?? []), ...named];
    // Safari reports a position above the top while the page bounces.
    for (const section of sections) if (y < 0 && section.top <= -y) section.top = y;
    const stripsIn = (span: Span) =>
      (painter.stripsUnder ?? stripsUnder)(
        snapSpan(span),
        addOns.counting?.(sections, box) ?? sections,
      );
    const strips = stripsIn(box);
    const variants = sharesOf(strips);
    const trial = painter.read({ box, y, sections, strips, variants, stripsIn }, rest);
    return { run: () => announceAfter(trial.run(), variants) };
  }

  addOns.wake = loop.move;
  return stopAll(
    loop.watch({
      attributes: [SECTION, TARGET, ELEMENT],
      measure() {
        nearby = nearbyOf(name ?? element.getAttribute(ELEMENT)?.trim() ?? '');
        painter.measure?.();
      },
      notice(node, change) {
        nearby?.notice(node, change);
        painter.notice?.(node, change);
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
