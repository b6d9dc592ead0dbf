import { COPY, VARIANT, WINDOW } from '../../attributes.ts';
import { addOns } from '../addOns.ts';
import { withoutMask } from '../mask.ts';
import { folds } from '../parts.ts';
import { ringOf } from './ring.ts';
import { followAttributes, tagFor } from './twin.ts';

/** A likeness of an element in one variant. */
export interface Copy {
  original: HTMLElement;
  variant: string;
  element: HTMLElement;
  /** Styles that it has and the original has not. */
  style: string;
  /** Also of the original's ancestors. */
  twinOf<Source extends Node>(source: Source): Source;
  /** Brings a node's twin up to date, with any children that are new to it, or with all. */
  follow(source: Node, isDeep?: boolean): void;
  followChildren(twin: Node, source: Node, isDeep?: boolean): void;
}

export function createCopy(original: HTMLElement, variant: string): Copy {
  const twins = new WeakMap<Node, Node>();
  /** The inline style that each twin was last given. */
  const styles = new WeakMap<Node, string>();
  const isAncestor = (source: Node) => source !== original && source.contains(original);

  function createTwin(source: Node): Node {
    if (!(source instanceof Element)) return source.cloneNode();
    // The prefix hides a twin from getElementsByTagName(), by which $('body').append() would find it.
    const prefix = isAncestor(source) ? 'midday:' : '';
    return document.createElementNS(source.namespaceURI, prefix + tagFor(source));
  }

  function twinOf<Source extends Node>(source: Source): Source {
    if (!twins.has(source)) twins.set(source, createTwin(source));
    return twins.get(source) as Source;
  }

  // A node keeps its twin, so that no twin takes on another's look by a transition.
  function followChildren(twin: Node, source: Node, isDeep?: boolean) {
    const before = [...twin.childNodes];
    const children = [...source.childNodes].map((child) => {
      const match = twinOf(child);
      if (isDeep || match.parentNode !== twin) follow(child, true);
      return match;
    });
    for (const child of before) if (!children.includes(child)) child.remove();
    children.forEach((child, index) => {
      if (twin.childNodes[index] !== child)
        twin.insertBefore(child, twin.childNodes[index] ?? null);
    });
  }

  function follow(node: Node, isDeep?: boolean) {
    const source = node as HTMLElement;
    const twin = twinOf(source);
    if (twin.nodeValue !== node.nodeValue) twin.nodeValue = node.nodeValue;
    if (!source.style) return;
    const isRoot = source === original;
    const isOuter = isAncestor(source);
    followAttributes(
      twin,
      source,
      isRoot ? { [VARIANT]: variant, [COPY]: '' } : isOuter ? { [WINDOW]: 'twin' } : {},
    );
    if (isRoot) addOns.dress?.(twin, original);
    // A twin that leaves out its source's children has a style for that.
    const emptyStyle = isOuter ? 'display:contents!important;' : folds(false)?.fold(copy, source);
    if (emptyStyle === undefined && !/^(script|style|video)$/.test(source.localName))
      followChildren(twin, source, isDeep);

    const { cssText } = source.style;
    const style =
      (isRoot ? withoutMask(cssText) + copy.style : cssText) + (emptyStyle ?? '') + ringOf(source);
    if (style !== (styles.get(twin) ?? '')) twin.style.cssText = style;
    styles.set(twin, style);
  }

  const element = twinOf(original);
  const copy: Copy = { original, variant, element, style: '', twinOf, follow, followChildren };
  return copy;
}
