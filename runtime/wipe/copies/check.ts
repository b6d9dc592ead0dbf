// The one check of a copy. It compares results, so it need not know what could make them differ.
import { boxOf, styleOf } from '../../core/geometry.ts';
import { folds } from '../parts.ts';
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

/** A pseudo-element has no box to measure, so these tell what it shows and where. */
const GENERATED = [
  'content',
  'display',
  'width',
  'height',
  'top',
  'left',
  'transform',
  'translate',
  'scale',
  'rotate',
  'clipPath',
  'borderWidth',
] as const;
const FRACTION = /\.\d+px/g;
export const PSEUDOS = ['::before', '::after'];

/** How an element and its pseudo-elements look, as a text to compare. */
export function lookOf(element: Element): string {
  const own = styleOf(element);
  const generated = PSEUDOS.map((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return style.content === 'none'
      ? []
      : [...GENERATED, ...LOOK].map((name) => style[name].replace(FRACTION, 'px'));
  });
  return JSON.stringify([LOOK.map((name) => own[name]), generated]);
}

/** An element and its descendants, but for what is folded, or lies inside one that is not displayed. */
export function shownIn(element: Element): Element[] {
  if (folds(false)?.isFolded(element)) return [];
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

export const isSeen = (element: Element): boolean =>
  element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ??
  styleOf(element).visibility === 'visible';

/** The height of all that can be seen of an element, with what hangs out of it. */
export function extentOf(element: Element): number {
  const edges = shownIn(element)
    .filter((each) => each === element || isSeen(each))
    .map(boxOf)
    .flatMap(({ top, bottom }) => (bottom > Math.max(top, 0) ? [top, bottom] : []));
  return Math.max(Math.max(...edges) - Math.min(...edges), 0);
}
