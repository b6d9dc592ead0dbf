// What is done when copies are in doubt. They are pinned and mended if that is all they need. Else the
// original shows in its own strips, and we move the edges.
import { VARIANT, WINDOW } from '../../../attributes.ts';
import { boxOf, styleOf, type Span } from '../../../core/geometry.ts';
import { part } from '../../../core/part.ts';
import { animationsIn, isShortTransition } from '../../animations.ts';
import { passes, shownIn } from '../../copies/check.ts';
import type { Copy } from '../../copies/copy.ts';
import type { Verdict } from '../../display.ts';
import { MASK_REACH, maskOf } from '../../mask.ts';
import { folds } from '../../parts.ts';
import { clipTo, px, zoomOf } from '../../pixels.ts';
import { leavesVariant, type Strip } from '../../strips.ts';
import type { Frame } from '../../wipe.ts';
import { menusOf } from './menu.ts';
import { pin } from './pin.ts';

/** Styles that reach the original and not its copy. */
const borrow = /* @__PURE__ */ part('borrow', () => import('../borrow/index.ts'));

const NOTHING = { top: 0, bottom: 0 };

/** What the plain path has seen of an element. */
interface Inspection {
  isInDoubt: unknown;
  /** It shows something that no copy can. */
  isLive: unknown;
  hasGrown: boolean;
  isAcross: boolean;
  restingExtent: number;
}

interface Finding {
  menus: Span[];
  isAlike: boolean;
  pin?: string;
}

const findings = new WeakMap<Element, Finding>();

const modelAmong = (copies: Copy[]) =>
  copies.find(({ original, variant }) => variant === original.getAttribute(VARIANT));

const filtersBackdrop = (element: Element) => styleOf(element).backdropFilter?.includes('(');

/** Whether a sticky element has met the end of its parent, and scrolls away with that. */
function isCarriedOff(original: HTMLElement): boolean {
  let parent = original.parentElement;
  while (parent && !parent.offsetHeight) parent = parent.parentElement;
  const { position, top } = styleOf(original);
  return (
    position === 'sticky' &&
    top !== 'auto' &&
    !!parent &&
    boxOf(parent).bottom < boxOf(original).bottom + 0.5
  );
}

/** More styles for an element's copies, which keep them in its place. */
export const pinOf = (original: Element): string | undefined => findings.get(original)?.pin;

export function judge(original: HTMLElement, copies: Copy[], seen: Inspection): Verdict {
  const model = modelAmong(copies);
  const before = model && findings.get(original);
  const found: Finding = { menus: [], isAlike: !!model, pin: before?.pin };
  findings.set(original, found);
  if (seen.isInDoubt) found.menus = menusOf(original, seen.hasGrown, seen.restingExtent);
  const needsOriginal = seen.isLive || found.menus.length;
  if (needsOriginal && !seen.isAcross) return 'live';

  const hasLent = borrow(false)?.hasLent(copies);
  if (model && (seen.isInDoubt || hasLent)) {
    // What differs during a transition may be alike at its end, and that calls for another look.
    const isUnderWay = [original, model.element].flatMap(animationsIn).some(isShortTransition);
    found.pin = pin(copies, model) ?? found.pin;
    if (!isUnderWay && !passes(model)) for (const copy of copies) folds(false)?.fill(copy);
    if (!isUnderWay && (hasLent || !passes(model))) borrow(true)?.mend(copies);
    found.isAlike = passes(model) || (isUnderWay && !!before?.isAlike);
  }
  if (needsOriginal) return 'live';
  // Only a copy tells that it is not fixed to the view, so it stays in the page.
  if (model?.element.offsetParent || isCarriedOff(original))
    return seen.isAcross ? 'live' : 'failed';
  return found.isAlike ? 'passed' : 'failed';
}

/** Our edges are on the copies, so their windows cut nothing. */
function cut(window: HTMLElement): string {
  for (const cutter of window.querySelectorAll<HTMLElement>(`[${WINDOW}=""]`))
    cutter.style.cssText = '';
  return '';
}

/** The runs beside the original's own strips, and its mask. Nothing if it has to stay whole. */
export function plan({ box, strips, stripsIn }: Frame, worn: string | null, copies: Copy[]) {
  const model = modelAmong(copies);
  const found = model && findings.get(model.original);
  const others = strips.filter(({ variant }) => variant !== worn);
  const isCrossed = (menu: Span) => leavesVariant(menu, worn, stripsIn);
  if (!found?.isAlike || !model || found.menus.some(isCrossed)) return;
  // Under a mask, a menu would lose its own backdrop filter. Under the element's, Chromium may not paint it.
  if (found.menus.length && shownIn(model.original).some(filtersBackdrop)) return;
  found.pin = pin(copies, model) ?? found.pin;

  const zoom = zoomOf(model.original);
  const at = (edge: number) => px(edge - box.top + MASK_REACH * zoom, zoom);
  const stops = others.map(({ top, bottom }) => `#000 0 ${at(top)},#0000 0 ${at(bottom)}`);
  // The copy in the original's variant shows nothing. It is there to be checked.
  const runs: Strip[] = strips.map((strip) => ({
    ...strip,
    cut,
    copyStyle: clipTo(others.includes(strip) ? strip : NOTHING, box.top, zoom),
  }));
  return { runs, mask: maskOf(`${stops},#000 0`, MASK_REACH) };
}
