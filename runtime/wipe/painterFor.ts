import { VARIANT } from '../attributes.ts';
import { windowPainter } from './windowPainter.ts';
import { headlessPainter } from './headlessPainter.ts';
import type { Painter } from './wipe.ts';

/** Variants that the author wrote inside an element select headless mode. */
export function painterFor(element: HTMLElement): Painter {
  const variants = [...element.querySelectorAll<HTMLElement>(`[${VARIANT}]`)].map(
    (layer): [string, HTMLElement] => [layer.getAttribute(VARIANT)?.trim() ?? '', layer],
  );
  return variants.length ? headlessPainter(variants) : windowPainter(element);
}
