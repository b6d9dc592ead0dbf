// Which copies a page gets, and the rules that they need. In doubt it gets none.
import { ELEMENT, ONLY } from '../../../runtime/attributes.ts';
import { attributesNamedIn } from '../../css/attributeUses.ts';
import { stateOf } from '../../css/matching.ts';
import { parseStyleAttribute } from '../../css/parseSheet.ts';
import { attributeOf, type Token } from '../../css/selectors.ts';
import { valueOf, type Element } from '../../scan/markup.ts';
import { openingOf } from '../../scan/opening.ts';
import { markedWith } from '../../scan/scan.ts';
import { weakestLayerOf } from '../liveRules.ts';
import { misledBy } from '../misled.ts';
import { ancestorsOf, treeOf, type Page } from '../page.ts';
import type { Run } from '../runs.ts';
import { asksVariant, selectorsFor, withAppended } from '../twins.ts';
import { areInFlow, canBeCopied, hasFixedBoxes, placementOf } from './layout.ts';
import { familyOf, isInherited } from './properties.ts';
import { repeatRules, type Repeat } from './repeatRules.ts';
import { windowRules, type WindowsPlan } from './windowRules.ts';
import { pairsOf, standInFor, windowsOf } from './windows.ts';

export interface CopiesPlan {
  /** The elements and sections that the CSS knows, in the order of their numbers. */
  anchored: Element[];
  wrappers: Element[];
  css: string;
  repeats: Repeat[];
}

const asksUse = (token: Token) =>
  /^(hover|active|focus.*|checked|open|target)$/.test(stateOf(token) ?? '') ||
  attributeOf(token) === 'open';

/** A window can hand these on with no change to its own height or place. */
const CAN_HAND_ON =
  /^(background|border|box-shadow|outline|transition|(min-|max-)?width|padding|gap|flex|grid|align-(items|content)|justify-content)/;

/** What an element takes from its parent by the word `inherit`, and would not get without. */
function inheritedBy({ styles, cascade }: Page, element: Element): string[] {
  const declared = [
    ...selectorsFor(styles, [element]).flatMap(([rule]) => rule.declarations),
    ...parseStyleAttribute(valueOf(element, 'style') ?? ''),
  ];
  const names = new Set(
    declared.flatMap(({ property, value }) => (/^inherit$/i.test(value) ? property : [])),
  );
  return [...names].filter(
    (name) => !isInherited(name) && cascade.find(element, name, /^inherit$/),
  );
}

/** Whether a reset always sends an element back to the browser's own `display`. */
function reverts({ cascade }: Page, element: Element): boolean {
  const [strongest] = cascade.valuesOf(element, 'display');
  return !!strongest?.isSure && strongest.text === 'revert';
}

function togglesIn({ styles }: Page, inside: Element[]): string[] {
  const tags = new Set(inside.map(({ tagName }) => tagName));
  // Alone, that selector is for the sections.
  const hasTargets = selectorsFor(styles, inside).some(([, { text }]) =>
    /.:target|:target./.test(text),
  );
  return [
    ...(tags.has('input') ? [':checked'] : []),
    ...(tags.has('details') ? ['[open]'] : []),
    ...(hasTargets ? [':target'] : []),
  ];
}

function planWindows(
  page: Page,
  element: Element,
  runs: Run[],
  anchored: Element[],
): WindowsPlan | undefined {
  const placement = canBeCopied(page, element) && placementOf(page, element);
  if (!placement) return;
  const fromBody = inheritedBy(page, ancestorsOf(element)[0] ?? element);
  const opening = openingOf([page.root]);
  const inside = treeOf([element]);
  const anchorNames = inside.flatMap((each) =>
    [undefined, 'before', 'after'].flatMap((pseudo) =>
      page.cascade.valuesOf(each, 'anchor-name', pseudo),
    ),
  );
  return {
    anchor: anchored.indexOf(element),
    placement,
    edges: runs
      .flatMap(({ start }) => start ?? [])
      .map(({ section, side }) => ({
        anchor: anchored.indexOf(section),
        side,
        isOpening: side === 'top' && opening.includes(section),
      })),
    hasFixedBoxes: hasFixedBoxes(page, element),
    toggles: togglesIn(page, inside),
    ownAnchors: [
      ...new Set(anchorNames.flatMap(({ written }) => written.match(/--[\w-]+/g) ?? [])),
    ],
    fromBody: fromBody.filter((name) => CAN_HAND_ON.test(name)),
    headings: inside
      .filter(({ tagName }) => standInFor(tagName))
      .map((each) => ({ tag: each.tagName, reverts: reverts(page, each) })),
  };
}

/** `page` is as a visitor with scripts off gets it. `wiping` has each element with more than one run. */
export function planCopies(page: Page, wiping: Map<Element, Run[]>): CopiesPlan | undefined {
  const { scan, body, styles } = page;
  const weakest = weakestLayerOf(page);
  // We could put no rule of ours under a first layer that has no name.
  if (styles.unread.length || styles.tooDeep.length || weakest !== styles.layers[0]) return;

  const sections = [
    ...new Set([...wiping.values()].flat().flatMap(({ start }) => start?.section ?? [])),
  ];
  const anchored = [...markedWith(scan, ELEMENT), ...sections];
  // The parser makes up some tags and repeats others, and those cannot be given a number.
  if (anchored.some((each) => each === body || !each.sourceCodeLocation?.startTag)) return;
  const plans = [...wiping].flatMap(
    ([each, runs]) => planWindows(page, each, runs, anchored) ?? [],
  );
  if (plans.length < wiping.size || !areInFlow(page, sections)) return;

  const named = new Set([ONLY, ...attributesNamedIn(styles.sheets)]);
  const copied = [...wiping].map(([element, runs]) => {
    const variants = runs.map(({ variant }) => variant);
    const wrapper = windowsOf(element, anchored.indexOf(element), variants, named);
    return { element, variants, wrapper };
  });
  const wrappers = copied.map(({ wrapper }) => wrapper);
  if (misledBy(page, wrappers, asksUse).length) return;

  const chains = copied.flatMap(({ element }) => [...ancestorsOf(element), element].slice(1));
  const asked = new Set(chains.flatMap((each) => inheritedBy(page, each)).map(familyOf));
  const repeats = withAppended(body, wrappers, () =>
    repeatRules(styles, {
      wrappers,
      pairs: copied.flatMap(({ element, wrapper }) => pairsOf(element, wrapper)),
      asksUse,
      asksVariant: (token) =>
        copied.some(({ element, variants }) => asksVariant(token, element, variants)),
      isHandedDown: ({ property }) => isInherited(property) || asked.has(familyOf(property)),
    }),
  );
  return repeats && { anchored, wrappers, css: windowRules(plans, weakest), repeats };
}
