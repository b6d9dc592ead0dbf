// The tree that is scanned. It is the shape of parse5's, and components are read into it too.
import type { Diagnostic, Place } from '../diagnostics.ts';

export interface Attribute {
  name: string;
  value: string;
  prefix?: string;
  /** An expression gives the value, so the build cannot know it. */
  isDynamic?: boolean;
}

export interface Location {
  startLine: number;
  startCol: number;
  startOffset: number;
  endOffset: number;
  /** Of a start tag. */
  attrs?: Record<string, Location>;
}

export interface Element {
  nodeName: string;
  tagName: string;
  attrs: Attribute[];
  childNodes: Node[];
  namespaceURI?: string;
  parentNode?: Node | null;
  /** Of a `<template>`. */
  content?: { childNodes: Node[] };
  sourceCodeLocation?: (Location & { startTag?: Location; endTag?: Location }) | null;
  /** In a component: its file. */
  file?: string;
  /** In a component: the same for all elements that are sure to be rendered together. */
  block?: object;
  isComponent?: boolean;
  /** It has spread attributes, raw HTML or a server-side tag. */
  hasUnknownParts?: boolean;
}

/** Text, a comment, or `#expression` for content that only running the component would give. */
export interface Leaf {
  nodeName: string;
  value?: string;
  sourceCodeLocation?: Location | null;
}

export type Node = Element | Leaf;

export const EXPRESSION: Leaf = { nodeName: '#expression' };
/** Where a component puts its children. */
export const SLOT: Leaf = { nodeName: '#expression' };

export function isElement(node: Node | null | undefined): node is Element {
  return !!node && node.nodeName[0] !== '#';
}

export function has(element: Element, name: string): boolean {
  return element.attrs.some((attribute) => attribute.name === name);
}

export function isDynamic(element: Element, name: string): boolean {
  return element.attrs.some((attribute) => attribute.name === name && attribute.isDynamic);
}

/** An attribute's value, if it is there and known. */
export function valueOf(element: Element, name: string): string | undefined {
  const attribute = element.attrs.find((candidate) => candidate.name === name);
  return attribute?.isDynamic ? undefined : attribute?.value;
}

export function wordsOf(element: Element, name: string): string[] {
  return valueOf(element, name)?.match(/\S+/g) ?? [];
}

export function placeOf(element: Element, attribute?: string): Place {
  const location = element.sourceCodeLocation;
  const { startLine = 1, startCol = 1 } = location?.attrs?.[attribute ?? ''] ?? location ?? {};
  return { ...(element.file && { file: element.file }), line: startLine, column: startCol };
}

export function warningAt(
  element: Element,
  attribute: string | undefined,
  message: string,
): Diagnostic {
  return { message, ...placeOf(element, attribute) };
}

/** The first element that passes a test, among these nodes and their descendants. */
export function find(nodes: Node[], test: (element: Element) => boolean): Element | undefined {
  for (const node of nodes) {
    const found = isElement(node) && (test(node) ? node : find(node.childNodes, test));
    if (found) return found;
  }
}
