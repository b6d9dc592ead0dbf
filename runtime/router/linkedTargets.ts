import { ROUTING } from '../attributes.ts';
import { page } from '../core/page.ts';
import { inherited } from '../spy/links.ts';
import { targetsOf } from '../spy/spyNav.ts';
import type { Target } from '../spy/track.ts';
import type { TravelOptions } from '../spy/travel.ts';

/** The sections that the URL follows: those of every spied nav that has not opted out. */
export function linkedTargets(options: TravelOptions): Target[] {
  return [...page.navs]
    .flatMap((nav) => targetsOf(nav, options))
    .filter(({ link }) => inherited(link, ROUTING) !== 'off');
}
