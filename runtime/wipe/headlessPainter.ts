import { DEFAULT_VARIANT } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import { loop } from '../core/loop.ts';
import { styleWriter } from '../core/write.ts';
import { animationsIn, settle } from './settle.ts';
import { clipShowing, REACH } from './shapes.ts';
import type { Frame, Painter } from './wipe.ts';

function clipOf(variant: string, layer: DOMRect, { box, stripsIn }: Frame): string {
  const top = Math.min(box.top, layer.top);
  const bottom = Math.max(box.bottom, layer.bottom);
  const strips = stripsIn({ top, bottom });
  // A taller variant shows its extra height only as far as a strip reaches out of the element.
  const own: Span[] = strips.filter(
    (strip) => strip.variant === variant && strip.top < box.bottom && strip.bottom > box.top,
  );
  if (own.length && strips.length === 1) return 'none';
  // What hangs below a variant that shows, such as its dropdown, stays whole.
  if (own.length) own.push({ top: Math.round(bottom), bottom: bottom + REACH });
  return clipShowing(own, layer.top);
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
    fallback,
    measure: () => layers.forEach(({ element }) => loop.tracked.add(element)),
    has: (variant) => layers.some((layer) => layer.variant === variant),
    read(frame) {
      const changes = layers.flatMap((layer) => {
        const clip = clipOf(layer.variant, layer.element.getBoundingClientRect(), frame);
        return clip === layer.clip ? [] : { layer, clip };
      });
      if (!changes.length) return false;
      return () => {
        for (const { layer, clip } of changes) {
          // With `transition: all`, the clip would trail the boundary.
          const running = animationsIn(layer.element);
          layer.write((layer.clip = clip));
          settle(layer.element, running);
        }
      };
    },
    stop() {
      for (const { write } of layers) write();
    },
  };
}
