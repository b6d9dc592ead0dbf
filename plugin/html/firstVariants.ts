import { ELEMENT, PENDING, VARIANT } from '../../runtime/attributes.ts';
import { has } from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { firstVariantFinder } from '../scan/variants.ts';
import { isHeadless } from './copies.ts';
import { islandAround } from './hydration.ts';
import { insertAttribute, type Insertion } from './insertions.ts';
import type { Document } from './parse.ts';

/** What makes the first paint right. Servers bundle this, so it imports nothing of Node's. */
export function setFirstVariants({ roots }: Document, scan: Scan, isDev?: boolean): Insertion[] {
  const firstVariantOf = firstVariantFinder(roots);
  return markedWith(scan, ELEMENT)
    .filter((element) => !has(element, VARIANT) && !isHeadless(element))
    .filter((element) => !(isDev && (has(element, PENDING) || islandAround(element))))
    .flatMap((element) => insertAttribute(element, VARIANT, firstVariantOf(element)));
}
