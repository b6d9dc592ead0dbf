// Says which variant an element wears, and when its copies show in its place. The browser moves their edges.
import { DEFAULT_VARIANT, SHOWS, VARIANT } from '../../attributes.ts';
import { boxOf, type Span } from '../../core/geometry.ts';
import { listen } from '../../core/listen.ts';
import { setAttribute } from '../../core/write.ts';
import { emit } from '../../events.ts';
import { addOns } from '../../wipe/addOns.ts';
import { changeAtOnce } from '../../wipe/animations.ts';
import { chooserOf } from '../../wipe/chooser.ts';
import { keepFocus } from '../../wipe/only/keepFocus.ts';
import { snapSpan } from '../../wipe/pixels.ts';
import { sharesOf, stripsUnder, type Strip } from '../../wipe/strips.ts';
import { handOver, isHandingOver, note, scrolling, type Feature } from '../frames.ts';
import { followState, judge, type Verdict } from './check.ts';
import { isCovered, isInUse, menuFinder } from './obstacles.ts';
import { areInFlow, runsAlong, sectionsFor } from './sections.ts';
import { readSheets } from './sheets.ts';
import { stanceOf } from './stance.ts';
import { createWindows } from './windows.ts';

/** At rest, the copies show within this many pixels of a boundary. */
const NEAR = 300;

/** Unlike 0, this leaves the original a bar that is seen, to us and to the page's scripts. */
const UNSEEN = 0.0001;

/** A page's scripts would take a copy for their header, so none is made while they start. */
function haveScriptsStarted(): boolean {
  const [load] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isParsed = !!load?.domContentLoadedEventEnd;
  return !HAS.scripts || document.readyState === 'complete' || (isParsed && window.scrollY > 0);
}

export interface Wipe extends Feature {
  stop(): void;
}

