import type { Element } from '../scan/markup.ts';
import { treeOf, type Page } from './page.ts';
import type { Repeat } from './repeatRules.ts';

/** Properties that change how a box is painted, and never whether or where. */
const PAINTS =
  /^(color|background|text-(decoration|underline|shadow)|outline|box-shadow|border-(\w+-)?color|fill|stroke|cursor|transition)/;

/** Whether an element may show more at one time than at another: by a script, a toggle, or a rule for a state. */
export function mayOpen({ script, styles }: Page, element: Element, repeats: Repeat[]): boolean {
  const isForState = ({ selector }: Repeat) =>
    /:(hover|active|focus|checked|target)/.test(selector);
  return (
    !!script ||
    styles.unread.length > 0 ||
    treeOf([element]).some(({ tagName }) => /^(details|input)$/.test(tagName)) ||
    repeats.some(
      (each) =>
        isForState(each) && !each.declarations.every(({ property }) => PAINTS.test(property)),
    )
  );
}
