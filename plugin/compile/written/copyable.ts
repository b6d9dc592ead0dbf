// The markup that a copy can show just as the original does.
import { ELEMENT, SECTION } from '../../../runtime/attributes.ts';
import { mayHoldServerTag } from '../../html/serverTags.ts';
import { has, placeOf, valueOf, type Element } from '../../scan/markup.ts';
import { ancestorsOf, treeOf } from '../page.ts';
import { Declined } from '../reason.ts';

const words = (list: string) => new Set(list.split(' '));

const BLOCKS = words('div header footer nav main section article aside span');
const HTML = words(
  'a abbr address b bdi br button cite code dd details dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hgroup hr i img kbd label li mark menu ol p picture q s small source strong style sub summary sup time u ul wbr',
);
const SVG = words(
  'svg a circle clipPath defs desc ellipse g line linearGradient mask metadata path polygon polyline radialGradient rect stop style symbol text title tspan use',
);

function isKnown(element: Element): boolean {
  const { tagName, namespaceURI } = element;
  if (namespaceURI?.endsWith('svg')) return SVG.has(tagName);
  if (tagName === 'input') return /^(checkbox|hidden)$/i.test(valueOf(element, 'type') ?? '');
  return BLOCKS.has(tagName) || HTML.has(tagName);
}

/** A copy's `url(#id)` leads to the original's gradient, which has the original's colour. */
const takesColour = ({ tagName, attrs }: Element) =>
  tagName === 'stop' &&
  attrs.some(({ name, value }) => name === 'class' || /currentcolor|var\(/i.test(value));

function problemOf(each: Element, element: Element): string | undefined {
  if (!isKnown(each))
    return `The element holds <${each.tagName}>, which a written copy cannot follow.`;
  if (takesColour(each)) return 'The element holds a gradient whose colours may differ by variant.';
  const live = ['contenteditable', 'popover', 'is'].find((name) => has(each, name));
  if (live)
    return `The element holds something with "${live}", which a written copy cannot follow.`;
  if (has(each, SECTION) || (each !== element && has(each, ELEMENT)))
    return 'The element is or holds a section, or holds another element.';
}

export function checkCopyable(element: Element): void {
  const place = placeOf(element, ELEMENT);
  const wrapper = ancestorsOf(element).find(({ tagName }) => !BLOCKS.has(tagName));
  if (wrapper) throw new Declined('markup', place, `The element lies in <${wrapper.tagName}>.`);
  for (const each of treeOf([element])) {
    if (mayHoldServerTag(each))
      throw new Declined('app', place, 'The element holds what may be a template tag.');
    const problem = problemOf(each, element);
    if (problem)
      throw new Declined('markup', each.sourceCodeLocation ? placeOf(each) : place, problem);
  }
}
