import { isWebKit } from '../../core/engine.ts';
import { WINDOW } from '../../attributes.ts';
import { changeAtOnce } from '../animations.ts';
import { cutToBox } from '../copies/cutToBox.ts';
import { clipTo, zoomOf } from '../pixels.ts';
import type { Strip } from '../strips.ts';

/** One side of an outline: the styles of a box that makes this cut, in a window whose top edge is there. */
export type Cut = (top: number) => string;

/** The style that each cutter was last given. */
const styles = new WeakMap<Element, string>();

const cuttersIn = (window: Element) => [...window.querySelectorAll<HTMLElement>(`[${WINDOW}=""]`)];

/** Puts a window's copy inside one box for each cut. Their clips add up. */
export function cutting(cuts: Cut[]): Strip['cut'] {
  return (window, run, origin, original) => {
    for (let count = cuttersIn(window).length; count < cuts.length; count++) {
      const cutter = window.cloneNode() as HTMLElement;
      // A copy that is moved would replay its entrance.
      changeAtOnce(window, () => {
        cutter.append(...window.childNodes);
        window.append(cutter);
      });
    }
    cuttersIn(window).forEach((cutter, index) => {
      const style = cuts[index]?.(run.top).replaceAll(';', '!important;') ?? '';
      if (styles.get(cutter) !== style || (style && !cutter.style.length))
        cutter.style.cssText = style;
      styles.set(cutter, style);
    });
    return cuts.length || isWebKit()
      ? cutToBox(window, run, origin, original)
      : clipTo(run, origin, zoomOf(original));
  };
}
