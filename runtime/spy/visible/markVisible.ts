import { MARK_VISIBLE, VISIBLE } from '../../attributes.ts';
import { boxOf } from '../../core/geometry.ts';
import type { Rest, Write } from '../../core/loop.ts';
import type { FramedView } from '../panes/framedView.ts';
import { stripAround } from '../sideways/stripAround.ts';
import type { Section, Sections } from '../track.ts';
import type { Frame } from '../view.ts';
import { targetsInView } from './targetsInView.ts';

/** What a nav was last marked from, and with what result. */
interface Marks {
  sections: Section[];
  targets: Element[];
  links: Element[];
}

const marksOf = new WeakMap<Element, Marks>();

function isScrolledAside(target: Element): boolean {
  const strip = stripAround(target);
  if (!strip) return false;
  const [box, frame] = [boxOf(target), boxOf(strip)];
  return box.right <= frame.left + 1 || box.left >= frame.right - 1;
}

function linksInView(targets: Element[], track: Sections, view: Frame): Element[] {
  const { sections } = track;
  const { top = 0, height = window.innerHeight } = view as Partial<FramedView>;
  const reference = track.current ?? sections[0];
  // What lies above the place where sections land is behind the header.
  const covered = reference ? track.offsetOf(reference, view) : 0;
  const shown = targetsInView(targets, { top: top + covered, bottom: top + height });
  const inView = new Set(shown.filter((target) => !isScrolledAside(target)));
  return sections.flatMap(({ link, element }) => (link && inView.has(element) ? link : []));
}

/** Marks these links alone. Any other mark goes, also one that came with a router's snapshot. */
function mark(nav: Element, links: Element[]) {
  for (const link of [...nav.querySelectorAll(`[${VISIBLE}]`), ...links]) {
    link.toggleAttribute(VISIBLE, links.includes(link));
  }
}

export function unmarkVisible(nav: Element): void {
  if (marksOf.delete(nav)) mark(nav, []);
}

export function markVisible(nav: Element, track: Sections, view: Frame, rest: Rest): Write | void {
  const before = marksOf.get(nav);
  if (!nav.closest(`[${MARK_VISIBLE}]:not([${MARK_VISIBLE}=false])`)) {
    return before && (() => unmarkVisible(nav));
  }
  // Sections come and go at the view's edges, while the current one stays.
  rest(0, 0);
  const { sections } = track;
  const isKnown = before?.sections === sections;
  const targets = isKnown ? before.targets : [...new Set(sections.map(({ element }) => element))];
  const links = linksInView(targets, track, view);
  const isSame =
    isKnown &&
    links.length === before.links.length &&
    links.every((link, index) => link === before.links[index]);
  if (isSame) return;
  return () => {
    marksOf.set(nav, { sections, targets, links });
    mark(nav, links);
  };
}
