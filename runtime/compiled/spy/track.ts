import { LINE } from '../../attributes.ts';
import { DEFAULT_HYSTERESIS, thresholdOf } from '../../spy/choose.ts';
import { pixelsOf } from '../../spy/line/line.ts';
import type { Feature } from '../frames.ts';
import { landing } from './landing.ts';
import { isFolded, targetOf } from './links.ts';
import { endOfPage, lineOf, topOf } from './offset.ts';
import { manifest } from '../page.ts';

const lineAskedBy = (link: Element) =>
  pixelsOf(link.closest(`[${LINE}]`)?.getAttribute(LINE) ?? manifest.line, window.innerHeight);

/** Follows the section that is current among those that these links lead to. */
export function track(
  links: HTMLAnchorElement[],
  onDraw: (current: Element | undefined, previous: Element | undefined) => void,
): Feature {
  /** In page order, each with the scroll position from which it is current. */
  let sections: { target: Element; from: number }[] = [];
  let current: Element | undefined;

  return {
    measure() {
      const arrivals = links
        .flatMap((link) => {
          const target = targetOf(link);
          if (!target?.offsetWidth && !target?.offsetParent) return [];
          if (HAS.folded && isFolded(target)) return [];
          if (HAS.hiddenHeadings && link.hidden) return [];
          const line = HAS.line ? (lineAskedBy(link) ?? lineOf(target)) : lineOf(target);
          return { target, from: topOf(target) - line };
        })
        .sort((a, b) => a.from - b.from);
      const last = arrivals.at(-1)?.from as number;
      sections = arrivals.map(({ target, from }) => ({
        target,
        from: thresholdOf(from, last, arrivals.length, endOfPage()),
      }));
    },
    draw(y) {
      const previous = current;
      const destination =
        landing?.phase !== 'due' && sections.find(({ target }) => target === landing?.target);
      const passed = sections.findLast(
        ({ target, from }) => from <= y + (y && target === previous ? DEFAULT_HYSTERESIS : 0),
      );
      current = (destination || passed)?.target;
      onDraw(current, previous);
    },
  };
}
