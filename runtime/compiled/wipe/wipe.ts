// Says which variant an element wears, and when its copies show in its place. The browser moves their edges.
import { DEFAULT_VARIANT, SHOWS, VARIANT } from '../../attributes.ts';
import { boxOf, clamp, styleOf, type Span } from '../../core/geometry.ts';
import { pageLoad } from '../../core/pageLoad.ts';
import { setAttribute } from '../../core/write.ts';
import { emit } from '../../events.ts';
import { addOns } from '../../wipe/addOns.ts';
import { animationsIn, changeAtOnce } from '../../wipe/animations.ts';
import { chooserOf } from '../../wipe/chooser.ts';
import { keepFocus } from '../../wipe/only/keepFocus.ts';
import { snap } from '../../wipe/pixels.ts';
import { leavesVariant, sharesOf, stripsUnder, type Strip } from '../../wipe/strips.ts';
import { handOver, isHandingOver, mutations, note, scrolling, type Feature } from '../frames.ts';
import { on } from '../page.ts';
import { isRelated } from './copy.ts';
import { isCovered, isInUse, menuFinder } from './obstacles.ts';
import { twinRules } from './rules.ts';
import { runsFor } from './runs.ts';
import { createWindows } from './windows.ts';

/** At rest, the copies show within this many pixels of a boundary. */
const NEAR = 300;

/** This many milliseconds after input in an element, it is checked once more. */
const AFTER_INPUT = 200;

type Shown = 'original' | 'copies';

/** A page's scripts would take a copy for their header, so none is made while they start. */
function haveScriptsStarted(): boolean {
  const isParsed = pageLoad()?.domContentLoadedEventEnd;
  return document.readyState === 'complete' || !!(isParsed && window.scrollY);
}

/** Where a box in the view lies on the page, at a scroll position. */
const spanOf = ({ top, bottom }: Span, y: number): Span => ({
  top: snap(top + y),
  bottom: snap(bottom + y),
});

