import { emit } from '../../events.ts';
import { markMore } from '../../spy/menus/markMore.ts';
import { revealCurrent } from '../../spy/menus/reveal.ts';
import { markLinks, setActiveClasses } from '../../spy/spyNav.ts';
import { scrollerAround } from '../../spy/view.ts';
import { handOver } from '../frames.ts';
import { manifest } from '../page.ts';
import type { Track } from './track.ts';

const setClasses = (link: Element, isOn: boolean) => setActiveClasses(link, isOn, manifest);

/** Marks the links in a nav that lead to its current section. */
export function markNav(nav: Element, track: Track): void {
  const { sections, current, marked = [] } = track;
  const previousId = marked[0]?.id ?? null;
  const id = current?.id ?? null;
  const chosen = sections.filter(({ element }) => element === current?.element);
  track.marked = chosen;
  markLinks(chosen, [...marked, ...sections], HAS.activeClass ? setClasses : undefined);
  if (HAS.nestedLinks || HAS.activeAttr) markMore(chosen, nav, {});
  if (HAS.longNav) revealCurrent(chosen, nav);
  else if (chosen.some(({ link, element }) => scrollerAround(link, element))) handOver();
  if (id !== previousId) emit(nav, 'midday:spy', { id, previousId });
}
