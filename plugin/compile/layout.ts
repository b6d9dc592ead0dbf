// The layouts that the small script would hand over. Where the rules leave a doubt, its own check decides.
import { ELEMENT, PROGRESS, SECTION } from '../../runtime/attributes.ts';
import { has, isElement, type Element, type Node } from '../scan/markup.ts';
import { markedWith } from '../scan/scan.ts';
import { ancestorsOf, type Page } from './page.ts';
import { reasonInRule } from './reason.ts';

export interface Hazard {
  /** Each property, and the values of it that rule a page out. */
  values: Record<string, RegExp>;
  problem: string;
  fix: string;
}

export const ANY = /^(?!(none|auto|normal|initial|unset|revert(-layer)?)$)/;
/** Up to two pixels only close a seam. */
export const NEGATIVE = /(^|[\s(*,])-(?![0-2](\.\d+)?px)[\d.]/;

const NOT_ZERO = /(^|[\s(*,])-?[\d.]*[1-9]/;

/** A window scrolls with the page. Its edge would leave that of a section which does not. */
const PINNED: Hazard = {
  values: { position: /fixed|sticky|absolute/ },
  problem: 'does not scroll with the page',
  fix: 'Leave it in the flow, and position a box inside it.',
};

/** The script follows the window's scroll alone, so nothing would wipe and no link would be marked. */
const PANE: Hazard = {
  values: { 'overflow-y': /auto|scroll/ },
  problem: 'scrolls its content in place of the window',
  fix: 'Let the window scroll. To hide what sticks out, use "overflow: clip".',
};

/** The script takes a pixel of a style for a pixel of the view, so edges and landings would be off. */
const ZOOMED: Hazard = {
  values: { zoom: /^(?!(1|100%|normal|initial|unset)$)/ },
  problem: 'is zoomed',
  fix: 'Scale the page by its font size.',
};

/** The padding that we land by would move the places that the page snaps to. */
const SNAPS: Hazard = {
  values: { 'scroll-snap-type': ANY },
  problem: 'snaps as it scrolls',
  fix: 'Take the snapping off the page.',
};

export function refuse({ cascade, reasons }: Page, element: Element, hazard: Hazard): void {
  for (const [property, test] of Object.entries(hazard.values)) {
    const value = cascade.find(element, property, test);
    if (value) reasons.push(reasonInRule(element, property, value, hazard.problem, hazard.fix));
  }
}

export function checkPage(page: Page): void {
  const { cascade, root, body } = page;
  refuse(page, root, SNAPS);
  for (const each of [root, body]) refuse(page, each, ZOOMED);
  // The window takes over the root's overflow, or else the body's. One axis that clips makes the other scroll.
  const clips = (box: Element) =>
    ['overflow-x', 'overflow-y'].some((name) => cascade.find(box, name, /hidden|auto|scroll/));
  // A percentage of no height is none.
  const height = cascade.find(root, 'height', ANY) ? ANY : /^(?!.*%$)(?=.*\d)/;
  if (clips(root) && clips(body)) refuse(page, body, { ...PANE, values: { height } });
}

/** The result checks that a section, or the target of a link, scrolls with the window. */
export function sectionChecker(page: Page): (section: Element) => void {
  const checked = new Set<Element>();
  return (section) => {
    for (const box of [...ancestorsOf(section), section].filter((each) => !checked.has(each))) {
      checked.add(box);
      for (const hazard of [PINNED, ZOOMED]) refuse(page, box, hazard);
      if (box !== section) refuse(page, box, PANE);
    }
  };
}

/** Progress is that of the window, unless the content or the element lies in a pane. */
export function checkProgress(page: Page): void {
  const content = page.elements.find(
    (each) => /^(section|article|h2)$/.test(each.tagName) || has(each, SECTION),
  );
  for (const each of [...markedWith(page.scan, PROGRESS), ...(content ? [content] : [])]) {
    for (const box of ancestorsOf(each)) refuse(page, box, PANE);
    if (/^(section|article)$/.test(each.tagName) && has(each, PROGRESS)) sectionChecker(page)(each);
  }
}

export const HAS_NO_BOX = /^(script|style|link|meta|template|noscript)$/;

export const isBlock = (node: Node): node is Element =>
  isElement(node) && !HAS_NO_BOX.test(node.tagName);

/** Whether a rule pulls one of these sections, or a box around it, over its neighbour or under it. */
export function mayOverlap({ cascade, scan }: Page, sections: Element[]): boolean {
  const withAncestors = (elements: Element[]) =>
    new Set(elements.flatMap((each) => [each, ...ancestorsOf(each)]));
  const boxes = withAncestors(sections);
  // A header that makes no room for itself covers no section.
  const headers = withAncestors(markedWith(scan, ELEMENT));
  const isPulled = (box: Element, names: string[]) =>
    names.some((name) => cascade.find(box, name, NEGATIVE));
  const overlap = (upper: Element | undefined, lower: Element) =>
    [upper, lower].some((each) => each && boxes.has(each)) &&
    ![upper, lower].some((each) => each && headers.has(each) && !boxes.has(each)) &&
    ((upper && isPulled(upper, ['margin-bottom'])) ||
      isPulled(lower, ['margin-top', 'top', 'transform', 'translate']));

  const isShifted = (box: Element) =>
    ['transform', 'translate'].some((name) => cascade.find(box, name, NOT_ZERO));
  if ([...boxes].some(isShifted)) return true;

  return [...new Set([...boxes].map(({ parentNode }) => parentNode as Element))].some((parent) => {
    const blocks = parent.childNodes.filter(isBlock);
    const last = blocks.at(-1) as Element;
    // The margin of a last child is that of its parent too.
    const pullsNext = boxes.has(last) && isPulled(last, ['margin-bottom']);
    return pullsNext || blocks.some((lower, index) => overlap(blocks[index - 1], lower));
  });
}
