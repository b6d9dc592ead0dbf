import { COPIES, COPY, ELEMENT, PENDING, VARIANT } from '../../runtime/attributes.ts';
import { MAX_BYTES } from '../limits.ts';
import { find, has, isElement, type Element, type Node } from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { variantFinder } from '../scan/variants.ts';
import { attributesToHtml } from './escape.ts';
import { attributesOf, contentOf, IS_WRITTEN } from './serialize.ts';
import { mayHoldServerTag } from './serverTags.ts';

const OURS = [VARIANT, COPY, PENDING, 'aria-hidden', 'inert'];

export function isHeadless(element: Element): boolean {
  return !!find(element.childNodes, (child) => has(child, VARIANT));
}

/** Whether the build knows all of an element: no component, expression or ref. */
function isPlain(node: Node): boolean {
  if (mayHoldServerTag(node)) return false;
  if (!isElement(node)) return node.nodeName !== '#expression';
  if (node.isComponent || node.hasUnknownParts) return false;
  return !node.attrs.some(({ isDynamic }) => isDynamic) && node.childNodes.every(isPlain);
}

/** A `<template>` with a copy of each element in each of its variants; empty if there are none. */
export function copiesTemplate(scan: Scan): string {
  const variantsOf = variantFinder(scan);
  let copies = '';
  for (const element of markedWith(scan, ELEMENT)) {
    const variants = variantsOf(element);
    // The browser makes any copy that is not here, so this only bounds the output.
    if (copies.length > MAX_BYTES) continue;
    if (!IS_WRITTEN.test(element.tagName) || isHeadless(element) || !isPlain(element)) continue;
    const start = `<${element.tagName}${attributesOf(element, OURS)}`;
    const content = contentOf(element);
    if (content.length * variants.length > MAX_BYTES) continue;
    for (const variant of variants) {
      const ours = { [VARIANT]: variant, [COPY]: '', 'aria-hidden': 'true', inert: '' };
      copies += `${start}${attributesToHtml(ours)}>${content}`;
    }
  }
  return copies && `<template ${COPIES}>${copies}</template>`;
}
