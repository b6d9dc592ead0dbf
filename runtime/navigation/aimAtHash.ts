import { elementNamed } from '../spy/links.ts';
import type { Track } from '../spy/track.ts';
import { hashAddress } from './address.ts';
import { travel } from './travel.ts';
import { isReturnLoad, visit } from './visit.ts';

/**
 * For a page with no router of ours. Until it has loaded, the browser goes to its hash again by the
 * offset that a track publishes, so the target needs its own. A page that is anywhere else stays there.
 */
export function aimAtHash(track: Track): void {
  const id = hashAddress.read();
  const element = elementNamed(id);
  const isLoading = document.readyState !== 'complete' && !isReturnLoad();
  if (!element || !isLoading || visit.router || visit.trip) return;
  const section = track.sections.find((each) => each.id === id) ?? { element };
  travel({
    kind: 'landing',
    phase: 'strayed',
    find: () => element,
    offsetOf: (_, view) => track.offsetOf(section, view),
  });
}
