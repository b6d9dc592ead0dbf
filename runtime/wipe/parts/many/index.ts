// On a page of many sections, a change has only those near the view measured again.
import { SECTION } from '../../../attributes.ts';
import type { Change } from '../../../core/loop.ts';
import { measure, NEAR, type PlacedSection } from '../../nearby.ts';

/** Until a section has moved this far on the page, those beyond it cannot have come too near. */
const DRIFT = 500;

/** The measurements since which a section, or a box around one, has been restyled or scrolled. */
const touched = new WeakSet<PlacedSection[]>();
const watching = new WeakMap<PlacedSection[], { scrolled: number; watched: PlacedSection[] }>();

/** Above the part of the page that is near (-1), in it (0), or below it (1). */
function sideOf({ top, bottom }: PlacedSection, scrolled: number): number {
  // One that has no box may get it anywhere.
  if (top === bottom) return 0;
  return bottom < scrolled - NEAR ? -1 : top > scrolled + window.innerHeight + NEAR ? 1 : 0;
}

/** The sections that are near, and those next to them, which tell whether the rest has moved. */
function around(sections: PlacedSection[], scrolled: number): PlacedSection[] {
  const sides = sections.map((section) => sideOf(section, scrolled));
  return sections.filter(
    (_, at) => !sides[at] || sides[at] !== sides[at - 1] || sides[at] !== sides[at + 1],
  );
}

const holdsSection = (node: Node) =>
  !(node instanceof Element) || node.hasAttribute(SECTION) || node.querySelector(`[${SECTION}]`);

export function notice(measured: PlacedSection[] | undefined, node: Node, change: Change): void {
  if (measured && !touched.has(measured) && change === 'style' && holdsSection(node))
    touched.add(measured);
}

/**
 * The sections around the view as they lie now, given all as they lay before the window `scrolled`
 * this far. Nothing if all have to be measured again.
 */
export function remeasure(
  measured: PlacedSection[],
  scrolled: number,
): PlacedSection[] | undefined {
  if (touched.has(measured)) return;
  let known = watching.get(measured);
  if (known?.scrolled !== scrolled)
    watching.set(measured, (known = { scrolled, watched: around(measured, scrolled) }));
  const sections = [];
  for (const before of known.watched) {
    const now = measure(before.element);
    const drift = Math.max(
      Math.abs(now.top + scrolled - before.top),
      Math.abs(now.bottom + scrolled - before.bottom),
    );
    if (now.box.height && drift > DRIFT) return;
    sections.push(now);
  }
  return sections;
}
