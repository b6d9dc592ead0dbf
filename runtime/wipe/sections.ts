import { SECTION, TARGET } from '../attributes.ts';
import { findAll } from '../core/findAll.ts';

export interface Section {
  element: Element;
  variant: string;
}

/** The sections that an element of this name reacts to, in page order. */
export function findSections(name: string): Section[] {
  return findAll(`[${SECTION}]`).flatMap((element) => {
    const variant = element.getAttribute(SECTION)?.trim();
    const targets = element.getAttribute(TARGET)?.match(/\S+/g);
    return variant && (!targets || targets.includes(name)) ? { element, variant } : [];
  });
}
