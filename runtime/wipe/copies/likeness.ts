// How both kinds of page check a copy. It compares results, so it need not know what could make them differ.
import { VARIANT } from '../../attributes.ts';
import { isFirefox } from '../../core/engine.ts';
import { boxOf, styleOf } from '../../core/geometry.ts';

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
  'fill',
  'stroke',
  'maskImage',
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

/** Fractions of a pixel, and the id of a gradient, of which a copy may have its own. */
const NOISE = /\.\d+(?=px)|#[^"]*/g;

/** The opacity that hides the original on a compiled page. Unlike 0, it leaves that a bar which is seen. */
export const UNSEEN = '0.0001';

export const PSEUDOS = ['::before', '::after'];

/** The values that say how an element and its pseudo-elements look. */
export function lookOf(element: Element): string[] {
  const own = styleOf(element);
  // The mask on an element that wipes may be ours.
  const names = LOOK.filter((name) => name !== 'maskImage' || !element.hasAttribute(VARIANT));
  const generated = PSEUDOS.flatMap((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return style.content === 'none' ? '' : [...GENERATED, ...LOOK].map((name) => style[name]);
  });
  return [...names.map((name) => own[name]), ...generated].map((value = '') =>
    value.replace(NOISE, ''),
  );
}

/** Firefox tints an unstyled button by a rule of its own. A copy does without that, as it does in other engines. */
const isTinted = (element: Element) =>
  isFirefox() &&
  element.matches('button:hover') &&
  /inset|outset/.test(styleOf(element).borderStyle);

export function isAlike(source: Element, twin: Element): boolean {
  const theirs = boxOf(source);
  const ours = boxOf(twin);
  const look = lookOf(twin);
  return (
    PLACE.every((side) => Math.abs(theirs[side] - ours[side]) < 0.5) &&
    (isTinted(source) ||
      lookOf(source).every((value, index) => value === look[index] || value === UNSEEN))
  );
}
