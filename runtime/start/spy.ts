import { stopAll } from '../core/listen.ts';
import { aimAtHash } from '../navigation/aimAtHash.ts';
import { followLinks } from '../navigation/followLinks.ts';
import { ANY_NAV, NAVS } from '../navs.ts';
import { readSettings, type Settings } from '../settings.ts';
import { linkedSectionsOf } from '../spy/links.ts';
import { spyNav } from '../spy/spyNav.ts';
import { watchTrack } from '../spy/track.ts';
import { eachElement } from './eachElement.ts';

export function start(given?: Settings): void {
  eachElement('spy', NAVS, (nav) => {
    // A nav inside another is part of it.
    if (nav.parentElement?.closest(ANY_NAV)) return;
    const settings = readSettings(given);
    const track = watchTrack(() => linkedSectionsOf(nav), settings);
    // After the track has found its sections, and any router has started.
    queueMicrotask(() => aimAtHash(track));
    return stopAll(spyNav(nav, track, settings), followLinks(nav, track, settings), track.stop);
  });
}