export function wipe(original: HTMLElement): Feature {
  const windows = createWindows(original);
  const choose = chooserOf(original);
  const findMenus = menuFinder(original);
  let runs: Strip[] = [];
  let box = boxOf(original);
  let position: string;
  /** Where in the view it sticks, if it is sticky. */
  let stuckTop: number;
  /** The scroll position at which it does, if it has been seen before that. */
  let sticksAt = 0;
  let menus: Span[] = [];
  let isUnderDrawer = false;
  let copies: 'none' | 'alike' | 'unlike' = 'none';
  /** The scroll positions between which a scrolled frame has nothing to do. */
  let calm: Span | undefined;
  let announced: string;

  const stripsIn = (span: Span) => stripsUnder(span, runs);
  const crossesBoundary = (span: Span) => stripsIn(span).length > 1;
  const isAcross = () => box.bottom > 0 && crossesBoundary(spanOf(box, window.scrollY));
  // `top` is no number for a bar that sticks to the bottom.
  const staysPut = () =>
    position === 'fixed' || (position === 'sticky' && !(box.top - stuckTop >= 1));

  function wantsCopies(y: number): boolean {
    // A fixed copy must not show where the next scroll may let a sticky original go.
    const above = position === 'fixed' ? NEAR : clamp(y - sticksAt, 0, NEAR);
    const isNear = crossesBoundary(spanOf({ top: box.top - above, bottom: box.bottom + NEAR }, y));
    // The browser may take the page to any boundary before our next frame.
    const mayReach = scrolling && runs.length > 1 && above === NEAR && !isUnderDrawer;
    return box.height > 0 && staysPut() && (isNear || mayReach);
  }

  /** Skips the transitions that this starts, which would smear the edge. */
  function wear(variant: string | null, shown: Shown) {
    if (variant === original.getAttribute(VARIANT) && shown === original.getAttribute(SHOWS))
      return;
    changeAtOnce(original, () => {
      setAttribute(original, VARIANT, variant);
      setAttribute(original, SHOWS, shown);
      setAttribute(windows.wrapper, SHOWS, shown);
      if (HAS.theme) addOns.dress?.(original, original);
    });
    mutations.takeRecords();
    if (HAS.only) keepFocus();
  }

  /** An element that is not fixed may stick, come loose, or leave with its parent in any frame. */
  function followBox(y: number) {
    const before = box;
    box = boxOf(original);
    if (position === 'sticky' && !staysPut()) sticksAt = y + box.top - stuckTop;
    if (box.top === before.top) return;
    calm = undefined;
    if (copies === 'none' || !staysPut() || box.bottom <= 0) return;
    copies = 'unlike';
    note(original);
  }

  function check() {
    const animations = [original, windows.wrapper].flatMap(animationsIn);
    // Copies follow attributes and styles, and `animate()` changes neither.
    if (animations.some((each) => !each.animationName && !each.transitionProperty)) handOver();
    if (windows.areAlike()) {
      copies = 'alike';
      return;
    }
    // They may be alike once that has started or ended.
    if (animations.some((each) => each.transitionProperty || each.pending)) return note(original);
    // Paper has no copies.
    if (matchMedia('print').matches) return;
    // A rule or an id may be new.
    changeAtOnce(windows.wrapper, twinRules);
    copies = windows.areAlike() ? 'alike' : 'unlike';
    // Until the page has loaded, a stylesheet or a picture may be on its way. The full runtime would
    // take an open menu for the element at rest.
    const isSettled = !scrolling && document.readyState === 'complete' && !menus.length;
    // A hover rule that we cannot read is worth the full runtime only on a boundary.
    if (copies === 'unlike' && isSettled && (isAcross() || !original.matches(':hover'))) handOver();
  }

  function onInput() {
    note(original);
    // No event tells of `animate()`.
    setTimeout(note, AFTER_INPUT, original);
  }

  on('pointerover pointerout pointerdown pointerup focusin focusout input', onInput, original);
  // Paper has no scroll position.
  on('beforeprint', () => wear(DEFAULT_VARIANT, 'original'));

  return {
    measure({ nodes }) {
      const y = window.scrollY;
      const before = runs;
      const style = styleOf(original);
      ({ position } = style);
      stuckTop = parseFloat(style.top);
      box = boxOf(original);
      runs = runsFor(original);
      calm = undefined;
      const haveRunsMoved = runs.some(
        ({ variant, bottom }, at) =>
          variant !== before[at]?.variant || bottom !== before[at].bottom,
      );
      // No event tells of each step of an animation.
      if (haveRunsMoved) note(original);
      if (!scrolling) isUnderDrawer = isCovered(original);
      if (!haveRunsMoved && !nodes.some((node) => isRelated(node, original))) return;

      if (!scrolling || !before.length) {
        menus = findMenus();
        // Our copies are fixed, and cannot split what scrolls with the page.
        if (!staysPut() && isAcross()) handOver();
      }
      const areWanted = wantsCopies(y) && haveScriptsStarted();
      if (isHandingOver() || (copies === 'none' && !areWanted)) return;
      // It has to wear the variant of one of its copies, to be compared with that.
      if (copies !== 'alike' || haveRunsMoved) wear(choose(stripsIn(spanOf(box, y))), 'original');
      windows.cover(runs);
      if (copies === 'none') copies = 'unlike';
      // A check takes too long for every scrolled frame.
      if (staysPut() && box.bottom > 0 && (!scrolling || copies !== 'alike')) check();
    },

    draw(y) {
      if (position !== 'fixed') followBox(y);
      if (calm && calm.top < y && y < calm.bottom) return;
      const span = spanOf(box, y);
      // A boundary has come, and the element may have changed in a way that nothing tells of.
      for (const [index, { top, bottom }] of calm ? runs.entries() : [])
        if (top < span.bottom && bottom > span.top) windows.catchUp(index);
      const strips = stripsIn(span);
      const areWanted = wantsCopies(y);
      if (areWanted && copies === 'none' && scrolling) note(original);
      const worn = choose(strips);
      const isWhole =
        isInUse(original) || menus.some((menu) => leavesVariant(spanOf(menu, y), worn, stripsIn));
      const showsCopies = areWanted && copies === 'alike' && !isWhole && !isHandingOver();
      wear(worn, showsCopies ? 'copies' : 'original');

      const run = runs.find(({ top, bottom }) => top <= span.top && bottom >= span.bottom);
      const isSteady = runs.length < 2 || (showsCopies && !isUnderDrawer && !menus.length);
      calm =
        run && isSteady
          ? { top: Math.max(run.top - box.top, sticksAt + NEAR), bottom: run.bottom - box.bottom }
          : undefined;

      const variants = sharesOf(strips);
      const state = JSON.stringify(variants);
      if (state === announced) return;
      announced = state;
      emit(original, 'midday:change', { variants });
    },
  };
}
