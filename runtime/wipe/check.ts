// The one check of a copy. It compares results, so it need not know what could make them differ.
import { boxOf, styleOf } from '../core/geometry.ts';
import type { Copy } from './copy.ts';

const LOOK = [
  'color',
  'background',
  'borderColor',
  'outline',
  'filter',
  'boxShadow',
  'textDecoration',
  'opacity',
  'visibility',
] as const;
const PLACE = ['x', 'y', 'right', 'bottom'] as const;

export function lookOf(element: Element): string {
  const style = styleOf(element);
  return LOOK.map((name) => style[name]).join();
}

/** An element and its descendants, but for what lies inside one that is not displayed. */
export function shownIn(element: Element): Element[] {
  return [
    element,
    ...(styleOf(element).display === 'none' ? [] : [...element.children].flatMap(shownIn)),
  ];
}

export function isAlike(source: Element, twin: Element): boolean {
  const theirs = boxOf(source);
  const ours = boxOf(twin);
  return (
    PLACE.every((side) => Math.abs(theirs[side] - ours[side]) < 0.5) &&
    lookOf(source) === lookOf(twin)
  );
}

/** Whether every box of a copy lies and looks as in the original, which must wear the same variant. */
export function passes({ original, twinOf }: Copy): boolean {
  return shownIn(original).every((source) => isAlike(source, twinOf(source)));
}

/** The height of all that can be seen of an element, with what hangs out of it. */
export function extentOf(element: Element): number {
  const edges = shownIn(element)
    .filter(
      (each) =>
        each === element ||
        each.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) !== false,
    )
    .map(boxOf)
    .flatMap(({ top, bottom }) => (bottom > Math.max(top, 0) ? [top, bottom] : []));
  return Math.max(Math.max(...edges) - Math.min(...edges), 0);
}
