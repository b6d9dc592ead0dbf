import { MARK_VISIBLE, VISIBLE } from '../../attributes.ts';
import { targetsInView } from '../../spy/visible/targetsInView.ts';
import type { Feature } from '../frames.ts';
import { isFolded, linksIn, targetOf } from './links.ts';
import { lineOf, topOf } from './offset.ts';

/** Marks each link of a nav whose section is in view, if the nav asks for that. */
export function markVisible(nav: Element): Feature {
  const links = nav.closest(`[${MARK_VISIBLE}]:not([${MARK_VISIBLE}=false])`) ? linksIn(nav) : [];
  let targets: Element[] = [];
  let top = 0;
  return {
    measure() {
      targets = [...new Set(links.flatMap((link) => targetOf(link) ?? []))]
        .filter((target) => target.offsetParent && !(HAS.folded && isFolded(target)))
        .sort((a, b) => topOf(a) - topOf(b));
      top = lineOf(targets[0] ?? nav);
    },
    draw() {
      const inView = targetsInView(targets, { top, bottom: window.innerHeight });
      for (const link of links)
        link.toggleAttribute(VISIBLE, inView.includes(targetOf(link) as Element));
    },
  };
}
