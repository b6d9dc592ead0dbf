import { COPIES, COPY, ELEMENT, PENDING, VARIANT } from '../../runtime/attributes.ts';
import { isControl, isCopied } from '../../runtime/wipe/copyRules.ts';
import { MAX_BYTES } from '../limits.ts';
import { find, has, isElement, type Element, type Node } from '../scan/markup.ts';
import { markedWith, type Scan } from '../scan/scan.ts';
import { variantFinder } from '../scan/variants.ts';
import { attributesToHtml, escapeHtml } from './escape.ts';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Their content is not markup, or is not shown. The browser fills in what a copy needs of it. */
const LEFT_EMPTY = /^(style|xmp|iframe|noembed|noframes|noscript|template)$/;
/** Not scripts, not `<plaintext>`, which has no end, and not custom elements, which would run again. */
const IS_WRITTEN = /^(?!script$|plaintext$)[a-z][a-z\d]*$/i;
const OURS = [VARIANT, COPY, PENDING, 'aria-hidden', 'inert'];

export function isHeadless(element: Element): boolean {
  return !!find(element.childNodes, (child) => has(child, VARIANT));
}

/** Whether the build knows all of an element: no component, expression or ref. */
function isPlain(node: Node): boolean {
  if (!isElement(node)) return node.nodeName !== '#expression';
  if (node.isComponent || node.hasUnknownParts) return false;
  return !node.attrs.some(({ isDynamic }) => isDynamic) && node.childNodes.every(isPlain);
}

function attributesOf({ tagName, attrs }: Element, without: string[] = []): string {
  const kept = attrs
    .map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value] as const)
    .filter(
      ([name]) => /^[\w:.@-]+$/.test(name) && isCopied(tagName, name) && !without.includes(name),
    );
  return attributesToHtml(Object.fromEntries(kept)) + (isControl(tagName) ? ' form=""' : '');
}

function contentOf({ tagName, childNodes }: Element): string {
  if (VOID.test(tagName)) return '';
  return `${LEFT_EMPTY.test(tagName) ? '' : childNodes.map(serialize).join('')}</${tagName}>`;
}

function serialize(node: Node): string {
  if (!isElement(node)) return node.nodeName === '#text' ? escapeHtml(node.value ?? '') : '';
  return IS_WRITTEN.test(node.tagName)
    ? `<${node.tagName}${attributesOf(node)}>${contentOf(node)}`
    : '';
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
