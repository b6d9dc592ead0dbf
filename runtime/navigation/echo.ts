// A hash that scrolling wrote is an echo of the position. It is there to be copied, and nothing else
// may read it. A hash that the reader chose is theirs.
import { findAll } from '../core/findAll.ts';
import { listen, stopAll } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { withoutHash, type Address } from './address.ts';
import { echoNameOf, readEchoes, writeEchoes } from './session.ts';
import { writeQuietly } from './writeQuietly.ts';

const nameOf = (id: string) => echoNameOf(`#${encodeURI(id)}`);

/** Knows whose the URL is, and makes every change of ours to it. */
export function createEcho(address: Address) {
  const { navigation } = window;
  const echoes = new Set(readEchoes());
  let routeLinks: HTMLAnchorElement[] = [];

  /** Whether a link on the page has a route as its hash, so that a router would take ours for one. */
  const hasHashRoutes = () =>
    routeLinks.some((link) => withoutHash(link) === withoutHash(location));

  return {
    /** Whether it was we who put this id in the current entry's URL. */
    isOurs: (id: string) => echoes.has(nameOf(id)),

    /** Has the URL name a section, or the top, unless that would do harm. Says whether it does. */
    write(id: string): boolean {
      // A write aborts a navigation that a router has intercepted.
      if (navigation?.transition || hasHashRoutes()) return false;
      const named = address.read();
      if (!writeQuietly('replaceState', address.urlOf(id))) return false;
      // Path mode only spells the reader's choice in another way.
      if (id === named) return true;
      echoes.delete(nameOf(named));
      if (id) echoes.add(nameOf(id));
      return true;
    },

    /** Has the URL name no section if it is an echo, and says whether it was. */
    takeOff: (): boolean =>
      echoes.delete(nameOf(address.read())) && writeQuietly('replaceState', address.urlOf('')),

    stop: stopAll(
      loop.watch({
        attributes: ['href'],
        measure: () => (routeLinks = findAll('a[href*="#/"]')),
      }),
      listen(window, 'pagehide', () => writeEchoes([...echoes])),
    ),
  };
}

export type Echo = ReturnType<typeof createEcho>;
