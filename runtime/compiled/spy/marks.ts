import { emit } from '../../events.ts';
import { markMore } from '../../spy/menus/markMore.ts';
import { revealCurrent } from '../../spy/menus/reveal.ts';
import { markLinks, setActiveClasses } from '../../spy/spyNav.ts';
import { scrollerAround } from '../../spy/view.ts';
import { handOver } from '../frames.ts';
import { manifest } from '../page.ts';
import type { NavTrack } from './track.ts';

const setClasses = (link: Element, isOn: boolean) => setActiveClasses(link, isOn, manifest);

/** Marks the links in a nav that lead to its current section. */
export function markNav(track: NavTrack): void {
  const { nav, sections, current, marked } = track;
  if (current === marked[0]) return;
  const chosen = sections.filter(({ element }) => element === current?.element);
  track.marked = chosen;
  markLinks(chosen, [...marked, ...sections], HAS.activeClass ? setClasses : undefined);
  if (HAS.nestedLinks || HAS.activeAttr) markMore(chosen, nav, {});
  if (HAS.longNav) revealCurrent(chosen, nav);
  else if (current && scrollerAround(current.link, current.element)) handOver();
  const id = current?.id ?? null;
  const previousId = marked[0]?.id ?? null;
  if (id !== previousId) emit(nav, 'midday:spy', { id, previousId });
}
