import { SHAPE } from '../../attributes.ts';
import type { Span } from '../../core/geometry.ts';
import type { PlacedSection } from '../nearby.ts';
import { px, zoomOf } from '../pixels.ts';
import { stripsUnder, type Strip } from '../strips.ts';
import { cutting, type Cut } from './cut.ts';
import { outlineOf } from './outline.ts';

/** Points across the element at which an outline is tried. */
const SAMPLES = 24;

/** How far above and below its section a window may show. */
const BEYOND = 2000;

let context: CanvasRenderingContext2D | null | undefined;

function pathOf({ element, box }: PlacedSection): string {
  const style = getComputedStyle(element);
  const corners = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) =>
    style.getPropertyValue(`border-${corner}-radius`),
  );
  const zoom = zoomOf(element);
  return outlineOf({ clipPath: style.clipPath, corners }, box.width / zoom, box.height / zoom);
}

/** How much of the element's width lies inside a section's outline, along these rows of the view. */
function shareInside(part: PlacedSection, { left, width }: DOMRect, rows: number[]): number {
  if (!part.element.hasAttribute(SHAPE)) return 1;
  context ??= document.createElement('canvas').getContext('2d');
  const path = new Path2D(pathOf(part));
  const zoom = zoomOf(part.element);
  let inside = 0;
  for (const row of rows) {
    const y = Math.max(part.top + 0.5, Math.min(row, part.bottom - 0.5)) - part.box.top;
    for (let index = 0; index < SAMPLES; index++) {
      const x = left + 0.5 + ((width - 1) * index) / (SAMPLES - 1) - part.box.left;
      if (context?.isPointInPath(path, x / zoom, y / zoom, 'evenodd')) inside++;
    }
  }
  return inside / SAMPLES / rows.length;
}

export function counting(parts: PlacedSection[], box: DOMRect): PlacedSection[] {
  return parts.filter((part) => shareInside(part, box, [box.top, box.bottom]) >= 0.5);
}

/**
 * With the even-odd rule, this turns a section's outline inside out. It is no larger than it has to
 * be: under a mask that is far wider than the view, Chromium paints parts of a moved copy unclipped.
 */
function allAround({ element, box }: PlacedSection): string {
  const zoom = zoomOf(element);
  const [left, right] = [-box.left / zoom, (window.innerWidth - box.left) / zoom];
  return `M${left} ${-BEYOND}H${right}V${box.height / zoom + BEYOND}H${left}Z`;
}

function cutOf({ box, element }: PlacedSection, path: string): Cut {
  const zoom = zoomOf(element);
  // The box is the window's, since WebKit shows nothing outside it. Its margin box starts where the section does.
  return (top) =>
    `inset:${px(box.top - top, zoom)} 0 0 ${px(box.left, zoom)};margin:${px(top - box.top, zoom)} 0 0 ${px(-box.left, zoom)};clip-path:path(evenodd,"${path}") margin-box;`;
}

/** Where a shaped section lies, what is behind it shows outside its outline. Later sections cover earlier ones. */
export function layersUnder(span: Span, parts: PlacedSection[], box: DOMRect): Strip[] {
  const rows = [span.top, box.top, box.bottom, span.bottom];
  // Well inside its outline, a section is like any other. The others each get a strip of their own,
  // under a name that no variant can have, since those are trimmed.
  const shaped = new Map<string, number>();
  const named = parts.map((part, index) => {
    if (shareInside(part, box, rows) === 1) return part;
    const variant = ` shape ${index}`;
    shaped.set(variant, index);
    return { ...part, variant };
  });
  const split = (within: Span, count: number, cuts: Cut[]): Strip[] =>
    stripsUnder(within, named.slice(0, count)).flatMap((strip) => {
      const index = shaped.get(strip.variant) ?? -1;
      const part = parts[index];
      if (!part) return { ...strip, cut: cutting(cuts) };
      const path = pathOf(part);
      return [
        ...split(strip, index, [...cuts, cutOf(part, allAround(part) + path)]),
        { ...strip, variant: part.variant, cut: cutting([...cuts, cutOf(part, path)]) },
      ];
    });
  return split(span, parts.length, []);
}
