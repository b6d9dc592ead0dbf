// CSS places the windows. This says which variant the original wears, and when it shows in their place.
import {
  ANCHOR,
  CHANGING,
  COPY,
  DEFAULT_VARIANT,
  ELEMENT,
  SECTION,
  SHOWS,
  TARGET,
  VARIANT,
  WINDOWS,
} from '../../attributes.ts';
import { boxOf, type Span } from '../../core/geometry.ts';
import { setAttribute } from '../../core/write.ts';
import { emit } from '../../events.ts';
import { addOns } from '../../wipe/addOns.ts';
import { animationsIn, isShortTransition } from '../../wipe/animations.ts';
import { keepFocus } from '../../wipe/only/keepFocus.ts';
import { majorityOf, sharesOf, stripsUnder, type Strip } from '../../wipe/strips.ts';
import { hasCopies, hasTwins } from './asBuilt.ts';
import { follow, likenessOf } from './copies.ts';
import {
  draw,
  handOver,
  isHandingOver,
  scrolling,
  mutations,
  note,
  type Feature,
} from '../frames.ts';
import { menuFinder } from './menus.ts';
import { all, on } from '../page.ts';

/** At rest, the copies show within this many pixels of a boundary. */
const NEAR = 300;

/** Where an element lies on the page, in whole pixels, with a margin around it. A bounce past the top counts for nothing. */
function spanOf(element: Element, margin = 0): Span {
  const { top, bottom } = boxOf(element);
  return {
    top: Math.max(Math.round(top + window.scrollY - margin), 0),
    bottom: Math.round(bottom + window.scrollY + margin),
  };
}

/** The last window has no height, and shows the default variant all the way down. */
const belowWindows = (windows: Element[]): Span => ({
  top: spanOf(windows.at(-1) as Element, -1).top,
  bottom: Infinity,
});

/**
 * Whether anchored copies stay put during a scroll, which no script can see. WebKit moves each with the
 * page until its next layout, and Firefox does so if the anchor is stuck.
 */
const holdsAnchoredCopies = () =>
  HAS.stickyCopies ? navigator.vendor.includes('Google') : !navigator.vendor.includes('Apple');

const variantOf = (element?: Element) => element?.getAttribute(VARIANT) as string;

function isFor(section: Element, original: Element): boolean {
  const name = original.getAttribute(ELEMENT)?.trim() as string;
  return section.getAttribute(TARGET)?.match(/\S+/g)?.includes(name) ?? true;
}

/** `wrapper` holds the windows of one element. */
export function wipe(wrapper: HTMLElement): Feature {
  const [original] = all(`[${ANCHOR}="${wrapper.getAttribute(WINDOWS)}"]`) as [HTMLElement];
  const windows = [...wrapper.children];
  const copies = all(`[${COPY}]`, wrapper);
  const isRelated = (node: Node) => node.contains(original) || original.contains(node);
  /** The original's ancestors, itself and all in it. Each window holds a twin of each, in this order. */
  const sources = all('body *').filter(isRelated);
  const findMenus = /* @__PURE__ */ menuFinder(original);
  let sections: Strip[] = [];
  let menus: Element[] = [];
  let isAlike = false;
  let announced: string;

  const isOnly = (variant: string, span: Span) =>
    stripsUnder(span, sections).every((strip) => strip.variant === variant);

  function check() {
    const model = copies.find((copy) => variantOf(copy) === variantOf(original));
    if (!model) return;
    const passes =
      (!HAS.anchoredCopies || holdsAnchoredCopies()) &&
      (!HAS.scripts || isOnly(DEFAULT_VARIANT, belowWindows(windows))) &&
      likenessOf(model) === likenessOf(original) &&
      windows.every((each, index) => isOnly(variantOf(copies[index]), spanOf(each, -1)));
    // What differs in mid-transition may be alike at its end, and that calls for another look.
    if (!passes && animationsIn(model).length) return;
    isAlike = passes;
    // A script can start one in the original alone, by changing a style twice in one frame.
    if (HAS.scripts && animationsIn(original).some(isShortTransition)) return;
    // Until then, a stylesheet or a picture may be on its way. With no anchor positioning, copies have no boxes.
    if (!passes && document.readyState === 'complete') handOver();
  }

  /** Skips the transitions that this starts, which would smear the edge. */
  function wear(variant: string, shown: string) {
    wrapper.toggleAttribute(CHANGING);
    setAttribute(wrapper, SHOWS, shown);
    setAttribute(original, VARIANT, variant);
    if (HAS.theme) addOns.dress?.(original, original);
    // Has the browser take the new styles in.
    boxOf(original);
    wrapper.toggleAttribute(CHANGING);
    mutations.takeRecords();
    if (HAS.only) keepFocus();
  }

  on('pointerover pointerout pointerdown pointerup focusin focusout', () => note(), original);
  if (HAS.menus) on('change hashchange transitionstart', () => note());
  // A copy cannot show a box that has scrolled, or a selection.
  if (HAS.scrollers) original.addEventListener('scroll', () => note(), true);
  on('selectstart', handOver, original);
  // Paper has no scroll position.
  on('beforeprint', () => {
    sections = [];
    draw();
  });

  return {
    measure({ nodes: changed }) {
      const found = all(`[${SECTION}]`);
      sections = (HAS.targets ? found.filter((section) => isFor(section, original)) : found).map(
        (section) => ({
          ...spanOf(section),
          variant: section.getAttribute(SECTION)?.trim() as string,
        }),
      );
      if (!changed.some(isRelated)) return;
      if (HAS.scripts && !(hasTwins(windows, sources) && hasCopies(sections, copies)))
        return handOver();
      for (const each of windows)
        all('*', each).forEach((twin, index) => follow(twin, sources[index] as HTMLElement));
      if (HAS.theme) for (const each of [original, ...copies]) addOns.dress?.(each, original);
      if (HAS.menus) menus = findMenus();
      if (!scrolling) check();
    },

    draw() {
      const variants = sharesOf(stripsUnder(spanOf(original), sections));
      const worn = majorityOf(variants) ?? variantOf(original);
      const isNear = scrolling || !isOnly(worn, spanOf(original, NEAR));
      const crossesMenu = HAS.menus && !menus.every((menu) => isOnly(worn, spanOf(menu)));
      const shown = isNear && isAlike && !isHandingOver() && !crossesMenu ? 'copies' : 'original';
      if (worn !== variantOf(original) || shown !== wrapper.getAttribute(SHOWS)) wear(worn, shown);
      const state = JSON.stringify(variants);
      if (state === announced) return;
      announced = state;
      emit(original, 'midday:change', { variants });
    },
  };
}
