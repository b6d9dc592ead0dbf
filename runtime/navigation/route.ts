import { ROUTING } from '../attributes.ts';
import { stopAll, type Stop } from '../core/listen.ts';
import { inherited, linkedSectionsOf } from '../spy/links.ts';
import { spied } from '../spy/spied.ts';
import type { Section, Track } from '../spy/track.ts';
import type { Address } from './address.ts';
import { landOnArrivals, landOnUrl, type Destination } from './arrivals.ts';
import { followLinks } from './followLinks.ts';
import type { LandingOptions } from './land.ts';
import { restoreOnReturn } from './returns.ts';
import { visit } from './visit.ts';
import { writeUrls } from './writeUrls.ts';

/** The sections that the URL follows: those of every spied nav that has not opted out. */
export function routedSections(): Section[] {
  return [...spied.navs]
    .flatMap(linkedSectionsOf)
    .filter(({ link }) => inherited(link, ROUTING) !== 'off');
}

/** Keeps the URL and a track in step, and stops the track when it is stopped. */
export function route(
  track: Track,
  address: Address,
  elementOf: (id: string) => Element | null,
  options: LandingOptions,
): Stop {
  const { offset, timeout } = options;
  const destination: Destination = {
    idInUrl: address.read,
    elementOf,
    timeout,
    offsetOf: (element) =>
      [visit.aim, ...track.sections].find((each) => each?.element === element)?.offset ?? offset,
  };
  const goToUrl = (visit.goToUrl = () => landOnUrl(destination, 'go'));
  return stopAll(
    followLinks(null, track, options),
    restoreOnReturn(track, timeout),
    landOnArrivals(destination),
    writeUrls(track, address, elementOf),
    () => visit.goToUrl === goToUrl && (visit.goToUrl = undefined),
    address.stop,
    track.stop,
  );
}
