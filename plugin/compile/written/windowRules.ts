// The CSS that ties each window to its run of the page, and decides whether it or the original shows.
import { ANCHOR, COPY, GENERATED, MANIFEST, TWIN, WINDOWS } from '../../../runtime/attributes.ts';
import { SUPPORTS_WEBKIT } from '../../../runtime/core/engine.ts';
import type { Placement } from './layout.ts';
import { standInFor, WRAPPER } from './windows.ts';

export interface Edge {
  /** The number of the section that it is an edge of. */
  anchor: number;
  side: 'top' | 'bottom';
  /** It may lie at the very top of the page. */
  isOpening: boolean;
}

export interface WindowsPlan {
  /** The element's own number. */
  anchor: number;
  /** Where each window but the first starts. */
  edges: Edge[];
  placement: Placement;
  /** Something inside it may be fixed to the view by itself. */
  hasFixedBoxes: boolean;
  /** What may be open in the element with no pointer or focus on it, as selectors. */
  toggles: string[];
  /** The anchors that the author names inside it. */
  ownAnchors: string[];
  /** What it takes from `<body>` by the word `inherit`. */
  fromBody: string[];
  headings: { tag: string; reverts: boolean }[];
}

const nameOf = (anchor: number) => `--midday-${anchor}`;
const wrapperOf = (anchor: number) => `div[${WINDOWS}="${anchor}"]`;
const important = (declarations: string) =>
  `{${declarations.replaceAll(';', '!important;')}!important}`;

const WINDOW = `${WRAPPER}>*`;
const NOSCRIPT = `noscript[${GENERATED}]`;
const TWINS = `${WRAPPER} [${TWIN}]`;

/** Unlike `clip-path`, `clip` makes no stacking context, so a copy keeps its `z-index` and its backdrop. */
const clip = (top: string, bottom: string) => `clip:rect(${top},8000px,${bottom},-4000px)`;

/** Resets hand `box-sizing` down by `inherit`. The wrapper's `::before` marks the top of the page. */
const SHARED = [
  `${NOSCRIPT},${WRAPPER},${WINDOW},${WRAPPER}::before${important('all:unset;box-sizing:inherit')}`,
  `${NOSCRIPT},${WRAPPER},${TWINS}${important('display:contents')}`,
  `${WRAPPER}::after,:is(${WINDOW},${TWINS})::before,:is(${WINDOW},${TWINS})::after${important('content:none')}`,
  `${WRAPPER}::before${important(`content:"";position:absolute;top:0;anchor-name:--midday-top`)}`,
  `${WINDOW}${important(`position:absolute;contain:style;overflow-anchor:none;${clip('auto', 'auto')}`)}`,
  `${WINDOW}:last-child${important(clip('auto', '1000000px'))}`,
].join('');

/** The size and the margin that a browser gives each heading, in `em`. */
const HEADINGS: Record<string, number[]> = {
  h1: [2, 0.67],
  h2: [1.5, 0.83],
  h3: [1.17, 1],
  h4: [1, 1.33],
  h5: [0.83, 1.67],
  h6: [0.67, 2.33],
};

const headingRules = ({ headings }: WindowsPlan): string[] =>
  headings.map(({ tag, reverts }) => {
    const [size, margin] = HEADINGS[tag] ?? [];
    // By itself, a browser would take a stand-in for inline.
    const display = `display:block${reverts ? '!important' : ''}`;
    return `${standInFor(tag)}:not([hidden]){${display};font-size:${size}em;font-weight:bold;margin-block:${margin}em}`;
  });

/** A window hands these on, and is unseen so as not to paint them itself. */
function inheritingRules({ anchor, fromBody }: WindowsPlan): string {
  if (!fromBody.length) return '';
  const wrapper = wrapperOf(anchor);
  const handed = important(fromBody.map((property) => `${property}:inherit`).join(';'));
  return `${NOSCRIPT},${wrapper},${wrapper}>*${handed}${wrapper}>*${important('visibility:hidden')}${wrapper}>*>*{visibility:visible}`;
}

/** For `top`: far above the page in place of its very top, so that a bounce past that uncovers no other run. */
const pastTop = (top: string) => `min(${top},${top}*9999 - 4000px)`;

