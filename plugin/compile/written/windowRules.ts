// The CSS that ties each window to its run of the page, and decides whether it or the original shows.
import {
  ANCHOR,
  CHANGING,
  COPY,
  MANIFEST,
  SHOWS,
  TWIN,
  WINDOWS,
} from '../../../runtime/attributes.ts';
import { SUPPORTS_WEBKIT } from '../../../runtime/core/engine.ts';
import type { Placement } from './layout.ts';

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
  hasTransitions: boolean;
  /** The anchors that the author names inside it. */
  ownAnchors: string[];
}

const nameOf = (anchor: number) => `--midday-${anchor}`;
const important = (declarations: string) =>
  `{${declarations.replaceAll(';', '!important;')}!important}`;

const WRAPPER = `div[${WINDOWS}]`;
const WINDOW = `${WRAPPER}>*`;

/** Unlike `clip-path`, `clip` makes no stacking context, so a copy keeps its `z-index` and its backdrop. */
const clip = (top: string, bottom: string) => `clip:rect(${top},8000px,${bottom},-4000px)`;

/** Resets hand `box-sizing` down by `inherit`. The wrapper's `::before` marks the top of the page. */
const SHARED = [
  `${WRAPPER},${WINDOW},${WRAPPER}::before${important('all:unset;box-sizing:inherit')}`,
  `${WRAPPER},[${TWIN}]${important('display:contents')}`,
  `${WRAPPER}::after,:is(${WINDOW},[${TWIN}])::before,:is(${WINDOW},[${TWIN}])::after${important('content:none')}`,
  `${WRAPPER}::before${important(`content:"";position:absolute;top:0;anchor-name:--midday-top`)}`,
  `${WINDOW}${important(`position:absolute;contain:style;overflow-anchor:none;${clip('auto', 'auto')}`)}`,
  `${WINDOW}:last-child${important(clip('auto', '1000000px'))}`,
].join('');

/**
 * WebKit paints only as much of a copy as its window showed when the scroll began, unless the copy has a
 * transform. Anchored copies need none, since the script hands those over in WebKit.
 */
function paintRules({ anchor, placement }: WindowsPlan): string {
  return placement === 'anchored'
    ? ''
    : `@supports ${SUPPORTS_WEBKIT}{[${WINDOWS}="${anchor}"] [${COPY}]{scale:1}}`;
}

/** A transform would hold the fixed boxes inside a copy, so WebKit does without such windows. */
function supportFor(plans: WindowsPlan[]): string {
  const hasFixedBoxes = plans.some((plan) => plan.hasFixedBoxes && plan.placement === 'fixed');
  return `(position-area:center)${hasFixedBoxes ? ` and (not ${SUPPORTS_WEBKIT})` : ''}`;
}

/** For `top`: far above the page in place of its very top, so that a bounce past that uncovers no other run. */
const pastTop = (top: string) => `min(${top},${top}*9999 - 4000px)`;

function edgeRules({ anchor, edges }: WindowsPlan): string {
  const wrapper = `[${WINDOWS}="${anchor}"]`;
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
  const copy = `[${WINDOWS}="${anchor}"] [${COPY}]`;
  const scoped = ownAnchors.length ? `${copy}${important(`anchor-scope:${ownAnchors}`)}` : '';
  if (placement === 'fixed') return scoped;
  // It is fixed, since browsers do not paint a sticky box that a clip hides. The anchor brings any
  // transform. An inset of `anchor()` would change with the layout, and set off the author's transitions.
  const tied = `position:fixed;position-anchor:${nameOf(anchor)};position-area:center;position-visibility:always`;
  const filling =
    'inset:0 0 auto;place-self:unsafe start stretch;margin:0;width:auto;min-width:0;max-width:none';
  return `${scoped}${copy}${important(`${tied};${filling};transform:none;translate:none`)}`;
}

/**
 * The original is hidden only while its windows are there, whole, as they are once the manifest follows
 * them. With no script to have the copies follow it, it shows while it is in use.
 */
function displayRules({ anchor, toggles, hasTransitions }: WindowsPlan): string {
  const original = `[${ANCHOR}="${anchor}"]`;
  const wrapper = `[${WINDOWS}="${anchor}"]`;
  const unscripted = `${wrapper}:not([${SHOWS}])`;
  const changing = `body:has(>${wrapper}[${CHANGING}]) :is(${original},${original} *)`;
  const inUse = [
    `${original}:is(:hover,:focus-within)`,
    ...toggles.map((each) => `${original} ${each}`),
  ];
  return [
    `body:has(>${wrapper}[${SHOWS}=copies]) ${original},body:has(>[${MANIFEST}]):has(>${unscripted}):not(:has(${inUse})) ${original}${important('opacity:0')}`,
    // Unlike `transition: none`, this lets those that are under way run on.
    hasTransitions
      ? `body:has(>${unscripted}) ${original},${[changing, `${changing}::before`, `${changing}::after`]}${important('transition-duration:0s;transition-delay:0s')}`
      : '',
    `${wrapper}[${SHOWS}=original]>*,body:has(${inUse})>${unscripted}>*${important('clip:rect(0,0,0,0)')}`,
  ].join('');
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
  const named = [...anchors].map(
    (anchor) => `[${ANCHOR}="${anchor}"]{anchor-name:${nameOf(anchor)}}`,
  );
  const own = plans.map(
    (plan) => edgeRules(plan) + copyRules(plan) + paintRules(plan) + displayRules(plan),
  );
  const rules = SHARED + named.join('') + own.join('');
  return `@layer ${weakest ? `${weakest}.` : ''}midday{@media screen{@supports ${supportFor(plans)}{${rules}}}}`;
}
