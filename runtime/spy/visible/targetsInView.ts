import { boxOf, type Span } from '../../core/geometry.ts';
import { choose } from '../choose.ts';
import { sectionHeightOf } from '../sectionHeight.ts';

/** Less than this of a section is a rounding of its edge. */
const SLIVER = 1;

const topOf = (target: Element) => boxOf(target).top;

/**
 * The targets whose sections lie in a band of the window. They are given in page order, each once.
 * Only those near the band are measured.
 */
export function targetsInView(targets: Element[], band: Span): Element[] {
  const reachesBand = (target: Element, index: number) =>
    topOf(target) + sectionHeightOf(target, targets[index + 1]) > band.top + SLIVER;
  const last = choose(targets, topOf, band.bottom - SLIVER, -1, 0);
  let above = last;
  while (above >= 0 && reachesBand(targets[above] as Element, above)) above--;
  // Of those before one that has left, only a section around it can still be there.
  const left = targets[above] ?? null;
  return targets.filter((target, index) =>
    index > above ? index <= last : target.contains(left) && reachesBand(target, index),
  );
}
