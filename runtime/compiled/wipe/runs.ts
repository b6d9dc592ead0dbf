// Which variant is where on the page.
import { ELEMENT, SECTION, TARGET } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { boxOf, styleOf } from '../../core/geometry.ts';
import { visibleSpans } from '../../wipe/covers/visibleSpans.ts';
import { isInFlow } from '../../wipe/flow.ts';
import { FAR, snap, zoomOf } from '../../wipe/pixels.ts';
import { stripsUnder, type Strip } from '../../wipe/strips.ts';
import { handOver } from '../frames.ts';

/** The page, and room for a bounce past its top. */
const PAGE = { top: -FAR, bottom: 1e6 };

/** Whether a box and all around it are in the flow and not zoomed, so that it scrolls as a window does. */
const flows = (box: Element | null): boolean =>
  !box ||
  (/static|relative/.test(styleOf(box).position) && zoomOf(box) === 1 && flows(box.parentElement));

/** Splits the whole page into runs, as this element sees it. */
export function runsFor(original: Element): Strip[] {
  const y = window.scrollY;
  const name = original.getAttribute(ELEMENT)?.trim() as string;
  const own = boxOf(original);
  const sections = findAll<HTMLElement>(`[${SECTION}]`).flatMap((element) => {
    const variant = element.getAttribute(SECTION)?.trim();
    const isFor = element.getAttribute(TARGET)?.match(/\S+/g)?.includes(name) ?? true;
    if (!variant || !isFor || styleOf(element).visibility !== 'visible') return [];
    const box = boxOf(element);
    // A script, or a sheet that the build could not read, may have laid it over or under another.
    // Further down, that may be where it waits to be revealed.
    const isUnder = box.top < own.bottom && own.top < box.bottom;
    const mayBeHidden = !HAS.overlaps && isUnder && !isInFlow(element);
    if (box.height && (mayBeHidden || !flows(element))) handOver();
    return { element, variant, box, top: box.top, bottom: box.bottom };
  });
  const spans = (HAS.overlaps ? visibleSpans(sections) : sections).map((section) => ({
    ...section,
    top: section.top + y < 1 ? PAGE.top : snap(section.top + y),
    bottom: snap(section.bottom + y),
  }));
  return stripsUnder(PAGE, spans);
}
