// Which variant is where on the page.
import { ELEMENT, SECTION, TARGET } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { boxOf, styleOf } from '../../core/geometry.ts';
import { visibleSpans } from '../../wipe/covers/visibleSpans.ts';
import { isUnderNoBlock, scrollsWithPage } from '../../wipe/flow.ts';
import type { PlacedSection } from '../../wipe/nearby.ts';
import { FAR, snap } from '../../wipe/pixels.ts';
import { stripsUnder, type Strip } from '../../wipe/strips.ts';

/** The page, and room for a bounce past its top. */
const PAGE = { top: -FAR, bottom: 1e6 };

/** The sections that an element reacts to. */
export function sectionsFor(original: Element): HTMLElement[] {
  const name = original.getAttribute(ELEMENT)?.trim() as string;
  return findAll(`[${SECTION}]`).filter(
    (section) => section.getAttribute(TARGET)?.match(/\S+/g)?.includes(name) ?? true,
  );
}

function place(element: Element): PlacedSection {
  const box = boxOf(element);
  const isShown = styleOf(element).visibility === 'visible';
  const variant = (isShown && element.getAttribute(SECTION)?.trim()) || '';
  return { element, variant, box, top: box.top, bottom: box.bottom };
}

/** Splits the whole page into runs. */
export function runsAlong(sections: Element[]): Strip[] {
  const y = window.scrollY;
  const placed = sections.map(place).filter(({ variant }) => variant);
  const spans = (HAS.overlaps ? visibleSpans(placed) : placed).map(({ top, bottom, variant }) => ({
    top: top + y < 1 ? PAGE.top : snap(top + y),
    bottom: snap(bottom + y),
    variant,
  }));
  return stripsUnder(PAGE, spans);
}

/** Whether the sections near the view lie where their runs do, and will as the page scrolls. */
export const areInFlow = (sections: HTMLElement[]): boolean =>
  sections.every((section) => {
    const { top, bottom, height } = boxOf(section);
    const isNear = height > 0 && top < FAR && bottom > 0;
    return !isNear || (scrollsWithPage(section) && (HAS.overlaps || isUnderNoBlock(section)));
  });
