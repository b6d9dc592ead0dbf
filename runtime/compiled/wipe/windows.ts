// An element's windows: one for each run of the page, which scrolls with that and clips a fixed copy to it.
import { SHOWS, VARIANT, WINDOWS } from '../../attributes.ts';
import { boxOf, styleOf } from '../../core/geometry.ts';
import { animationsIn, changeAtOnce, type AnyAnimation } from '../../wipe/animations.ts';
import { createBox } from '../../wipe/copies/box.ts';
import { isAlike } from '../../wipe/copies/likeness.ts';
import { important } from '../../wipe/copies/windowStyles.ts';
import type { Strip } from '../../wipe/strips.ts';
import { observe } from '../frames.ts';
import { all, manifest, manifestTag } from '../page.ts';
import { follow, type Copy } from './copy.ts';
import { twinNewTokens } from './rules.ts';

const isThePages = ({ attributeName }: MutationRecord) =>
  attributeName !== VARIANT && attributeName !== SHOWS;

const hasBox = (element: Element) => element.getClientRects().length > 0;

/** The styles that take a copy at the end of the page to where its original is. */
function placementOf(original: HTMLElement): string {
  const { position, width } = styleOf(original);
  // Browsers do not paint a sticky box that a clip hides, so every copy is fixed.
  let style =
    position === 'fixed'
      ? ''
      : `position:fixed;margin:0;left:${boxOf(original).left}px;right:auto;width:${width};`;
  // It is outside the stacking contexts around its original, so it has to reach their level by itself.
  let level = 0;
  for (let box: Element | null = original; box; box = box.parentElement) {
    const own = Number(styleOf(box).zIndex);
    if (own > level) level = own;
  }
  if (level) style += `z-index:${level};`;
  return important(style);
}

export function createWindows(original: HTMLElement) {
  // Tags of our own, so that no rule for a `div` counts them or reaches through them.
  const wrapper = createBox('midday-windows');
  wrapper.setAttribute(WINDOWS, '');
  // Unlike a <style>, an adopted sheet passes any content policy.
  let sheet: CSSStyleSheet | undefined;
  const copies: Copy[] = [];
  let placement = '';

  function followAll() {
    for (const copy of copies) follow(copy, original, placement);
    if (copies.length) twinNewTokens();
  }

  // At once, so that a copy's transitions start in the same frame as the original's.
  observe(original, (records) => {
    if (manifestTag.isConnected && records.some(isThePages)) followAll();
  });

  function open(runs: Strip[]) {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(manifest.css);
    if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
    // Not last, so that no rule for the last child of the body changes its mind.
    if (!wrapper.isConnected) manifestTag.before(wrapper);
    for (const { window } of copies.splice(runs.length)) window.remove();
    runs.forEach(({ variant }, index) => {
      copies[index] ??= {
        window: wrapper.appendChild(document.createElement('midday-window')),
        twins: new WeakMap(),
      };
      copies[index].variant = variant;
    });
    followAll();
  }

  function clip(runs: Strip[]) {
    // A fixed box with no inset stands where its parent does, so the windows go to the original's place.
    const { top, left } = styleOf(original);
    wrapper.style.cssText = `--midday-inset:${top} 0 auto ${left}`;
    const origin = boxOf(wrapper.firstChild as Element).top + window.scrollY;
    runs.forEach((run, index) => {
      (copies[index] as Copy).window.style.cssText =
        `clip:rect(${run.top - origin}px,8000px,${run.bottom - origin}px,-4000px)!important`;
    });
  }

  return {
    wrapper,

    /** Brings the copy for one run up to date. */
    catchUp(index: number): void {
      if (copies[index]) follow(copies[index], original, placement);
    },

    /** Has a window lie over each run, with a copy of the original as it is now. */
    cover(runs: Strip[]): void {
      followAll();
      placement = placementOf(original);
      let own: AnyAnimation[] = [];
      // A new copy must not replay the animations that are over, but joins those that are not.
      changeAtOnce(wrapper, () => {
        open(runs);
        own = animationsIn(wrapper);
      });
      for (const { animationName, startTime, currentTime } of animationsIn(original)) {
        for (const twin of own.filter(
          (each) => animationName && each.animationName === animationName,
        ))
          Object.assign(twin, startTime === null ? { currentTime } : { startTime });
      }
      clip(runs);
    },

    /** Whether the copy of the variant that the original wears lies and looks as that does. */
    areAlike(): boolean {
      const model = copies.find(({ variant }) => variant === original.getAttribute(VARIANT));
      return [original, ...all('*', original)].every((source) => {
        const twin = model?.twins.get(source) as Element;
        return twin && (!(hasBox(source) || hasBox(twin)) || isAlike(source, twin));
      });
    },
  };
}
