// What makes the first paint right. Servers bundle this, so it imports nothing of Node's.
import { ELEMENT, PENDING, THEME, VARIANT } from '../../runtime/attributes.ts';
import { has, type Element } from '../scan/markup.ts';
import { openingOf } from '../scan/opening.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { firstVariantOf } from '../scan/variants.ts';
import { isHeadless } from './copies.ts';
import { writeFirstTheme } from './firstTheme.ts';
import { islandAround } from './hydration.ts';
import { insertAttribute, type Insertion } from './insertions.ts';
import type { Document } from './parse.ts';

/** Whether we write on this element. React's development build logs what it did not render. */
export function takesFirstVariant(element: Element, isDev?: boolean): boolean {
  const isHydrated = () => has(element, PENDING) || islandAround(element);
  const lacksSomething = !has(element, VARIANT) || has(element, THEME);
  return lacksSomething && !isHeadless(element) && !(isDev && isHydrated());
}

/**
 * All that is written on an element that opens in this variant, by the build and by a server alike.
 * It may insert anywhere in the start tag, before an ASCII character. A variant that the author
 * wrote wins. `source` is the text that the element's offsets count in.
 */
export function writeFirstVariant(element: Element, variant: string, source: string): Insertion[] {
  const written = has(element, VARIANT) ? [] : insertAttribute(element, VARIANT, variant);
  return [...written, ...writeFirstTheme(element, source)];
}

export function setFirstVariants(
  { roots, source }: Document,
  scan: Scan,
  isDev?: boolean,
): Insertion[] {
  const opening = openingOf(roots);
  return markedWith(scan, ELEMENT)
    .filter((element) => takesFirstVariant(element, isDev))
    .flatMap((element) => writeFirstVariant(element, firstVariantOf(element, opening), source));
}
