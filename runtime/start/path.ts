import { pathAddress } from '../router/pathAddress.ts';
import type { Settings } from '../settings.ts';
import { routeEachPage } from './routeEachPage.ts';

export function start(given?: Settings): void {
  routeEachPage('path', given, (settings) =>
    pathAddress(settings, (id) => !!document.getElementById(id)),
  );
}
