import { stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { emit } from '../events.ts';
import { linkedSectionsOf, type LinkedSection } from './links.ts';
import { markCurrent, type MarkOptions } from './marks.ts';
import { reveal, scrollersAround } from './reveal.ts';
import { spied } from './spied.ts';
import type { Section, Track } from './track.ts';

const isMarked = ({ link }: LinkedSection) => link.matches('[aria-current=location]');

function byElement(linked: LinkedSection[]): Map<Element | undefined, LinkedSection[]> {
  const groups = new Map<Element, LinkedSection[]>();
  for (const each of linked) groups.set(each.element, [...(groups.get(each.element) ?? []), each]);
  return groups;
}

/** Marks the links in a nav that lead to a track's current section. */
export function spyNav(nav: Element, track: Track, options: MarkOptions): Stop {
  let linked: LinkedSection[] = [];
  let linksTo = byElement(linked);
  let sections: Section[] | undefined;
  let marked: LinkedSection[] = [];
  let shown: Section | undefined;
  let unmark: Stop | undefined;
  let isRevealed = true;

  const mark = (all: LinkedSection[]) =>
    stopAll(...all.map(({ link }) => markCurrent(link, nav, options)).reverse());

  function read() {
    const previous = shown;
    const next = (shown = track.current);
    if (next !== previous || sections !== track.sections) {
      if (sections !== track.sections) linksTo = byElement((linked = linkedSectionsOf(nav)));
      ({ sections } = track);
      const before = marked;
      const hasChanged = next?.id !== previous?.id;
      marked = linksTo.get(next?.element) ?? [];
      const isKept = (section: LinkedSection) =>
        isMarked(section) && before.some(({ link }) => link === section.link);
      if (hasChanged || !unmark || !marked.every(isKept)) {
        isRevealed = !marked.flatMap(scrollersAround).length;
        return () => {
          // At first, the marks to take off are those that came with a router's snapshot of the page.
          (unmark ?? mark(linked.filter(isMarked)))();
          unmark = mark(marked);
          // A frame later, since the marks may unfold the list that the link is in.
          if (!isRevealed) loop.schedule();
          if (!hasChanged) return;
          emit(nav, 'midday:spy', { id: next?.id ?? null, previousId: previous?.id ?? null });
        };
      }
    }
    if (isRevealed) return;
    isRevealed = true;
    return stopAll(...marked.map(reveal));
  }

  spied.navs.add(nav);
  return stopAll(track.watch(read), () => {
    spied.navs.delete(nav);
    unmark?.();
    loop.invalidate();
  });
}
