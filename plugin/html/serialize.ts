// Writes the markup that we generate. It holds nothing that would run, load or submit.
import { isControl, isCopied } from '../../runtime/wipe/copies/copyRules.ts';
import { isElement, type Element, type Leaf, type Node } from '../scan/markup.ts';
import { attributeToHtml, escapeHtml } from './escape.ts';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Their content is not markup, or is not shown. The browser fills in what a copy needs of it. */
const LEFT_EMPTY = /^(style|xmp|iframe|noembed|noframes|noscript|template)$/;
/** Not scripts, not `<plaintext>`, which has no end, and not the page's custom elements, which would run again. */
const IS_WRITTEN = /^(?!script$|plaintext$)(midday-)?[a-z][a-z\d]*$/i;

function attributesOf({ tagName, attrs }: Element, keepsStyle: boolean): string {
  let html = '';
  // JSX may give an attribute twice, and the last one counts.
  const values = new Map<string, string>();
  for (const { prefix, name, value } of attrs)
    values.set(prefix ? `${prefix}:${name}` : name, value);
  for (const [name, value] of values) {
    const isKept = isCopied(tagName, name) || (keepsStyle && name === 'style');
    if (/^[\w:.@-]+$/.test(name) && isKept) html += attributeToHtml(name, value);
  }
  return isControl(tagName) ? `${html} form=""` : html;
}

/** What follows an element's start tag. */
function contentOf({ tagName, childNodes }: Element, keepsStyle: boolean): string {
  if (VOID.test(tagName)) return '';
  let html = '';
  if (!LEFT_EMPTY.test(tagName))
    for (const child of childNodes) html += serialize(child, keepsStyle);
  return `${html}</${tagName}>`;
}

/** A `style` attribute is left out, for a script to set, unless it `keepsStyle`. */
export function serialize(node: Node, keepsStyle = false): string {
  // In a template, a brace that the author wrote as a reference must not come out as a tag.
  if (node.nodeName === '#text')
    return escapeHtml((node as Leaf).value ?? '').replaceAll('{', '&#123;');
  if (!isElement(node)) return '';
  return IS_WRITTEN.test(node.tagName)
    ? `<${node.tagName}${attributesOf(node, keepsStyle)}>${contentOf(node, keepsStyle)}`
    : '';
}
