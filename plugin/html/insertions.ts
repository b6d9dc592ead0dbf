import MagicString from 'magic-string';
import { attributeToHtml } from './escape.ts';
import { isDynamic, valueOf, type Element } from '../scan/markup.ts';

/** The only kind of edit that we make to what an author wrote. */
export interface Insertion {
  offset: number;
  text: string;
}

/** Offsets in a page's text, from the first that is in it to the first that is not. */
export interface Range {
  start: number;
  end: number;
}

/** Adds an attribute right after the tag's name: the one place that is safe however it is quoted. */
export function insertAttribute(element: Element, name: string, value: string): Insertion[] {
  const start = element.sourceCodeLocation?.startTag?.startOffset;
  // The parser makes up some elements, such as an omitted <body>, and repeats others.
  if (start === undefined || valueOf(element, name) || isDynamic(element, name)) return [];
  element.attrs.unshift({ name, value });
  return [{ offset: start + 1 + element.tagName.length, text: attributeToHtml(name, value) }];
}

export function applyInsertions(source: string, insertions: readonly Insertion[]): string {
  if (!insertions.length) return source;
  const result = new MagicString(source);
  for (const { offset, text } of insertions.toSorted((a, b) => a.offset - b.offset)) {
    result.appendLeft(offset, text);
  }
  return result.toString();
}
