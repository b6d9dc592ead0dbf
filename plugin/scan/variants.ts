import {
  AUTO,
  DEFAULT_VARIANT,
  ELEMENT,
  SECTION,
  TARGET,
  THEME,
} from '../../runtime/attributes.ts';
import { autoVariants } from '../../runtime/wipe/auto/names.ts';
import { Refusal } from '../diagnostics.ts';
import { MAX_VARIANTS } from '../limits.ts';
import { has, placeOf, valueOf, wordsOf, type Element } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';

const nameOf = (element: Element) => valueOf(element, ELEMENT)?.trim() ?? '';
const variantOf = (section: Element) => valueOf(section, SECTION)?.trim();

/** What an element wears over light and over dark content, whether a section names those or not. */
export function autoVariantsOf(element: Element): string[] {
  return has(element, AUTO) ? Object.values(autoVariants(valueOf(element, AUTO))) : [];
}

/** Gives the variants that an element can show, `default` first. */
export function variantFinder(scan: Scan): (element: Element) => string[] {
  /** By target; null stands for the sections that every element reacts to. */
  const byTarget = new Map<string | null, Set<string>>();
  for (const section of markedWith(scan, SECTION)) {
    const variant = variantOf(section);
    const targets = wordsOf(section, TARGET);
    if (!variant) continue;
    for (const target of targets.length ? targets : [null]) {
      byTarget.set(target, (byTarget.get(target) ?? new Set<string>()).add(variant));
    }
  }
  return (element) => {
    const named = byTarget.get(nameOf(element)) ?? [];
    const variants = new Set([DEFAULT_VARIANT, ...(byTarget.get(null) ?? []), ...named]);
    if (variants.size - 1 > MAX_VARIANTS) {
      throw new Refusal(
        `This element has ${variants.size - 1} variants, and the limit is ${MAX_VARIANTS}. Let sections that look alike share a name.`,
        placeOf(element, ELEMENT),
      );
    }
    return [...new Set([...variants, ...autoVariantsOf(element)])];
  };
}

/** The variant that an element starts in, given the elements around the first thing in the page. */
export function firstVariantOf(element: Element, opening: readonly Element[]): string {
  const section = opening.findLast((candidate) => {
    const targets = wordsOf(candidate, TARGET);
    return variantOf(candidate) && (!targets.length || targets.includes(nameOf(element)));
  });
  if (section) return variantOf(section) as string;
  // A page most likely opens in the site's own theme, which a themed element inherits in `default`.
  return has(element, THEME) ? DEFAULT_VARIANT : autoVariants(valueOf(element, AUTO)).light;
}
