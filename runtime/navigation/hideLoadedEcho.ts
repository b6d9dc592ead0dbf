import { hashAddress, withoutHash } from './address.ts';
import { echoNameOf, readEchoes } from './session.ts';
import { isReturnLoad, visit } from './visit.ts';
import { writeQuietly } from './writeQuietly.ts';

/**
 * Takes a hash that scrolling wrote off a page that has been loaded again, and says whether it did.
 * This cannot wait until routing starts: a router that takes the hash for a route never renders the
 * nav that would start it.
 */
export function hideLoadedEcho(): boolean {
  const isEcho = isReturnLoad() && readEchoes().includes(echoNameOf(location.hash));
  if (!isEcho || visit.router || visit.isLanded) return false;
  const url = withoutHash(location);
  visit.hiddenEcho = { url, id: hashAddress.read() };
  return writeQuietly('replaceState', url);
}

/** The id that was taken off the present URL in that way, if one was. */
export const hiddenId = (): string =>
  visit.hiddenEcho?.url === location.href ? visit.hiddenEcho.id : '';
