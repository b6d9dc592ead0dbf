// What a load, and each change of the history entry, mean for the landing.
import { hashAddress } from '../../navigation/address.ts';
import { readLeft, writeLeft } from '../../navigation/session.ts';
import { isReturnLoad } from '../../navigation/visit.ts';
import { elementNamed } from '../../spy/links.ts';
import { handOver } from '../frames.ts';
import { land, landing } from './landing.ts';
import { keepEchoes, keepQuiet, takeEchoOff } from './urls.ts';

/** Where each history entry was left, by its key. */
const positions = new Map<string | undefined, number>();

let entry = window.navigation?.currentEntry;

const isClicks = () => landing?.click && landing.id === hashAddress.read();

/** With no position, the browser knows better. */
function goBack(returnTo?: number) {
  const from = window.scrollY;
  // Browsers do not stop a click's scroll that is under way.
  const phase = returnTo === undefined ? 'released' : landing?.phase === 'sent' ? 'sent' : 'due';
  land({ phase, id: hashAddress.read(), from, returnTo: returnTo ?? from });
}

export function onLoad(): void {
  const id = hashAddress.read();
  if (!isReturnLoad()) return land(id ? { phase: 'due', id, from: 0 } : undefined);
  if (!HAS.routing) return;
  const { y, url } = readLeft();
  goBack(url === location.href ? y : undefined);
  // A router may have taken the hash for a route, and has to be told.
  if (id && !elementNamed(id)) handOver();
  else takeEchoOff();
}

/** For the next document in this entry, or for the full runtime. */
export function onLeave(y: number): void {
  keepEchoes();
  if (window.history.scrollRestoration === 'auto') writeLeft({ y, url: location.href });
}

export function onEntry({ navigationType }: NavigationCurrentEntryChangeEvent): void {
  const left = entry;
  entry = window.navigation.currentEntry;
  const key = entry?.key;
  if (left?.url !== location.href) keepQuiet();
  if (key === left?.key) return;
  positions.set(left?.key, window.scrollY);
  if (navigationType === 'traverse') return goBack(positions.get(key));
  const click = { defaultPrevented: true };
  if (!isClicks()) land({ phase: 'sent', id: hashAddress.read(), from: window.scrollY, click });
}

/** Without the Navigation API, a new hash cannot be told from Back and Forward. */
export function onPopState(): void {
  keepQuiet();
  if (isClicks()) return;
  if (landing?.phase === 'sent') goBack(landing.from);
  else land({ phase: 'strayed', id: hashAddress.read(), from: window.scrollY });
}
