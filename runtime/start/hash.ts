import { hashAddress } from '../navigation/address.ts';
import type { Settings } from '../settings.ts';
import { routeEachPage } from './routeEachPage.ts';

export function start(settings?: Settings): void {
  routeEachPage('hash', settings, () => hashAddress);
}
