// The wipe of a compiled page: its windows, their CSS, and what the script needs to keep the copies alike.
import {
  ANCHOR,
  ELEMENT,
  OWN,
  SHOWS,
  STATE,
  TARGET,
  THEME,
  THEMED,
  VARIANT,
} from '../../runtime/attributes.ts';
import type { Has } from '../../runtime/compiled/has.ts';
import type { CompiledManifest } from '../../runtime/compiled/spy/manifest.ts';
import { isForPrint } from '../css/cascade.ts';
import { keysOf, stateOf } from '../css/matching.ts';
import { attributeOf, everyToken } from '../css/selectors.ts';
import { MAX_COPIED_NODES, MAX_RUNS } from '../limits.ts';
import { placeOf, valueOf, type Element } from '../scan/markup.ts';
import { openingOf } from '../scan/opening.ts';
import { markedWith } from '../scan/scan.ts';
import { checkCopyable } from './copyable.ts';
import {
  checkAnchorName,
  checkElement,
  hasFixedBoxes,
  mayScroll,
  overlapChecker,
  sectionChecker,
} from './layout.ts';
import { mayOpen } from './mayOpen.ts';
import { ancestorsOf, treeOf, type Page } from './page.ts';
import { Declined } from './reason.ts';
import { repeatRules, type Pair, type Repeat } from './repeatRules.ts';
import { runsFor, type Run } from './runs.ts';
import { checkSideEffects, withAppended } from './sideEffects.ts';
import { MIRRORED } from './translate.ts';
import { windowRules, type WindowsPlan } from './windowRules.ts';
import { isLeftOut, windowsOf } from './windows.ts';

export interface CompiledWipe {
  /** The sections and elements that the CSS knows, in the order of their numbers. */
  anchored: Element[];
  wrappers: Element[];
  css: string;
  repeats: Repeat[];
  manifest: Pick<CompiledManifest, 'attributes' | 'states'>;
  has: Partial<Has>;
}

/** What changes the look of an element with no rule to say so. */
const SHOWING = ['class', 'hidden', 'open', 'disabled', 'src', 'srcset', 'href', 'd'];
/** A sheet that we cannot read may name these. */
const OFTEN_STYLED = ['aria-current', 'aria-expanded', 'data-active', 'data-state'];
/** Each copy has its own. */
const NOT_FOLLOWED = new Set(['id', 'style', VARIANT, THEMED, OWN, STATE, ANCHOR]);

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
  const unknown = styles.unread.length
    ? sources.flatMap(({ attrs }) => attrs.map(({ name }) => name))
    : [];
  for (const name of unknown) if (/^(data|aria)-/.test(name)) styled.add(name);
  for (const name of unknown.length ? OFTEN_STYLED : []) styled.add(name);
  return styled;
}

function checkSize(runs: Map<Element, Run[]>) {
  let runCount = 0;
  let nodeCount = 0;
  for (const [element, { length }] of runs) {
    runCount += length;
    nodeCount += length * sourcesOf(element).length;
    const problem =
      (runCount > MAX_RUNS && `The page has ${runCount} runs, and the limit is ${MAX_RUNS}.`) ||
      (nodeCount > MAX_COPIED_NODES &&
        `The copies would have ${nodeCount} elements, and the limit is ${MAX_COPIED_NODES}.`);
    if (problem) throw new Declined('size', placeOf(element, ELEMENT), problem);
  }
}

function weakestLayerOf({ styles: { layers, rules }, root }: Page): string | undefined {
  const [weakest] = layers;
  if (weakest === undefined || !/(^|\.)\d/.test(weakest)) return weakest;
  throw new Declined(
    'rule',
    rules[0]?.place ?? placeOf(root),
    'The first cascade layer has no name.',
  );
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

export function compileWipe(page: Page): CompiledWipe {
  const { scan, body, styles, cascadeByScript } = page;
  const elements = markedWith(scan, ELEMENT);
  const runs = new Map(elements.map((element) => [element, runsFor(element, body)]));
  // An element with one variant needs no copy.
  const wiping = new Map([...runs].filter(([, { length }]) => length > 1));
  checkSize(wiping);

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
    const wrapper = windowsOf(element, number, variants, styled);
    // Nothing hides the original until either the build or the script is sure of the copies.
    if (styles.unread.length) wrapper.attrs.push({ name: SHOWS, value: 'original' });
    return wrapper;
  });
  const pairs = [...wiping.keys()].flatMap((element) =>
    pairsOf(element, wrappers[elements.indexOf(element)] as Element),
  );
  const repeats = withAppended(body, wrappers, () => repeatRules(page, pairs));
  checkSideEffects(page, wrappers);

  const repeated = repeats.flatMap(({ rule }) =>
    rule.selectors.flatMap(({ tokens = [] }) => everyToken(tokens).map(stateOf)),
  );
  // The browser draws a focus ring with no rule.
  const states = [...MIRRORED].filter(
    (state) => state === 'focus-visible' || repeated.includes(state),
  );
  const isPresent = (name: string) =>
    name === 'class' || sources.some((each) => valueOf(each, name) !== undefined);
  const showing = SHOWING.filter((name) => isPresent(name) || /^(hidden|open)$/.test(name));
  const attributes = [...new Set([...showing, ...styled])].filter(
    (name) => /^[a-z][\w-]*$/.test(name) && !isLeftOut(name) && !NOT_FOLLOWED.has(name),
  );

  return {
    anchored,
    wrappers,
    css: plans.length ? windowRules(plans, weakestLayerOf(page)) : '',
    repeats,
    manifest: { attributes, states: states.map((state) => `:${state}`) },
    has: {
      wipe: true,
      copies: plans.length > 0,
      anchoredCopies: plans.some(({ placement }) => placement === 'anchored'),
      stickyCopies: [...wiping.keys()].some((each) =>
        cascadeByScript.find(each, 'position', /sticky/),
      ),
      theme: scan.marked.has(THEME),
      targets: scan.marked.has(TARGET),
      menus: [...wiping.keys()].some((element) => mayOpen(page, element, repeats)),
      scrollers: treeOf([...wiping.keys()]).some((each) => mayScroll(page, each)),
    },
  };
}
