// What a load, and each change of the history entry, mean for the landing.
import { hashAddress } from '../../navigation/address.ts';
import { isSmooth, scrollFirmly } from '../../navigation/scrollFirmly.ts';
import { readLeft, writeLeft } from '../../navigation/session.ts';
import { isReturnLoad } from '../../navigation/visit.ts';
import { elementNamed } from '../../spy/links.ts';
import { handOver } from '../frames.ts';
import { advance, land, landing, type Plan } from './landing.ts';
import { keepQuiet, takeEchoOff } from './urls.ts';
import { view } from './view.ts';

/** Where each history entry was left, by its key. */
const positions = new Map<string | undefined, number>();
/** None without the Navigation API, or if the page has taken its name for a variable. */
export let entry = window.navigation?.currentEntry;

const isClicks = () => landing?.click && landing.id === hashAddress.read();

function goToHash(phase: Plan['phase'], y: number, click?: Plan['click']) {
  const id = hashAddress.read();
  land(id ? { phase, id, y, click } : undefined);
}

/** With no position, the browser knows better. */
function goBack(returnTo = NaN, y = window.scrollY, wasLocked?: boolean) {
  // Routers keep something of their own in every entry.
  const mayJumpToTop = wasLocked || (window.history.state && !location.hash);
  const plan = { id: hashAddress.read(), y, returnTo, mayJumpToTop };
  if (isNaN(returnTo)) return land({ ...plan, phase: 'released' });
  // Browsers do not stop a click's scroll that is under way, and it moves on a little once we have.
  const isMoving = landing?.phase === 'sent';
  if (isMoving) scrollFirmly(view, returnTo);
  land({ ...plan, phase: isMoving ? 'sent' : 'due' });
}

export function onLoad(): void {
  if (!isReturnLoad()) return goToHash('due', 0);
  if (!HAS.routing) return;
  const { y, url, isLocked } = readLeft();
  if (url === location.href) goBack(y, 0, isLocked);
  else goBack();
  // A router may have taken the hash for a route, and has to be told.
  if (landing?.id && !elementNamed(landing.id)) handOver();
  else takeEchoOff();
  // By the first frame, the browser may have set off for the hash, and a script's scroll would not stop it.
  if (landing && isSmooth(view)) advance(landing);
}

/** For the next document in this entry, unless the page has said that it restores the window itself. */
export function keepPlace(y: number, isLocked: boolean): void {
  if (window.history.scrollRestoration === 'auto') writeLeft({ y, url: location.href, isLocked });
}

export function onEntry({ navigationType }: NavigationCurrentEntryChangeEvent): void {
  const { key, url } = entry as NavigationHistoryEntry;
  entry = window.navigation.currentEntry as NavigationHistoryEntry;
  if (url !== entry.url) keepQuiet();
  if (key === entry.key) return;
  positions.set(key, window.scrollY);
  if (navigationType === 'traverse') goBack(positions.get(entry.key));
  // The scroll to a hash that no click has set is the page's own, if there is one.
  else if (!isClicks()) goToHash('sent', window.scrollY, { defaultPrevented: true });
}

/** Without the Navigation API, a new hash cannot be told from Back and Forward. */
export function onPopState(): void {
  keepQuiet();
  if (isClicks()) return;
  if (landing?.phase === 'sent') goBack(landing.y);
  else goToHash('due', NaN);
}
