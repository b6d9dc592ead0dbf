import { loop } from '../core/loop.ts';
import { manage, managersOf } from '../core/manage.ts';
import { linkedTargets } from '../router/linkedTargets.ts';
import type { Address } from '../router/address.ts';
import { route } from '../router/route.ts';
import { readSettings, type RoutingMode, type Settings } from '../settings.ts';
import { measureTrack } from '../spy/track.ts';
import type { Stop } from '../core/listen.ts';

/** Routes each page that asks for this mode. Some client-side routers swap in a whole new body. */
export function routeEachPage(
  mode: RoutingMode,
  given: Settings | undefined,
  addressOf: (settings: Settings) => Address,
): void {
  let body: Element | undefined;
  let stop: Stop | undefined;
  loop.watch({
    attributes: ['id'],
    measure() {
      if (body === document.body) return;
      body = document.body;
      stop?.();
      const settings = readSettings(given);
      if ((settings.routing ?? 'hash') !== mode || managersOf('router').has(body)) return;
      stop = manage('router', body, () =>
        route(addressOf(settings), {
          ...settings,
          measureTrack: () => measureTrack(linkedTargets(settings)),
          elementOf: (id) => document.getElementById(id),
        }),
      );
    },
  });
}
