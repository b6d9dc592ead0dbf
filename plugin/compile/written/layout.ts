// The layouts that a compiled page can have: an element that stays in view, and sections in the flow of the window.
import { ELEMENT } from '../../../runtime/attributes.ts';
import type { Cascade } from '../../css/cascade.ts';
import { has, isElement, placeOf, type Element, type Node } from '../../scan/markup.ts';
import { markedWith } from '../../scan/scan.ts';
import { ancestorsOf, treeOf, type Page } from '../page.ts';
import { Declined } from '../reason.ts';

/** Each property, and the values of it that rule a page out. */
type Hazards = Record<string, RegExp>;

const ANY = /^(?!(none|auto|normal|initial|unset|revert(-layer)?)$)/;
const NOT_ONE = /^(?!(1|100%|normal|initial|unset)$)/;
export const NEGATIVE = /(^|[\s(*,])-[\d.]/;
/** Any transform but the one that only asks for a layer. */
const MOVES = /^(?!(none|translate(3d|z)?\([0px,\s]+\))$)/;
const CLIPS = /^(?!(visible|initial|unset)$)/;

const MOVED: Hazards = { transform: ANY, translate: ANY, scale: ANY, rotate: ANY };

/** A twin of an ancestor has no box, so it can do none of this to a copy. */
const AROUND_ELEMENT: Hazards = {
  ...MOVED,
  display: /^none$/,
  position: /fixed|sticky/,
  'z-index': ANY,
  isolation: ANY,
  opacity: NOT_ONE,
  zoom: NOT_ONE,
  filter: ANY,
  'backdrop-filter': ANY,
  'mix-blend-mode': ANY,
  'clip-path': ANY,
  'mask-image': ANY,
  perspective: ANY,
  contain: ANY,
  'container-type': ANY,
  'will-change': ANY,
};

/** We hide the original by its opacity, and place its copies by an anchor's name. */
const ON_ELEMENT: Hazards = { opacity: NOT_ONE, 'anchor-name': ANY };

/** A copy would run out of step, or show in the picture of another box. */
const IN_ELEMENT: Hazards = {
  'animation-iteration-count': /infinite/,
  'animation-timeline': ANY,
  'view-transition-name': ANY,
};

const AROUND_SECTION: Hazards = {
  position: /fixed|sticky|absolute/,
  visibility: /hidden|collapse/,
  zoom: NOT_ONE,
  order: /^(?!0$)/,
  'flex-direction': /column-reverse/,
  'overflow-y': /auto|scroll/,
  'overflow-x': /auto|scroll/,
  'writing-mode': /^(vertical|sideways)/,
};

const ON_SECTION: Hazards = {
  ...MOVED,
  position: /fixed|sticky|absolute/,
  display: /^contents$/,
  visibility: /hidden|collapse/,
  zoom: NOT_ONE,
  order: /^(?!0$)/,
  top: NEGATIVE,
  'margin-top': NEGATIVE,
  'margin-bottom': NEGATIVE,
};

const ON_PAGE: Hazards = {
  ...MOVED,
  position: /fixed/,
  zoom: NOT_ONE,
  filter: ANY,
  contain: ANY,
  'flex-direction': /column-reverse/,
  'scroll-snap-type': ANY,
  'writing-mode': /^(vertical|sideways)/,
};

function refuse(
  cascade: Cascade,
  element: Element,
  hazards: Hazards,
  what: string,
  pseudo?: string,
) {
  for (const [property, test] of Object.entries(hazards)) {
    const value = cascade.find(element, property, test, pseudo);
    if (!value) continue;
    const message = `"${property}: ${value.text}" applies to <${element.tagName}>, which is ${what}.`;
    throw new Declined('layout', value.place, message);
  }
}

/** Whether a box inside an element, or a pseudo-element, may be fixed. */
export const hasFixedBoxes = ({ cascadeByScript }: Page, element: Element): boolean =>
  treeOf([element]).some((each) =>
    [...(each === element ? [] : [undefined]), 'before', 'after'].some((pseudo) =>
      cascadeByScript.find(each, 'position', /fixed/, pseudo),
    ),
  );

const clipOf = ({ cascade }: Page, element: Element) =>
  cascade.find(element, 'overflow-y', CLIPS) ??
  cascade.find(element, 'overflow-x', /hidden|auto|scroll/);

/** A box that clips hides or scrolls some of what it holds, unless it grows with that. */
function refusePane(page: Page, box: Element) {
  const clip = clipOf(page, box);
  const hasHeight = ['height', 'max-height', 'aspect-ratio'].some((name) =>
    page.cascade.find(box, name, ANY),
  );
  if (!clip || !hasHeight) return;
  const message = `<${box.tagName}> has a height and "overflow: ${clip.text}", so it may scroll or hide its sections.`;
  throw new Declined('layout', clip.place, message);
}

export function checkPage(page: Page): void {
  const { cascade, root, body } = page;
  for (const each of [root, body]) refuse(cascade, each, ON_PAGE, 'the page');
  // The window takes over the root's overflow, or else the body's.
  if (clipOf(page, root)) refusePane(page, body);
}

/** The result checks that a section, or the target of a link, scrolls with the window in its turn. */
export function sectionChecker(page: Page): (section: Element) => void {
  const { cascade } = page;
  const checked = new Set<Element>();
  return (section) => {
    refuse(cascade, section, ON_SECTION, 'a section');
    refuse(cascade, section, { 'margin-top': NEGATIVE }, 'a section', 'before');
    for (const ancestor of ancestorsOf(section).filter((each) => !checked.has(each))) {
      checked.add(ancestor);
      refuse(cascade, ancestor, AROUND_SECTION, 'around a section');
      refusePane(page, ancestor);
    }
  };
}

const PULLED_UP: Hazards = { top: NEGATIVE, transform: NEGATIVE, translate: NEGATIVE };

const HAS_NO_BOX = /^(script|style|link|meta|template|noscript)$/;

/** The result checks that no block beside a section, or beside a box around it, is pulled over it. */
export function overlapChecker({ cascade, scan }: Page): (section: Element) => void {
  // A header that makes no room for itself covers no section.
  const headers = new Set(
    markedWith(scan, ELEMENT).flatMap((each) => [each, ...ancestorsOf(each)]),
  );
  const checked = new Set<Element>();
  const isBlock = (node: Node): node is Element =>
    isElement(node) && !HAS_NO_BOX.test(node.tagName);

  function checkSeam(upper?: Element, lower?: Element) {
    if (!upper || !lower || headers.has(upper) || headers.has(lower)) return;
    refuse(cascade, upper, { 'margin-bottom': NEGATIVE }, 'at the edge of a section');
    refuse(cascade, lower, { 'margin-top': NEGATIVE }, 'at the edge of a section');
  }

  return (section) => {
    for (const box of [section, ...ancestorsOf(section)].filter((each) => !checked.has(each))) {
      checked.add(box);
      refuse(cascade, box, PULLED_UP, 'around a section');
      const siblings = (box.parentNode as Element).childNodes.filter(isBlock);
      const index = siblings.indexOf(box);
      checkSeam(siblings[index - 1], box);
      checkSeam(box, siblings[index + 1]);
    }
  };
}

export function checkAnchorName({ cascade }: Page, section: Element): void {
  refuse(cascade, section, { 'anchor-name': ANY }, 'a section');
}

/**
 * How an element's copies get to its place. Those of a fixed element do so by the author's own
 * rules. Any other would stand where its window does, so it is anchored to the original.
 */
export type Placement = 'fixed' | 'anchored';

function placementOf({ cascade, cascadeByScript }: Page, element: Element): Placement {
  const isAlways = (property: string, test: RegExp) => {
    const values = cascadeByScript.valuesOf(element, property);
    return !!values.at(-1)?.isSure && values.every(({ text }) => test.test(text));
  };
  const hasOneOf = (...sides: string[]) => sides.some((side) => isAlways(side, ANY));
  if (isAlways('position', /^fixed$/) && hasOneOf('top', 'bottom') && hasOneOf('left', 'right'))
    return 'fixed';
  if (!isAlways('position', /^(fixed|(-webkit-)?sticky|absolute|relative)$/))
    throw new Declined(
      'layout',
      placeOf(element),
      `<${element.tagName}> wipes, but is not always fixed or sticky.`,
    );
  // Engines differ on whether an anchor follows a transform.
  refuse(cascade, element, { ...MOVED, transform: MOVES }, 'sticky, or has no inset');
  return 'anchored';
}

/** Checks that copies at the end of `<body>` can stand in for an element. */
export function checkElement(page: Page, element: Element): Placement {
  const { cascade, cascadeByScript } = page;
  for (const ancestor of ancestorsOf(element)) {
    if (has(ancestor, 'hidden') || ancestor.tagName === 'details')
      throw new Declined('layout', placeOf(element), 'What is around the element may hide it.');
    refuse(cascade, ancestor, AROUND_ELEMENT, 'around the element');
  }
  refuse(cascadeByScript, element, ON_ELEMENT, 'the element');
  for (const each of treeOf([element])) {
    for (const pseudo of [undefined, 'before', 'after'])
      refuse(cascade, each, IN_ELEMENT, 'in the element', pseudo);
  }
  return placementOf(page, element);
}
