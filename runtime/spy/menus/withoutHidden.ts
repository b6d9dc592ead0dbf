import { GENERATED } from '../../attributes.ts';
import type { LinkedSection } from '../links.ts';
import { isRendered } from '../view.ts';

/**
 * A hidden link gives way to one that shows, if it leads to a part of that one's section. One in a
 * folded list does not: its mark may unfold the list. A hidden entry of the contents never counts.
 */
export function withoutHidden(linked: LinkedSection[]): LinkedSection[] {
  const all = linked.filter(({ link }) => !link.matches(`[${GENERATED}] [hidden]`));
  // A logo's link, to what holds them all, stands for no section.
  const shown = all.filter(
    ({ link, element }) => isRendered(link) && !all.every((each) => element.contains(each.element)),
  );
  return all.filter(
    ({ link, element }) =>
      isRendered(link) ||
      link.matches('li li a,a+nav a') ||
      !shown.some((each) => each.element.contains(element.parentElement)),
  );
}
