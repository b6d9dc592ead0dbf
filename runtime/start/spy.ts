import { stopAll } from '../core/listen.ts';
import { followLinks } from '../navigation/followLinks.ts';
import { readSettings, type Settings } from '../settings.ts';
import { linkedSectionsOf } from '../spy/links.ts';
import { ANY_NAV, NAVS } from '../spy/offset.ts';
import { spyNav } from '../spy/spyNav.ts';
import { watchTrack } from '../spy/track.ts';
import { eachElement } from './eachElement.ts';

export function start(given?: Settings): void {
  eachElement('spy', NAVS, (nav) => {
    // A nav inside another is part of it.
    if (nav.parentElement?.closest(ANY_NAV)) return;
    const settings = readSettings(given);
    const track = watchTrack(() => linkedSectionsOf(nav), settings);
    return stopAll(spyNav(nav, track, settings), followLinks(nav, track, settings), track.stop);
  });
}
