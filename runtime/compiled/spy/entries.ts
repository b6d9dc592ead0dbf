// What we know of the history entries: where each was left, and whether its hash is an echo.
// An echo is a hash that scrolling wrote. It is there to be copied, and nothing else may read it.
import { echoNameOf, readEchoes, writeEchoes } from '../../navigation/session.ts';
import { writeQuietly } from '../../navigation/writeQuietly.ts';
import { handOver } from '../frames.ts';
import { withoutHash } from './links.ts';
import { on } from '../page.ts';

export const page = /* @__PURE__ */ withoutHash(location);

// Each by the key of its entry. Without the Navigation API, all entries count as one.
const echoes = new Map<string | undefined, string>();
const positions = new Map<string | undefined, number>();

/** Where the last Back or Forward is to return to, until another navigation. */
export let returnTo: number | undefined;

const entryKey = () => window.navigation?.currentEntry?.key;

const nameOf = (url: string) => echoNameOf(url.slice(page.length));

export const isEcho = (url: string): boolean =>
  (HAS.forms && readEchoes().includes(nameOf(url))) || echoes.get(entryKey()) === url;

/** For the next document in this entry, and for the full runtime if that takes over. */
function keepEcho(url: string) {
  const others = readEchoes().filter((name) => name !== nameOf(location.href));
  writeEchoes(url === page ? others : [...others, nameOf(url)]);
}

export function writeEcho(url: string): void {
  echoes.set(entryKey(), url);
  if (HAS.forms) keepEcho(url);
  try {
    // Routers and analytics wrap the method on `history`, and take each call for a navigation.
    if (HAS.scripts) writeQuietly('replaceState', url);
    else window.history.replaceState(window.history.state, '', url);
  } catch {
    // Over the browser's limit, or in a sandbox.
  }
}

export function takeEchoOff(): void {
  if (isEcho(location.href)) writeEcho(page);
}

/** A history entry that a script makes is a router's. */
function isRouters({ navigationType, destination, userInitiated }: NavigateEvent) {
  const isExpected = userInitiated || navigationType === 'traverse' || isEcho(destination.url);
  return destination.sameDocument && !isExpected;
}

/** We hear of it while the page's URLs still hold. */
function onNavigate(event: NavigateEvent) {
  positions.set(entryKey(), window.scrollY);
  returnTo = positions.get(event.destination.key);
  if (HAS.scripts && isRouters(event)) handOver();
}

export function watchEntries(): void {
  if (entryKey()) on('navigate', onNavigate, window.navigation);
}