export function wipe(original: HTMLElement): Wipe {
  const windows = createWindows(original);
  const choose = chooserOf(original);
  const findMenus = menuFinder(original);
  const isRelated = (node: Node) => node.contains(original) || original.contains(node);
  // Unlike a style, an animation starts no transition, and no script clones it with the element.
  const hiding = new Animation(
    new KeyframeEffect(original, { opacity: [UNSEEN, UNSEEN] }, { fill: 'both' }),
  );
  let sections = sectionsFor(original);
  let runs: Strip[] = [];
  let stance = stanceOf(original);
  /** The scroll position at which that was measured. */
  let measuredY = 0;
  /** The one at which a sticky element sticks, if it has been seen before that. */
  let sticksAt = 0;
  let menus: DOMRect[] = [];
  let isUnderDrawer = false;
  /** Undefined until there are copies. */
  let verdict: Verdict | undefined;
  /** The scroll positions between which a scrolled frame has nothing to do. */
  let calm: Span | undefined;
  let announced: string;

  /** Where a box of the element lies on the page, at a scroll position. */
  function spanOf({ top, bottom }: Span, y: number): Span {
    const shift = stance.staysPut ? y : measuredY;
    return snapSpan({ top: top + shift, bottom: bottom + shift });
  }

  const crossesBoundary = (span: Span) => stripsUnder(span, runs).length > 1;

  function wantsCopies(y: number): boolean {
    if (!stance.staysPut || !stance.box.height) return false;
    const { top, bottom } = spanOf(stance.box, y);
    // A fixed copy must not show where the next scroll may let a sticky original go.
    const above = Math.min(NEAR, y - sticksAt);
    const isNear = crossesBoundary({ top: top - above, bottom: bottom + NEAR });
    return isNear || (scrolling && above === NEAR && !isUnderDrawer);
  }

  /** Says whether the element or a boundary is elsewhere than scrolling has taken it. */
  function measurePlaces(): boolean {
    const y = window.scrollY;
    const edgesOf = (spans: Span[]) => spans.flatMap(({ top, bottom }) => [top, bottom]);
    const before = edgesOf([spanOf(stance.box, y), ...runs]);
    runs = runsAlong(sections);
    stance = stanceOf(original);
    measuredY = y;
    calm = undefined;
    if (!stance.staysPut) sticksAt = y + (stance.toStick ?? 0);
    return edgesOf([spanOf(stance.box, y), ...runs]).some((edge, index) => edge !== before[index]);
  }

  function measureAtRest(hasChanged: boolean) {
    isUnderDrawer = isCovered(original);
    if (hasChanged) menus = findMenus();
    // Our copies are fixed, and cannot split what scrolls with the page.
    const isAdrift = !stance.staysPut && crossesBoundary(spanOf(stance.box, measuredY));
    if (isAdrift || !areInFlow(sections)) handOver();
  }

  function updateCopies(hasNewMarkup: boolean) {
    windows.follow(hasNewMarkup);
    const copies = windows.cover(runs, stance);
    copies.forEach(followState);
    // A check takes too long for a scrolled frame, but a sticky element may be leaving with its parent.
    const isTrusted = verdict === 'alike' && scrolling && !stance.toStick;
    if (isTrusted || !stance.staysPut || !stance.box.height) return;
    hiding.cancel();
    wear(choose(stripsAt(measuredY)));
    const found = judge(original, copies);
    if (found === 'changing') note(original);
    // Copies that were alike have begun the same transitions.
    if (found !== 'changing' || verdict !== 'alike') verdict = found;
    // Until the page has loaded, a stylesheet or a picture may be on its way.
    const isSettled = !scrolling && document.readyState === 'complete';
    // A hover rule that we cannot read is not worth the full runtime.
    const isExcused = original.matches(':hover') || stance.box.bottom <= 0;
    if (verdict === 'unlike' && isSettled && !isExcused) handOver();
  }

  function wear(variant: string | null) {
    if (variant === original.getAttribute(VARIANT) && announced) return;
    changeAtOnce(original, () => {
      setAttribute(original, VARIANT, variant);
      if (HAS.theme) addOns.dress?.(original, original);
    });
    if (HAS.only) keepFocus();
  }

  function show(areCopies: boolean) {
    setAttribute(windows.wrapper, SHOWS, areCopies ? 'copies' : 'original');
    if (areCopies) hiding.finish();
    else hiding.cancel();
  }

  function stripsAt(y: number) {
    const strips = stripsUnder(spanOf(stance.box, y), runs);
    return { strips, variants: sharesOf(strips) };
  }

  // Paper has no scroll position.
  const stopPrinting = listen(window, 'beforeprint', () => {
    wear(DEFAULT_VARIANT);
    show(false);
  });

  return {
    measure({ nodes, hasNewMarkup }) {
      if (hasNewMarkup) sections = sectionsFor(original);
      const hasMoved = measurePlaces();
      const hasChanged = hasMoved || nodes.some(isRelated);
      // No event tells of each step of an animation.
      if (hasMoved) note(original);
      else if (!scrolling) measureAtRest(hasChanged);

      if (!haveScriptsStarted() || isHandingOver()) return;
      readSheets();
      if (verdict ? hasChanged || hasNewMarkup || verdict !== 'alike' : wantsCopies(measuredY))
        updateCopies(hasNewMarkup || !verdict);
    },

    draw(y) {
      if (stance.toStick !== undefined && boxOf(original).top !== stance.box.top) note(original);
      if (calm && calm.top < y && y < calm.bottom) return;
      const { strips, variants } = stripsAt(y);
      const worn = choose({ strips, variants });
      wear(worn);
      const isWanted = wantsCopies(y);
      if (isWanted && !verdict && y !== measuredY) note(original);
      const isWhole = isInUse(original) || menus.some((menu) => crossesBoundary(spanOf(menu, y)));
      const showsCopies = isWanted && verdict === 'alike' && !isWhole && !isHandingOver();
      show(showsCopies);

      const { top, bottom } = spanOf(stance.box, y);
      const run = runs.find((each) => each.top <= top && each.bottom >= bottom);
      calm =
        run && showsCopies && !isUnderDrawer && !menus.length
          ? { top: Math.max(y + run.top - top, sticksAt + NEAR), bottom: y + run.bottom - bottom }
          : undefined;

      const state = JSON.stringify(variants);
      if (state === announced) return;
      announced = state;
      emit(original, 'midday:change', { variants });
    },

    stop() {
      hiding.cancel();
      windows.stop();
      stopPrinting();
    },
  };
}
