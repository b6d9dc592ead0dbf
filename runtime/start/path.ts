import { pathAddress } from '../navigation/pathAddress.ts';
import type { Settings } from '../settings.ts';
import { elementNamed } from '../spy/links.ts';
import { routeEachPage } from './routeEachPage.ts';

export function start(given?: Settings): void {
  routeEachPage('path', given, (settings) => pathAddress(settings, (id) => !!elementNamed(id)));
}
