import { DEFAULT_VARIANT } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import { styleWriter } from '../core/write.ts';
import { changeAtOnce } from './animations.ts';
import { FAR, px, zoomOf } from './pixels.ts';
import { stripsUnder } from './strips.ts';
import type { Frame, Painter } from './wipe.ts';

/** A `clip-path` that shows only these spans of an element whose top edge is at `origin`. */
function clipShowing(spans: readonly Span[], origin: number, zoom: number): string {
  const left = `-${FAR}px`;
  const right = `calc(100% + ${FAR}px)`;
  const corners = spans.map(({ top, bottom }) => {
    const from = px(top - origin, zoom);
    const to = px(bottom - origin, zoom);
    return `${left} ${from},${right} ${from},${right} ${to},${left} ${to}`;
  });
  return `polygon(${corners.join() || '0 0'})`;
}

function clipOf(variant: string, element: Element, { box, stripsIn }: Frame): string {
  const layer = element.getBoundingClientRect();
  const top = Math.min(box.top, layer.top);
  const bottom = Math.max(box.bottom, layer.bottom);
  const strips = stripsIn({ top, bottom });
  // A taller variant shows its extra height only as far as a strip reaches out of the element.
  const own: Span[] = strips.filter(
    (strip) => strip.variant === variant && strip.top < box.bottom && strip.bottom > box.top,
  );
  if (own.length && strips.length === 1) return 'none';
  // What hangs below a variant that shows, such as its dropdown, stays whole.
  if (own.length) own.push({ top: Math.round(bottom), bottom: bottom + FAR });
  return clipShowing(own, layer.top, zoomOf(element));
}

/** Clips the author's own variants, and touches nothing else. */
export function headlessPainter(
  variants: [string, HTMLElement][],
  fallback = DEFAULT_VARIANT,
): Painter {
  const layers = variants.map(([variant, element]) => ({
    variant,
    element,
    write: styleWriter(element, 'clip-path'),
    clip: '',
  }));
  return {
    // Over a section whose variant the author did not write, the fallback shows.
    stripsUnder: (span, sections) =>
      stripsUnder(span, [
        { ...span, variant: fallback },
        ...sections.map((section) =>
          layers.some(({ variant }) => variant === section.variant)
            ? section
            : { ...section, variant: fallback },
        ),
      ]),
    read(frame) {
      const changes = layers.flatMap((layer) => {
        const clip = clipOf(layer.variant, layer.element, frame);
        return clip === layer.clip ? [] : { layer, clip };
      });
      const write = () => {
        for (const { layer, clip } of changes) {
          // With `transition: all`, the clip would trail the boundary.
          changeAtOnce(layer.element, () => layer.write((layer.clip = clip)));
        }
      };
      return { run: () => write };
    },
    stop() {
      for (const { write } of layers) write();
    },
  };
}
