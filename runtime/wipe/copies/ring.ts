import { styleOf } from '../../core/geometry.ts';
import { animationsIn } from '../animations.ts';

/** The browser's own focus ring is in no sheet, so a twin needs it as a style. */
export function ringOf(source: Element): string {
  if (!source.matches(':focus-visible')) return '';
  // Its end is wanted. The original is unseen, and the twin has a transition of its own.
  for (const each of animationsIn(source))
    if (each.transitionProperty?.includes('outline')) each.finish();
  const { outline, outlineOffset } = styleOf(source);
  return outline.includes('auto') ? `outline:${outline};outline-offset:${outlineOffset};` : '';
}
