import { stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { managersOf } from '../core/manage.ts';
import { shared } from '../core/shared.ts';
import type { Address } from '../navigation/address.ts';
import { route, routedSections } from '../navigation/route.ts';
import { readSettings, type RoutingMode, type Settings } from '../settings.ts';
import { elementNamed } from '../spy/links.ts';
import { watchTrack } from '../spy/track.ts';

/** Routes each page that asks for this mode. Some client-side routers swap in a whole new body. */
export function routeEachPage(
  mode: RoutingMode,
  given: Settings | undefined,
  addressOf: (settings: Settings) => Address,
): void {
  const managers = managersOf('router');
  let body: Element | undefined;
  let stop: Stop | undefined;

  function measure() {
    if (body === document.body) return;
    body = document.body;
    const settings = readSettings(given);
    const isWanted = (settings.routing ?? 'hash') === mode && !managers.has(body);
    // Paths are the page's own. With hashes one router goes on, and remembers the earlier entries.
    if (!isWanted || mode === 'path') stop?.();
    if (!isWanted) return;
    stop ??= stopAll(
      route(watchTrack(routedSections, settings), addressOf(settings), elementNamed, settings),
      () => (stop = undefined),
    );
    managers.set(body, stop);
  }

  // Some routers run each page's scripts again.
  shared(`start.${mode}`, () => loop.watch({ attributes: ['id'], measure }));
}
