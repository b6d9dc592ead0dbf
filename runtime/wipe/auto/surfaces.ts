import { SHAPE } from '../../attributes.ts';
import { boxOf, styleOf, type Span } from '../../core/geometry.ts';
import type { Surface } from './light.ts';
import { NOT_CONTENT } from './paint.ts';

/** Blocks this near the element are judged. */
export const HORIZON = 1600;
/** Of the element's width. A wider block counts by its share, so that a row of tiles adds up. */
const LEAST_SHARE = 0.2;
/** A block with more than this share is a band across the page, however low it is. */
export const FULL_SHARE = 0.9;
/** Boxes in the flow are painted over a negative `z-index`, and under all else that is positioned. */
const IN_FLOW = -0.5;
/** A shaped section is named, and paints nothing outside its outline. */
const PASSED_OVER = `${NOT_CONTENT},[${SHAPE}]`;

export interface PlacedSurface extends Surface {
  /** Of the element's width. */
  share: number;
  /** With that of all around it. */
  opacity: number;
  /** The elements around it that hide what sticks out of them. */
  frames: Element[];
}

/** The part of a span that these frames let show. It may end before it begins. */
export function framed(span: Span, frames: Element[]): Span {
  const spans = [span, ...frames.map(boxOf)];
  return {
    top: Math.max(...spans.map(({ top }) => top)),
    bottom: Math.min(...spans.map(({ bottom }) => bottom)),
  };
}

function framesOf(
  element: Element,
  { position }: CSSStyleDeclaration,
  parent: PlacedSurface,
): Element[] {
  // The overflow of the root and of the body is the window's.
  const isFrame = parent.style.overflowY !== 'visible' && !parent.element.matches('html,body');
  const frames = isFrame ? [...parent.frames, parent.element] : parent.frames;
  if (position !== 'absolute' && position !== 'fixed') return frames;
  return frames.filter((frame) => frame.contains((element as HTMLElement).offsetParent ?? null));
}

/** Siblings are painted from the lowest level up, and in page order within one. */
function levelOf(
  { position, zIndex, transform }: CSSStyleDeclaration,
  parent: CSSStyleDeclaration,
): number {
  const isPositioned = position !== 'static';
  if (zIndex !== 'auto' && (isPositioned || /flex|grid/.test(parent.display))) return +zIndex;
  return isPositioned || transform !== 'none' ? 0 : IN_FLOW;
}

/** The pseudo-element, if it covers most of its block, as a veil or a backdrop does. */
function veilOf(block: PlacedSurface, pseudo: string): PlacedSurface[] {
  const style = getComputedStyle(block.element, pseudo);
  if (style.content === 'none' || style.display === 'none') return [];
  const across = Math.min(parseFloat(style.width) / block.box.width, 1);
  const down = Math.min(parseFloat(style.height) / block.box.height, 1);
  const opacity = block.opacity * +style.opacity * across * down;
  return across > 0.5 && down > 0.5 ? [{ ...block, pseudo, style, opacity }] : [];
}

/** The surfaces near an element that are large enough to count, in the order in which they are painted. */
export function surfacesNear(over: DOMRect): PlacedSurface[] {
  const root = document.documentElement;
  const rootStyle = styleOf(root);
  const surfaces: PlacedSurface[] = [];

  /** The root's background fills the window, or else the body's does. */
  const isRootBare =
    rootStyle.backgroundImage === 'none' && rootStyle.backgroundColor === 'rgba(0, 0, 0, 0)';
  const canvas = isRootBare ? document.body : root;

  function childOf(parent: PlacedSurface, element: Element): PlacedSurface[] {
    const box = boxOf(element);
    const { top, width, height, left, right } = box;
    const share = (Math.min(right, over.right) - Math.max(left, over.left)) / over.width;
    const isNear =
      top < over.bottom + HORIZON &&
      top + Math.max(height, element.scrollHeight) > over.top - HORIZON;
    // A wrapper may have no box of its own.
    if ((width && height && (share < LEAST_SHARE || !isNear)) || element.matches(PASSED_OVER))
      return [];
    const style = styleOf(element);
    // A dialog, a drawer or a preloader lies over the page.
    if (style.display === 'none' || (style.position === 'fixed' && +style.zIndex > 0)) return [];
    const opacity = parent.opacity * +style.opacity;
    return [{ element, style, box, share, opacity, frames: framesOf(element, style, parent) }];
  }

  function visit(surface: PlacedSurface) {
    const { element, pseudo, style, box, share } = surface;
    const counts =
      style.visibility === 'visible' &&
      box.width &&
      box.height > 8 &&
      (box.height >= over.height || share > FULL_SHARE);
    if (counts && (pseudo || element !== canvas)) surfaces.push(surface);
    if (pseudo) return;
    const veil = (name: string) => (counts ? veilOf(surface, name) : []);
    const children = [...element.children].flatMap((child) => childOf(surface, child));
    const inner = [...veil('::before'), ...children, ...veil('::after')];
    for (const each of inner.sort((a, b) => levelOf(a.style, style) - levelOf(b.style, style)))
      visit(each);
  }

  const page = {
    element: root,
    style: rootStyle,
    box: boxOf(root),
    share: 1,
    opacity: 1,
    frames: [],
  };
  const { x, y, width } = page.box;
  const box = new DOMRect(x, y, width, root.scrollHeight);
  surfaces.push({ ...page, style: styleOf(canvas), box, isCanvas: true });
  visit(page);
  return surfaces;
}
