import { ACTIVE_CLASS } from '../../attributes.ts';
import { setAttribute } from '../../core/write.ts';
import { emit } from '../../events.ts';
import { holderOf } from '../../spy/activeOn/holderOf.ts';
import { markMore } from '../../spy/menus/markMore.ts';
import { setClasses } from '../../spy/setClasses.ts';
import type { Section } from '../../spy/track.ts';
import { scrolling, type Feature } from '../frames.ts';
import { linksIn, targetOf } from './links.ts';
import { manifest } from '../page.ts';
import { track } from './track.ts';

function mark(link: Element, isCurrent: boolean) {
  setAttribute(link, 'aria-current', isCurrent ? 'location' : null);
  if (!HAS.activeClass) return;
  const names =
    link.closest(`[${ACTIVE_CLASS}]`)?.getAttribute(ACTIVE_CLASS) ?? manifest.activeClass;
  setClasses(HAS.activeOn ? holderOf(link) : link, names?.match(/\S+/g) ?? [], isCurrent);
}

/** Marks the links in a nav that lead to its current section. */
export function spy(nav: Element): Feature {
  const links = linksIn(nav);
  return track(links, (current, previous) => {
    if (current === previous && scrolling) return;
    const linksTo = (section?: Element) => links.filter((link) => targetOf(link) === section);
    // Marks come off first, since two links may share what wears the class.
    if (current !== previous) for (const link of linksTo(previous)) mark(link, false);
    // They are put back at rest, since a dev server that patches the page takes them off.
    for (const link of linksTo(current)) mark(link, true);
    if (current === previous) return;
    if (HAS.moreMarks) {
      const chosen = linksTo(current).map((link) => ({ link, element: current }));
      markMore(chosen as unknown as Required<Section>[], nav, {});
    }
    emit(nav, 'midday:spy', { id: current?.id ?? null, previousId: previous?.id ?? null });
  });
}
