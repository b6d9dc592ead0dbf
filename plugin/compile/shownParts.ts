// The parts of the full runtime that a page's rules show the need for. They join its first script.
import { ELEMENT, SECTION, THEME, VARIANT } from '../../runtime/attributes.ts';
import type { Feature } from '../features.ts';
import type { PageLink } from '../scan/links.ts';
import type { Element } from '../scan/markup.ts';
import { markedWith } from '../scan/scan.ts';
import { ancestorsOf, treeOf, type Page } from './page.ts';

type Values = Record<string, RegExp>;

const PINNED = { position: /fixed|sticky/ };
const OUT_OF_FLOW = { position: /fixed|sticky|absolute/ };
const SCROLLS = { 'overflow-y': /auto|scroll/ };
const ZOOMED = { zoom: /^(?!(1|normal)$)/ };
const GLASS = { 'backdrop-filter': /\(/, 'mix-blend-mode': /^(?!normal)/ };
const ANIMATED = { 'animation-name': /^(?!none)/ };

export function partsShownByRules({ scan, cascade, styles }: Page, links: PageLink[]): Feature[] {
  const hasAny = (elements: Element[], values: Values) =>
    [...new Set(elements)].some((element) =>
      Object.entries(values).some(([name, test]) => cascade.find(element, name, test)),
    );
  const liesOtherwise = (sections: Element[], values: Values) =>
    hasAny(sections, values) || hasAny(sections.flatMap(ancestorsOf), { ...values, ...SCROLLS });
  const looksForVariant = (selector: string) =>
    selector.includes(':has(') && (selector.includes(VARIANT) || scan.marked.has(THEME));

  const targets = links.flatMap(({ anchor, isSpied }) => (isSpied && anchor ? anchor.element : []));
  const inElements = treeOf(markedWith(scan, ELEMENT));
  const isShown = {
    panes: liesOtherwise(targets, { ...PINNED, ...ZOOMED }),
    moving: liesOtherwise(markedWith(scan, SECTION), OUT_OF_FLOW),
    glass: hasAny(inElements, GLASS),
    animations: hasAny(inElements, ANIMATED),
    has: styles.rules.some(({ selectors }) => selectors.some(({ text }) => looksForVariant(text))),
  };
  return Object.entries(isShown).flatMap(([name, isNeeded]) =>
    isNeeded ? (`parts/${name}` as const) : [],
  );
}
