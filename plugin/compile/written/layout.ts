// Where CSS alone can put copies in an element's place, and windows over the sections. With scripts off
// nothing checks the result, so whatever may go wrong is listed.
import { ELEMENT } from '../../../runtime/attributes.ts';
import { mayHoldServerTag } from '../../html/serverTags.ts';
import { has, valueOf, type Element } from '../../scan/markup.ts';
import { markedWith } from '../../scan/scan.ts';
import { ANY, isBlock, NEGATIVE } from '../layout.ts';
import { ancestorsOf, treeOf, type Page } from '../page.ts';

/** Each property, and the values of it that leave a doubt. */
type Hazards = Record<string, RegExp>;

const NOT_ONE = /^(?!(1|100%|normal|initial|unset)$)/;
/** Any transform but the one that only asks for a layer. */
const MOVES = /^(?!(none|translate(3d|z)?\([0px,\s]+\))$)/;

const anyOf = (...names: string[]): Hazards => Object.fromEntries(names.map((name) => [name, ANY]));

const MOVED = anyOf('transform', 'translate', 'scale', 'rotate');
const REORDERS = { 'flex-direction': /column-reverse/, 'writing-mode': /^(vertical|sideways)/ };
const OUT_OF_TURN = {
  position: /fixed|sticky|absolute/,
  visibility: /hidden|collapse/,
  zoom: NOT_ONE,
  order: /^(?!0$)/,
};

const PULLED_UP = { top: NEGATIVE, transform: NEGATIVE, translate: NEGATIVE };

const ON_PAGE = { ...MOVED, ...REORDERS, ...anyOf('filter', 'contain'), position: /fixed/ };
const ON_SECTION = { ...MOVED, ...OUT_OF_TURN, 'anchor-name': ANY, display: /^contents$/ };
const AROUND_SECTION = {
  ...OUT_OF_TURN,
  ...REORDERS,
  'overflow-x': /auto|scroll/,
  'overflow-y': /auto|scroll/,
};

/** A twin of an ancestor has no box, so it can do none of this to a copy. */
const AROUND_ELEMENT = {
  ...MOVED,
  ...anyOf('z-index', 'isolation', 'filter', 'backdrop-filter', 'mix-blend-mode', 'clip-path'),
  ...anyOf('mask-image', 'perspective', 'contain', 'container-type', 'will-change'),
  display: /^none$/,
  position: /fixed|sticky/,
  opacity: NOT_ONE,
  zoom: NOT_ONE,
};

const meets = ({ cascade }: Page, element: Element, hazards: Hazards, pseudo?: string) =>
  Object.entries(hazards).some(([name, test]) => cascade.find(element, name, test, pseudo));

/** A box that clips hides some of what it holds, unless it grows with that. */
const mayCutOff = (page: Page, box: Element) =>
  meets(page, box, { 'overflow-x': /hidden/, 'overflow-y': /hidden|clip/ }) &&
  meets(page, box, anyOf('height', 'max-height', 'aspect-ratio'));

/** Whether one of these boxes is pulled over a neighbour, or a neighbour over it. */
function mayOverlap(page: Page, boxes: Set<Element>): boolean {
  // A header that makes no room for itself covers no section.
  const headers = markedWith(page.scan, ELEMENT).flatMap((each) => [each, ...ancestorsOf(each)]);
  const overlap = (upper: Element, lower: Element) =>
    [upper, lower].some((each) => boxes.has(each)) &&
    ![upper, lower].some((each) => headers.includes(each)) &&
    (meets(page, upper, { 'margin-bottom': NEGATIVE }) ||
      meets(page, lower, { 'margin-top': NEGATIVE }));
  const parents = new Set([...boxes].map(({ parentNode }) => parentNode as Element));
  return (
    [...boxes].some((box) => meets(page, box, PULLED_UP)) ||
    [...parents].some(({ childNodes }) =>
      childNodes
        .filter(isBlock)
        .some((each, index, all) => index && overlap(all[index - 1] as Element, each)),
    )
  );
}

/** Whether these sections follow each other as they do in the markup, and can be anchors. */
export function areInFlow(page: Page, sections: Element[]): boolean {
  const around = [...new Set(sections.flatMap(ancestorsOf))];
  return !(
    [page.root, page.body].some((each) => meets(page, each, ON_PAGE)) ||
    sections.some(
      (each) =>
        meets(page, each, ON_SECTION) || meets(page, each, { 'margin-top': NEGATIVE }, 'before'),
    ) ||
    around.some((each) => meets(page, each, AROUND_SECTION) || mayCutOff(page, each)) ||
    mayOverlap(page, new Set([...sections, ...around]))
  );
}

const words = (list: string) => new Set(list.split(' '));

const BLOCKS = words('div header footer nav main section article aside span');
const HTML = words(
  'a abbr address b bdi br button cite code dd details dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hgroup hr i img kbd label li mark menu ol p picture q s small source strong style sub summary sup time u ul wbr',
);
const SVG = words(
  'svg a circle clipPath defs desc ellipse g line linearGradient mask metadata path polygon polyline radialGradient rect stop style symbol text title tspan use',
);

/** Whether a selector can tell all that the reader may change of it. */
function isPlain(element: Element): boolean {
  const { tagName, namespaceURI } = element;
  if (['contenteditable', 'popover', 'is'].some((name) => has(element, name))) return false;
  if (namespaceURI?.endsWith('svg')) return SVG.has(tagName);
  if (tagName === 'input') return /^(checkbox|hidden)$/i.test(valueOf(element, 'type') ?? '');
  return BLOCKS.has(tagName) || HTML.has(tagName);
}

/** Whether copies at the end of `<body>` can look as an element does. */
export const canBeCopied = (page: Page, element: Element): boolean =>
  ancestorsOf(element).every(
    (each) =>
      BLOCKS.has(each.tagName) && !has(each, 'hidden') && !meets(page, each, AROUND_ELEMENT),
  ) &&
  treeOf([element]).every((each) => isPlain(each) && !mayHoldServerTag(each)) &&
  !meets(page, element, anyOf('anchor-name'));

/**
 * How an element's copies get to its place. Those of a fixed element do so by the author's own
 * rules. Any other would stand where its window does, so it is anchored to the original.
 */
export type Placement = 'fixed' | 'anchored';

export function placementOf(page: Page, element: Element): Placement | undefined {
  const isAlways = (property: string, test: RegExp) => {
    const values = page.cascade.valuesOf(element, property);
    return !!values.at(-1)?.isSure && values.every(({ text }) => test.test(text));
  };
  const hasOneOf = (...sides: string[]) => sides.some((side) => isAlways(side, ANY));
  if (isAlways('position', /^fixed$/) && hasOneOf('top', 'bottom') && hasOneOf('left', 'right'))
    return 'fixed';
  // Engines differ on whether an anchor follows a transform.
  const isMoved = meets(page, element, { ...MOVED, transform: MOVES });
  if (isAlways('position', /^(fixed|(-webkit-)?sticky|absolute|relative)$/) && !isMoved)
    return 'anchored';
}

/** Whether a box inside an element, or a pseudo-element, may be fixed. */
export const hasFixedBoxes = (page: Page, element: Element): boolean =>
  treeOf([element]).some((each) =>
    [...(each === element ? [] : [undefined]), 'before', 'after'].some((pseudo) =>
      meets(page, each, { position: /fixed/ }, pseudo),
    ),
  );
