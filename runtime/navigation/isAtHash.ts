import { clamp } from '../core/geometry.ts';
import { authoredOffsetOf, insetOf } from '../spy/scrollInsets.ts';
import type { View } from '../spy/view.ts';
import { isAbout } from './step.ts';

/** The offset that a browser lands by, whoever set it, in CSS pixels. */
export const publishedOffsetOf = (element: Element, view: View): number =>
  insetOf(view.box, 'scrollPaddingTop') + insetOf(element, 'scrollMarginTop');

/** Whether a view has an element this many CSS pixels below its top, or as near as it can. */
export const isAtOffset = (element: Element, view: View, offset: number): boolean =>
  isAbout(view.y, clamp(view.topOf(element) - offset * view.zoom, 0, view.maxY));

/** Whether a view is where a jump to an element ends: with our offset, the author's or none. */
export const isAtHash = (element: Element, view: View): boolean =>
  [publishedOffsetOf(element, view), authoredOffsetOf(element, view), 0].some((offset) =>
    isAtOffset(element, view, offset),
  );
