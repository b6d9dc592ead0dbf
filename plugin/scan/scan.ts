import * as names from '../../runtime/attributes.ts';
import { Refusal } from '../diagnostics.ts';
import { MAX_DEPTH } from '../limits.ts';
import { has, isElement, placeOf, type Element, type Node } from './markup.ts';
import { otherSpyOn, type OtherSpy } from './otherSpies.ts';

/** An element with an id, which a link may make a section. */
export interface Anchor {
  id: string;
  element: Element;
  parent?: Anchor;
  /** Itself if it is a heading, else the first one in it. */
  heading?: Element;
}

export interface Link {
  element: Element;
  href: string;
  isSpied: boolean;
}

/** What one walk over a page finds. Every list is in page order. */
export interface Scan {
  /** The elements that carry each of our attributes, or a name close to one. AUTO counts as ELEMENT too. */
  marked: Map<string, Element[]>;
  /** The same, inside `<template>`s, which a script may put in the page later. */
  dormant: Set<string>;
  anchors: Anchor[];
  /** The first anchor with each id. */
  ids: Map<string, Anchor>;
  /** Those of `<a name>`. */
  legacyNames: Set<string>;
  /** Links that have a hash. */
  links: Link[];
  /** Those of the content: not in a nav or a dialog, and not hidden. */
  headings: Element[];
  otherSpies: OtherSpy[];
  hasAuthoredVariants: boolean;
  /** Some markup comes from spread attributes, raw HTML or a server-side tag. */
  hasUnknownParts: boolean;
  /** In components: some id, or some spied link, comes from an expression. */
  hasUnknownIds: boolean;
  hasUnknownLinks: boolean;
}

interface Context {
  anchor?: Anchor;
  isSpied: boolean;
  isInElement: boolean;
  isAside: boolean;
}

export function tooDeep(element: Element): Refusal {
  return new Refusal(
    `Elements are nested more than ${MAX_DEPTH.toLocaleString('en')} deep, which is the limit. Look for tags that are never closed.`,
    placeOf(element),
  );
}

export const HEADINGS = new Set(['h1', 'h2', 'h3', 'h4', 'h5', 'h6']);

/** Loose enough to catch "data-miday-section" and "midday-section". */
export const LIKE_OURS = /^(data-?)?m[id]{1,4}-?d?ay/;

export function markedWith(scan: Scan, attribute: string): Element[] {
  return scan.marked.get(attribute) ?? [];
}

export function scanMarkup(roots: Node[]): Scan {
  const scan: Scan = {
    marked: new Map(),
    dormant: new Set(),
    anchors: [],
    ids: new Map(),
    legacyNames: new Set(),
    links: [],
    headings: [],
    otherSpies: [],
    hasAuthoredVariants: false,
    hasUnknownParts: false,
    hasUnknownIds: false,
    hasUnknownLinks: false,
  };

  function visitAttributes(element: Element, context: Context, outer: Context) {
    for (const { name, value, isDynamic } of element.attrs) {
      if (name === 'id') {
        scan.hasUnknownIds ||= !!isDynamic;
        if (!value) continue;
        const anchor = { id: value, element, parent: context.anchor, heading: undefined };
        scan.anchors.push(anchor);
        if (!scan.ids.has(value)) scan.ids.set(value, anchor);
        context.anchor = anchor;
      } else if (name === 'href' && (element.tagName === 'a' || element.isComponent)) {
        scan.hasUnknownLinks ||= !!(isDynamic && context.isSpied);
        if (value.includes('#')) {
          scan.links.push({ element, href: value, isSpied: context.isSpied });
        }
      } else if (name === 'name' && element.tagName === 'a') {
        scan.legacyNames.add(value);
      } else if (name === 'hidden' || (name === 'role' && /^(alert)?dialog$/.test(value))) {
        context.isAside = true;
      } else if (LIKE_OURS.test(name)) {
        visitMark(element, name, context, outer);
      }
    }
  }

  function visitMark(element: Element, name: string, context: Context, outer: Context) {
    const elements = markedWith(scan, name);
    scan.marked.set(name, elements);
    elements.push(element);
    if (name === names.AUTO && !has(element, names.ELEMENT))
      visitMark(element, names.ELEMENT, context, outer);
    scan.hasAuthoredVariants ||= outer.isInElement && name === names.VARIANT;
    context.isInElement ||= name === names.ELEMENT;
    context.isSpied ||= name === names.ELEMENT || name === names.SPY || name === names.TOC;
  }

  function visit(node: Node, outer: Context, depth: number) {
    if (!isElement(node)) {
      scan.hasUnknownLinks ||= outer.isSpied && node.nodeName === '#expression';
      return;
    }
    // <html> and <body> do not count.
    if (depth >= MAX_DEPTH + 2) throw tooDeep(node);
    const { tagName } = node;
    const { anchor, isSpied, isInElement } = outer;
    const isAside = outer.isAside || tagName === 'nav' || tagName === 'dialog';
    const context = { anchor, isSpied, isInElement, isAside };
    visitAttributes(node, context, outer);
    const otherSpy = otherSpyOn(node);
    if (otherSpy) scan.otherSpies.push(otherSpy);
    if (node.hasUnknownParts) scan.hasUnknownParts = scan.hasUnknownIds = true;
    if (context.isSpied && (node.isComponent || node.hasUnknownParts)) scan.hasUnknownLinks = true;

    if (HEADINGS.has(tagName)) {
      if (!context.isAside && !context.isSpied) scan.headings.push(node);
      for (let each = context.anchor; each && !each.heading; each = each.parent)
        each.heading = node;
    }
    if (node.content && !has(node, names.COPIES)) visitDormant(node.content.childNodes);
    for (const child of node.childNodes) visit(child, context, depth + 1);
  }

  function visitDormant(nodes: Node[]) {
    for (const node of nodes.filter(isElement)) {
      for (const { name } of node.attrs) if (LIKE_OURS.test(name)) scan.dormant.add(name);
      if (has(node, names.AUTO)) scan.dormant.add(names.ELEMENT);
      visitDormant(node.content?.childNodes ?? node.childNodes);
    }
  }

  for (const root of roots) visit(root, { isSpied: false, isInElement: false, isAside: false }, 0);
  return scan;
}