function edgeRules({ anchor, edges }: WindowsPlan): string {
  const wrapper = wrapperOf(anchor);
  const edge = (index: number) => `var(--midday-edge-${index})`;
  // A hidden section is no anchor, so each edge falls back on the one before it.
  const variables = edges.map((each, index) => {
    const fallback = index ? edge(index - 1) : 'anchor(--midday-top top)';
    return `--midday-edge-${index}:anchor(${nameOf(each.anchor)} ${each.side},${fallback})`;
  });
  const topAt = (index: number) => (edges[index]?.isOpening ? pastTop(edge(index)) : edge(index));
  const bottomAt = (index: number) =>
    edges[index]?.isOpening ? `calc(100% - ${pastTop(`(100% - ${edge(index)})`)})` : edge(index);
  const placed = Array.from({ length: edges.length + 1 }, (_, index) => {
    const inset = `${index ? topAt(index - 1) : '-4000px'} 0 ${index < edges.length ? bottomAt(index) : 'auto'}`;
    return `${wrapper}>:nth-child(${index + 1})${important(`inset:${inset}`)}`;
  });
  return `${wrapper}{${variables.join(';')}}${placed.join('')}`;
}

function copyRules({ anchor, placement, ownAnchors }: WindowsPlan): string {
  const copy = `${wrapperOf(anchor)} [${COPY}]`;
  const scoped = ownAnchors.length ? `${copy}${important(`anchor-scope:${ownAnchors}`)}` : '';
  // WebKit paints only as much of a copy as its window showed when the scroll began, unless it has a transform.
  if (placement === 'fixed') return `${scoped}@supports ${SUPPORTS_WEBKIT}{${copy}{scale:1}}`;
  // It is fixed, since browsers do not paint a sticky box that a clip hides. The anchor brings any
  // transform. An inset of `anchor()` would change with the layout, and set off the author's transitions.
  const tied = `position:fixed;position-anchor:${nameOf(anchor)};position-area:center;position-visibility:always`;
  const filling =
    'inset:0 0 auto;place-self:unsafe start stretch;margin:0;width:auto;min-width:0;max-width:none';
  return `${scoped}${copy}${important(`${tied};${filling};transform:none;translate:none`)}`;
}

/**
 * The original is hidden only while its windows are there, whole, as they are once the manifest follows
 * them. The copies cannot follow it, so it shows while it is in use. A mask hides it: that lets clicks
 * through, and unlike an opacity it sets off no transition when our script takes the windows away.
 */
function displayRules({ anchor, toggles }: WindowsPlan): string {
  const original = `[${ANCHOR}="${anchor}"]`;
  const inside = toggles.length ? `,:has(${toggles})` : '';
  const inUse = `:hover,:focus-within${inside}`;
  return (
    `body:has(>:is(${WRAPPER},${NOSCRIPT})~[${MANIFEST}]) ${original}:not(${inUse})${important('mask-image:linear-gradient(#0000,#0000)')}` +
    `body:has(${original}:is(:hover,:focus-within)${toggles.map((each) => `,${original} ${each}`).join('')}) ${wrapperOf(anchor)}>*${important('clip:rect(0,0,0,0)')}`
  );
}

/** A transform would hold the fixed boxes inside a copy, so WebKit does without such windows. */
function supportFor(plans: WindowsPlan[]): string {
  const hasFixedBoxes = plans.some((plan) => plan.hasFixedBoxes && plan.placement === 'fixed');
  return `(position-area:center)${hasFixedBoxes ? ` and (not ${SUPPORTS_WEBKIT})` : ''}`;
}

/**
 * `weakest` is the page's weakest layer. In one below that, what is important outranks all of the
 * author's rules, and the rest gives way to them.
 */
export function windowRules(plans: WindowsPlan[], weakest?: string): string {
  const anchors = new Set(
    plans.flatMap(({ anchor, edges, placement }) => [
      ...(placement === 'anchored' ? [anchor] : []),
      ...edges.map((edge) => edge.anchor),
    ]),
  );
  const rules = [
    SHARED,
    ...[...anchors].map((anchor) => `[${ANCHOR}="${anchor}"]{anchor-name:${nameOf(anchor)}}`),
    ...new Set(plans.flatMap(headingRules)),
    ...[edgeRules, copyRules, inheritingRules, displayRules].flatMap((write) => plans.map(write)),
  ];
  // Any rule of the author's that sets `display` would outrank `hidden`.
  const unseen = `${WRAPPER}${important('display:none')}`;
  return `@layer ${weakest ? `${weakest}.` : ''}midday{${unseen}@media screen{@supports ${supportFor(plans)}{${rules.join('')}}}}`;
}
