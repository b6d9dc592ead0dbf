import { SHAPE } from '../attributes.ts';
import type { Span } from '../core/geometry.ts';
import type { Section } from '../wipe/nearby.ts';
import { px, zoomOf } from '../wipe/pixels.ts';
import { stripsUnder, type Strip } from '../wipe/strips.ts';
import { cutting, type Cut } from './cut.ts';
import { outlineOf } from './outline.ts';

/** With the even-odd rule, this turns an outline inside out. */
const ALL_AROUND = 'M-9999-9999H19999V99999H-9999Z';
/** Points across the element at which an outline is tried. */
const SAMPLES = 24;

let context: CanvasRenderingContext2D | null | undefined;

function pathOf({ element, box }: Section): string {
  const style = getComputedStyle(element);
  const corners = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) =>
    style.getPropertyValue(`border-${corner}-radius`),
  );
  const zoom = zoomOf(element);
  return outlineOf({ clipPath: style.clipPath, corners }, box.width / zoom, box.height / zoom);
}

/** How much of the element's width lies inside a section's outline, along these rows of the view. */
function shareInside(part: Section, { left, width }: DOMRect, rows: number[]): number {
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

export function counting(parts: Section[], box: DOMRect): Section[] {
  return parts.filter((part) => shareInside(part, box, [box.top, box.bottom]) >= 0.5);
}

function cutOf({ box, element }: Section, path: string): Cut {
  const zoom = zoomOf(element);
  // The box is the window's, since WebKit shows nothing outside it. Its margin box starts where the section does.
  return (top) =>
    `inset:${px(box.top - top, zoom)} 0 0 ${px(box.left, zoom)};margin:${px(top - box.top, zoom)} 0 0 ${px(-box.left, zoom)};clip-path:path(evenodd,"${path}") margin-box;`;
}

/** Where a shaped section lies, what is behind it shows outside its outline. Later sections cover earlier ones. */
export function layersUnder(span: Span, parts: Section[], box: DOMRect): Strip[] {
  const rows = [span.top, box.top, box.bottom, span.bottom];
  // Well inside its outline, a section is like any other. Each shaped one gets a name that no variant can have.
  const named = parts.map((part, index) =>
    shareInside(part, box, rows) < 1 ? { ...part, variant: ` ${index}` } : part,
  );
  const split = (within: Span, count: number, cuts: Cut[]): Strip[] =>
    stripsUnder(within, named.slice(0, count)).flatMap((strip) => {
      const index = strip.variant[0] === ' ' ? +strip.variant : -1;
      const part = parts[index];
      if (!part) return { ...strip, cut: cutting(cuts) };
      const path = pathOf(part);
      return [
        ...split(strip, index, [...cuts, cutOf(part, ALL_AROUND + path)]),
        { ...strip, variant: part.variant, cut: cutting([...cuts, cutOf(part, path)]) },
      ];
    });
  return split(span, parts.length, []);
}
