// An element's windows: one for each run of the page, which scrolls with that and clips a fixed copy to it.
import { WINDOWS } from '../../attributes.ts';
import { boxOf } from '../../core/geometry.ts';
import { changeAtOnce } from '../../wipe/animations.ts';
import { createBox } from '../../wipe/copies/box.ts';
import { createCopy, type Copy } from '../../wipe/copies/copy.ts';
import { createFollower } from '../../wipe/copies/follower.ts';
import { important } from '../../wipe/copies/windowStyles.ts';
import type { Strip } from '../../wipe/strips.ts';
import { sheets } from './sheets.ts';
import type { Stance } from './stance.ts';

export interface Window extends Copy {
  box: HTMLElement;
}

export function createWindows(original: HTMLElement) {
  // Tags of our own, so that no rule for a `div` counts them or reaches through them.
  const wrapper = createBox('midday-windows');
  wrapper.setAttribute(WINDOWS, '');
  let open: Window[] = [];
  // The page's own observer hears of the same changes.
  const follower = createFollower(
    original,
    () => open,
    () => {},
  );

  function create(variant: string, style: string): Window {
    const box = document.createElement('midday-window');
    const window = Object.assign(createCopy(original, variant, sheets), { box, style });
    box.append(follower.wrap(window));
    // A new copy must not replay the animations that are over.
    changeAtOnce(box, () => wrapper.append(box));
    return window;
  }

  function close() {
    open = [];
    wrapper.replaceChildren();
  }

  return {
    wrapper,

    /** Catches up with the original. If that has been moved, its copies lie in the wrong twins. */
    follow(hasNewMarkup: boolean): void {
      if (hasNewMarkup && follower.restart()) close();
      follower.catchUp();
    },

    /** Has a window lie over each run, and gives those. */
    cover(runs: Strip[], { copyStyle, windowStyle }: Stance): Window[] {
      if (!wrapper.isConnected) document.body.append(wrapper);
      const style = important(copyStyle);
      const spare = new Set(open);
      open = runs.map(({ variant }) => {
        const window =
          [...spare].find((each) => each.variant === variant) ?? create(variant, style);
        spare.delete(window);
        if (window.style !== style) {
          window.style = style;
          changeAtOnce(window.box, () => window.follow(original));
        }
        window.box.style.cssText = important(windowStyle);
        return window;
      });
      for (const { box } of spare) box.remove();
      const origin = boxOf((open[0] as Window).box).top + window.scrollY;
      runs.forEach(({ top, bottom }, index) => {
        const clip = `rect(${top - origin}px,8000px,${bottom - origin}px,-4000px)`;
        open[index]?.box.style.setProperty('clip', clip, 'important');
      });
      return open;
    },

    stop(): void {
      wrapper.remove();
      follower.stop();
    },
  };
}
