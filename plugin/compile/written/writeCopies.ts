// The copies that the build writes. They wipe with scripts off, and until our script puts its own in their place.
import { stylesheetOf, styleTag } from '../../html/assets.ts';
import { insertAttribute, type Insertion } from '../../html/insertions.ts';
import { endOfBody, endOfHead } from '../../html/offsets.ts';
import type { Document } from '../../html/parse.ts';
import { serialize } from '../../html/serialize.ts';
import type { Asset } from '../../script.ts';
import { weakestLayerOf } from '../liveRules.ts';
import { writeRepeats } from './writeRepeats.ts';
import { ANCHOR, ELEMENT, GENERATED } from '../../../runtime/attributes.ts';
import { isForPrint } from '../../css/cascade.ts';
import { keysOf } from '../../css/matching.ts';
import { attributeOf, everyToken } from '../../css/selectors.ts';
import { type Element } from '../../scan/markup.ts';
import { openingOf } from '../../scan/opening.ts';
import { markedWith } from '../../scan/scan.ts';
import { checkCopyable } from './copyable.ts';
import {
  checkAnchorName,
  checkElement,
  hasFixedBoxes,
  checkPage,
  overlapChecker,
  sectionChecker,
} from './layout.ts';
import { ancestorsOf, keepsCssInline, treeOf, type Page } from '../page.ts';
import { Declined } from '../reason.ts';
import { repeatRules, type Pair, type Repeat } from './repeatRules.ts';
import { runsFor } from '../runs.ts';
import { checkSideEffects, withAppended } from './sideEffects.ts';
import { windowRules, type WindowsPlan } from './windowRules.ts';
import { windowsOf } from './windows.ts';

export interface InsertContext {
  /** The URL of one of our files. With no answer it is inlined. */
  urlOf(asset: Asset): string | undefined;
  /** The folder in the site that takes those files. */
  assetsDir?: string;
}

function stylesheetTag(page: Page, css: string, repeats: Repeat[], context: InsertContext): string {
  const { site, page: source } = page.styles;
  const cssIn = (folder: URL) => css + writeRepeats(repeats, folder);
  const folder = new URL(`./${context.assetsDir ?? ''}/`, site);
  const href = keepsCssInline(page) ? undefined : context.urlOf(stylesheetOf(cssIn(folder)));
  return styleTag(href ? '' : cssIn(new URL('.', source.url)), href, page.options.nonce);
}

const sourcesOf = (element: Element) => [...ancestorsOf(element), ...treeOf([element])];

/** The attributes that rules may ask of these elements, or of anything around them. */
function styledOn({ styles }: Page, sources: Element[]): Set<string> {
  const keys = new Set(sources.flatMap(keysOf));
  const styled = new Set<string>();
  for (const { selectors, declarations } of styles.rules.filter((rule) => !isForPrint(rule))) {
    const concerned = selectors.filter(({ key }) => !key || keys.has(key));
    for (const token of concerned.flatMap(({ tokens = [] }) => everyToken(tokens)))
      styled.add(attributeOf(token) ?? 'class');
    for (const { value } of concerned.length ? declarations : [])
      for (const [, name = ''] of value.matchAll(/\battr\(\s*([\w-]+)/g)) styled.add(name);
  }
  return styled;
}

function pairsOf(element: Element, { childNodes: [window] }: Element): Pair[] {
  const twins = treeOf((window as Element).childNodes);
  const depth = ancestorsOf(element).length;
  return sourcesOf(element).map((source, index) => ({
    source,
    twin: twins[index] as Element,
    isAncestor: index < depth,
  }));
}

function write(document: Document, page: Page, context: InsertContext): Insertion[] {
  const { scan, body, styles, cascadeByScript } = page;
  const elements = markedWith(scan, ELEMENT);
  const runs = new Map(elements.map((element) => [element, runsFor(element, body)]));
  // An element with one variant needs no copy.
  const wiping = new Map([...runs].filter(([, { length }]) => length > 1));
  if (!wiping.size || styles.unread.length) return [];
  checkPage(page);

  const opening = openingOf([page.root]);
  const anchored = [...elements];
  const checkSection = sectionChecker(page);
  const checkOverlap = overlapChecker(page);
  function numberOf(section: Element) {
    if (!anchored.includes(section)) {
      checkSection(section);
      checkOverlap(section);
      checkAnchorName(page, section);
      anchored.push(section);
    }
    return anchored.indexOf(section);
  }

  const plans = [...wiping].map(([element, own]): WindowsPlan => {
    checkCopyable(element);
    const inside = treeOf([element]);
    const valuesOf = (property: string) =>
      inside.flatMap((each) =>
        [undefined, 'before', 'after'].flatMap((pseudo) =>
          cascadeByScript.valuesOf(each, property, pseudo),
        ),
      );
    const hasTag = (tag: string) => inside.some(({ tagName }) => tagName === tag);
    return {
      anchor: elements.indexOf(element),
      placement: checkElement(page, element),
      hasFixedBoxes: hasFixedBoxes(page, element),
      edges: own.flatMap(({ start }) => {
        if (!start) return [];
        const { section, side } = start;
        return {
          anchor: numberOf(section),
          side,
          isOpening: side === 'top' && opening.includes(section),
        };
      }),
      toggles: [...(hasTag('input') ? [':checked'] : []), ...(hasTag('details') ? ['[open]'] : [])],
      hasTransitions: valuesOf('transition-duration').length > 0 || styles.unread.length > 0,
      ownAnchors: [
        ...new Set(
          valuesOf('anchor-name').flatMap(({ written }) => written.match(/--[\w-]+/g) ?? []),
        ),
      ],
    };
  });

  const sources = [...wiping.keys()].flatMap(sourcesOf);
  const styled = styledOn(page, sources);
  const wrappers = elements.map((element, number) => {
    const variants = wiping.get(element)?.map(({ variant }) => variant) ?? [];
    return windowsOf(element, number, variants, styled);
  });
  const pairs = [...wiping.keys()].flatMap((element) =>
    pairsOf(element, wrappers[elements.indexOf(element)] as Element),
  );
  const repeats = withAppended(body, wrappers, () => repeatRules(page, pairs));
  checkSideEffects(page, wrappers);

  if (anchored.some((each) => each === body || !each.sourceCodeLocation?.startTag)) return [];

  const end = endOfBody(document);
  const sheet = stylesheetTag(page, windowRules(plans, weakestLayerOf(page)), repeats, context);
  const windows = wrappers.map((wrapper) => serialize(wrapper, true)).join('');
  const numbers = anchored.flatMap((each, number) => insertAttribute(each, ANCHOR, `${number}`));
  // A page's own scripts would find them.
  if (page.script)
    return [
      ...numbers,
      { offset: end, text: `<noscript ${GENERATED}>${sheet}${windows}</noscript>` },
    ];
  // It has to come after all of the author's sheets.
  const isHeadLast = styles.owners.every(({ parentNode }) => parentNode === document.head);
  return [
    ...numbers,
    { offset: (isHeadLast ? endOfHead(document) : undefined) ?? end, text: sheet },
    { offset: end, text: windows },
  ];
}

/** In doubt there are none, and the page wipes once our script has come. */
export function writeCopies(document: Document, page: Page, context: InsertContext): Insertion[] {
  try {
    return write(document, page, context);
  } catch (error) {
    if (error instanceof Declined) return [];
    throw error;
  }
}
