// What decides where a link's target lands, as far as the rules tell.
import { ELEMENT, ONLY, SPY } from '../../runtime/attributes.ts';
import { stateOf, testFor } from '../css/matching.ts';
import { quote } from '../css/quote.ts';
import { compoundsOf } from '../css/selectors.ts';
import {
  has,
  isElement,
  placeOf,
  valueOf,
  wordsOf,
  type Element,
  type Node,
} from '../scan/markup.ts';
import { ancestorsOf, keepsCssInline, treeOf, type Page } from './page.ts';
import { Declined } from './reason.ts';

const NOT_ZERO = /^(?!(0[a-z]*|auto|none|normal|initial|unset)$)/;

/** It may match more than this element, since the script looks at each one's place. */
function selectorOf(element: Element): string {
  const id = valueOf(element, 'id');
  const [name] = wordsOf(element, 'class');
  const mark = [ELEMENT, SPY].find((each) => has(element, each));
  if (/^(header|nav)$/.test(element.tagName)) return element.tagName;
  if (mark) return `[${mark}]`;
  if (id) return `[id=${quote(id)}]`;
  if (name) return `[class~=${quote(name)}]`;
  return has(element, 'style') ? '[style*=position]' : element.tagName.replace(/[^\w-].*/s, '');
}

/** What may be a bar over one of these targets, and whether any of that is sticky. */
export function barsOver(page: Page, targets: Element[]): { selector: string; hasSticky: boolean } {
  const { cascade, cascadeByScript, body, script, styles } = page;
  const holders = new Set<Node | null | undefined>([body, ...targets.flatMap(ancestorsOf)]);
  const isUnknown = !!script || styles.unread.length > 0;
  const bars: Element[] = [];
  let hasSticky = styles.unread.length > 0;
  for (const element of treeOf(body.childNodes).filter((each) => !holders.has(each))) {
    const isNav =
      /^(header|nav)$/.test(element.tagName) || has(element, ELEMENT) || has(element, SPY);
    const positions = (isNav ? cascadeByScript : cascade).valuesOf(element, 'position');
    const isSticky =
      positions.some(({ text }) => text.endsWith('sticky')) && holders.has(element.parentNode);
    const isFixed = positions.some(({ text }) => text === 'fixed');
    const [display] = isFixed ? cascade.valuesOf(element, 'display') : [];
    const isClosed = display?.isSure && display.text === 'none';
    if (isSticky || (isFixed && !isClosed) || (isNav && isUnknown)) bars.push(element);
    hasSticky ||= isSticky;
  }
  return { selector: [...new Set(bars.map(selectorOf))].join() || 'header', hasSticky };
}

/** Whether the author gives any of these targets a scroll padding or margin. */
export function hasInsets({ cascadeByScript, root, styles }: Page, targets: Element[]): boolean {
  const paddings = cascadeByScript.valuesOf(root, 'scroll-padding-top');
  const share = paddings.find(({ text }) => text.includes('%'));
  if (share) throw new Declined('layout', share.place, 'The scroll padding is a percentage.');
  const margins = targets.flatMap((target) =>
    cascadeByScript.valuesOf(target, 'scroll-margin-top'),
  );
  return (
    styles.unread.length > 0 || [...paddings, ...margins].some(({ text }) => NOT_ZERO.test(text))
  );
}

/** The browser's scroll to the hash is sure to be over early only if it neither waits for a file nor glides. */
export function mayJumpLate(page: Page): boolean {
  const { cascade, root, scan, script, styles } = page;
  const linksOurCss = !keepsCssInline(page) || scan.marked.has(ONLY);
  const glides = !!cascade.find(root, 'scroll-behavior', /smooth/);
  return !!script || styles.hasFiles || linksOurCss || glides;
}

/** The script sets these on the root itself. */
export function checkRootStyle({ root }: Page): void {
  if (/scroll-(padding|behavior)/i.test(valueOf(root, 'style') ?? ''))
    throw new Declined(
      'layout',
      placeOf(root, 'style'),
      "The root's style attribute says how it scrolls.",
    );
}

/** After a reload, the browser takes the hash that scrolling wrote for the target before our script has come. */
export function checkTargetRules({ styles }: Page, sections: Element[]): void {
  for (const { selectors, place } of styles.rules) {
    const compounds = selectors.flatMap(({ text, tokens = [] }) =>
      text.includes(':target') ? compoundsOf(tokens) : [],
    );
    const tests = compounds
      .filter((compound) => compound.some((token) => stateOf(token) === 'target'))
      .map((compound) => testFor(compound, (token) => (stateOf(token) ? 'helps' : undefined)));
    if (tests.some((test) => !test || sections.some(test)))
      throw new Declined('rule', place, 'This rule styles a spied section as the ":target".');
  }
}

/** What may put an element's content lower than its top. */
const LOWERING = [
  'padding-top',
  'margin-top',
  'border-top-width',
  'align-content',
  'align-items',
  'justify-content',
  'top',
  'transform',
  'translate',
];

/** Whether a target's content may start well below its top. It does not where its first text comes with no room above it. */
export function mayLandFlush(page: Page, target: Element): boolean {
  const { cascadeByScript, styles } = page;
  if (styles.unread.length) return true;
  for (let node: Node | undefined = target; isElement(node);) {
    const box: Element = node;
    const isLowered = LOWERING.some((name) => cascadeByScript.find(box, name, NOT_ZERO));
    const isArranged =
      cascadeByScript.find(box, 'display', /flex|grid|table|none/) ??
      cascadeByScript.find(box, 'position', /absolute|fixed/) ??
      cascadeByScript.find(box, 'content', NOT_ZERO, 'before');
    if (isLowered || isArranged) return true;
    node = box.childNodes.find(
      (child) => isElement(child) || (child.nodeName === '#text' && child.value?.trim()),
    );
    // An empty box may be a spacer. An empty target has no content at all.
    if (!node) return box !== target;
  }
  return false;
}
