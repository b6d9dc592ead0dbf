// Finds what an earlier run added to a page, so that the page can be planned as its author left it.
import * as names from '../../runtime/attributes.ts';
import { has, isElement, valueOf, type Element, type Node } from '../scan/markup.ts';
import { attributeToHtml, escapeHtml } from './escape.ts';
import { joinedTheme } from './firstTheme.ts';
import type { Insertion, Range } from './insertions.ts';
import type { Document } from './parse.ts';

const { ANCHOR, COPIES, FALLBACK, GENERATED, MANIFEST, SCRIPT, SETTINGS, WINDOWS } = names;
const OF_OUR_ELEMENTS = [COPIES, FALLBACK, GENERATED, MANIFEST, SCRIPT, SETTINGS, WINDOWS];

/** Stands before a variant of the author's that could be taken for one of ours. */
const KEPT = 'data-midday-kept';

const afterNameOf = ({ sourceCodeLocation, tagName }: Element) =>
  (sourceCodeLocation?.startOffset ?? 0) + 1 + tagName.length;

/** We write a first variant right after the tag's name, and in one spelling. */
function leadingVariantOf(element: Element, source: string): Range | undefined {
  const isWiped = has(element, names.ELEMENT) || has(element, names.AUTO);
  const start = afterNameOf(element);
  const written = attributeToHtml(names.VARIANT, valueOf(element, names.VARIANT) ?? '');
  if (isWiped && source.startsWith(written, start)) return { start, end: start + written.length };
}

/** Marks the variants that a later run is not to take away. */
export function keepVariants(elements: Element[], source: string): Insertion[] {
  return elements
    .filter((element) => leadingVariantOf(element, source))
    .map((element) => ({ offset: afterNameOf(element), text: ` ${KEPT}` }));
}

/** The reverse of `writeFirstTheme`. */
function themeOf(element: Element, source: string): Range[] {
  const name = valueOf(element, names.THEME) ?? '';
  const theme = valueOf(element, names.THEMED);
  const places = element.sourceCodeLocation?.attrs ?? {};
  const [held, mark, own] = [places[name], places[names.THEMED], places[names.OWN]];
  if (!theme || !held || !mark) return [];
  const ofMark = { start: mark.startOffset, end: mark.endOffset + 1 };
  const afterName = held.startOffset + name.length;
  if (own) return [ofMark, { start: afterName, end: own.startOffset + names.OWN.length }];
  const value = source.slice(afterName, held.endOffset);
  if (value === `="${escapeHtml(theme)}"`) {
    const isOurs = held.endOffset + 1 === mark.startOffset;
    const start = isOurs ? held.startOffset : afterName;
    return [ofMark, { start, end: isOurs ? mark.startOffset : held.endOffset }];
  }
  const [opening = '', quote] = /^\s*=\s*(["']?)/.exec(value) ?? [];
  const joined = joinedTheme(theme, quote);
  const start = afterName + opening.length;
  return source.startsWith(joined, start) ? [ofMark, { start, end: start + joined.length }] : [];
}

function attributesOf(element: Element, source: string): Range[] {
  const marks = [ANCHOR, KEPT].flatMap((name) => element.sourceCodeLocation?.attrs?.[name] ?? []);
  return [
    ...marks.map(({ startOffset, endOffset }) => ({ start: startOffset - 1, end: endOffset })),
    leadingVariantOf(element, source) ?? [],
    ...themeOf(element, source),
  ].flat();
}

export interface Additions {
  ranges: Range[];
  /** The URLs of our scripts. */
  scripts: string[];
}

/**
 * The ids of headings stay, since people link to them. So do end tags and the marks of hydration,
 * which would be written again just as they are.
 */
export function additionsIn({ source, roots }: Document): Additions {
  const found: Additions = { ranges: [], scripts: [] };
  function visit(nodes: Node[]) {
    for (const node of nodes.filter(isElement)) {
      const { startTag, endTag } = node.sourceCodeLocation ?? {};
      if (startTag && OF_OUR_ELEMENTS.some((name) => has(node, name))) {
        found.ranges.push({ start: startTag.startOffset, end: (endTag ?? startTag).endOffset });
        if (has(node, SCRIPT)) found.scripts.push(valueOf(node, 'src') ?? '');
      } else {
        if (startTag) found.ranges.push(...attributesOf(node, source));
        visit(node.childNodes);
      }
    }
  }
  visit(roots);
  return found;
}
