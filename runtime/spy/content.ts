// Whether a header would cover what a target holds.
import { boxOf, styleOf } from '../core/geometry.ts';
import { shiftOf } from './pin.ts';

// What shows with no text.
const PICTURE = 'img,svg,video,canvas,iframe,object,embed';
const CONTROL = 'input,select,textarea,button';
/** Later children of a box are taken to lie lower than these. */
const FIRST_CHILDREN = 20;

const firstChildrenOf = (element: Element) => [...element.childNodes].slice(0, FIRST_CHILDREN);

/** A picture that is out of the flow, or lies in a box that is, is a backdrop. */
function hasContentAbove(node: Node, line: number, isInFlow = true): boolean {
  if (node instanceof Text) {
    const range = new Range();
    range.selectNode(node);
    const { top, height } = range.getBoundingClientRect();
    return !!node.data.trim() && height > 0 && top < line;
  }
  if (!(node instanceof Element)) return false;
  const { top, height } = boxOf(node);
  // What is yet to slide up into its place, or to grow, counts as being there.
  const { offsetHeight = 0, currentCSSZoom = 1 } = node as HTMLElement;
  const shrinkage = Math.max(0, Math.floor((offsetHeight * currentCSSZoom - height) / 2));
  const ownLine = line + Math.max(0, shiftOf(node) + shrinkage);
  // Text for screen readers is kept in a box of one pixel.
  if (top >= ownLine || height === 1) return false;
  const staysInFlow = isInFlow && styleOf(node).position !== 'absolute';
  if (node.matches(CONTROL)) return height > 0;
  if (node.matches(PICTURE)) return height > 0 && staysInFlow;
  return firstChildrenOf(node).some((child) => hasContentAbove(child, ownLine, staysInFlow));
}

const hasChildAbove = (element: Element, line: number) =>
  firstChildrenOf(element).some((child) => hasContentAbove(child, line));

/** Whether a target has content of its own, and none of that in its top `depth` pixels. */
const startsBelow = (target: Element, depth: number): boolean =>
  !target.matches(`${PICTURE},${CONTROL}`) &&
  !hasChildAbove(target, boxOf(target).top + depth) &&
  hasChildAbove(target, Infinity);

/** Whether a target that lands `offset` below the top shows all its content under a header that reaches to `cover`. */
export const isClearAt = (target: Element, offset: number, cover: number): boolean =>
  offset > cover - 1 || startsBelow(target, cover - offset);
