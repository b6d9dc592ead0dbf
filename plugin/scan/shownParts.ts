import { ACTIVE_ATTR, ELEMENT, SPY, TOC } from '../../runtime/attributes.ts';
import { RICH } from '../../runtime/wipe/richTags.ts';
import type { Feature } from '../features.ts';
import { find, valueOf, type Element } from './markup.ts';
import { markedWith, type Scan } from './scan.ts';

const isRich = ({ tagName, isComponent }: Element) => !isComponent && RICH.test(tagName);

const isSectionLink = (element: Element) =>
  element.tagName === 'a' && /#./.test(valueOf(element, 'href') ?? '');

/** A test for a list item that holds an element which passes `test`. */
const isItemWith =
  (test: (element: Element) => boolean) =>
  ({ tagName, childNodes }: Element) =>
    tagName === 'li' && !!find(childNodes, test);

const hasNestedLinks = ({ childNodes }: Element) =>
  find(childNodes, isItemWith(isItemWith(isSectionLink)));

/** For each part that markup can show the need for: whether this markup does. Others are fetched. */
const IS_SHOWN: Record<string, (scan: Scan) => boolean> = {
  rich: (scan) => markedWith(scan, ELEMENT).some(({ childNodes }) => find(childNodes, isRich)),
  menus: (scan) =>
    scan.marked.has(ACTIVE_ATTR) ||
    scan.marked.has(TOC) ||
    [ELEMENT, SPY].some((name) => markedWith(scan, name).some(hasNestedLinks)),
};

export function shownParts(scan: Scan): Feature[] {
  return Object.entries(IS_SHOWN).flatMap(([name, isShown]) =>
    isShown(scan) ? [`parts/${name}` as const] : [],
  );
}
