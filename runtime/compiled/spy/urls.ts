// Keeps the current section in the URL. A hash that scrolling wrote is an echo: it is there to be
// copied, and nothing else may read it.
import { emit } from '../../events.ts';
import { hashAddress } from '../../navigation/address.ts';
import { createPace } from '../../navigation/pace.ts';
import { echoNameOf, readEchoes, writeEchoes } from '../../navigation/session.ts';
import { writeQuietly } from '../../navigation/writeQuietly.ts';
import { elementNamed } from '../../spy/links.ts';
import { startsBefore } from '../../spy/track.ts';
import { root } from '../page.ts';
import { landing } from './landing.ts';
import { offsetOf, type Track } from './track.ts';
import { isReachable } from './view.ts';

/** The sections that the URL follows. */
export const routed: Track = { sections: [], offsetOf };

const echoes = /* @__PURE__ */ new Set(/* @__PURE__ */ readEchoes());
const pace = /* @__PURE__ */ createPace();
/** The id that is waiting to be written, which is empty for the top. */
let wanted: string | undefined;
/** A URL that another has set is left alone for as long as the page is here. */
let quietAt: number | undefined = 0;

const isEcho = () => echoes.has(echoNameOf(location.hash));

export const keepEchoes = (): void => writeEchoes([...echoes]);

export function keepQuiet(): void {
  quietAt = window.scrollY;
  wanted = undefined;
}

function write(id: string): boolean {
  const before = echoNameOf(location.hash);
  if (!writeQuietly('replaceState', hashAddress.urlOf(id))) return false;
  quietAt = undefined;
  echoes.delete(before);
  if (id) echoes.add(echoNameOf(location.hash));
  return true;
}

export const takeEchoOff = (): boolean => isEcho() && write('');

/** A tab's or a footnote's hash stays while the reader is in the section that holds its target. */
function mayReplace(named: string, destination?: Element) {
  const { sections, current } = routed;
  const target = elementNamed(named);
  return (
    !named ||
    isEcho() ||
    sections.some(({ id }) => id === named) ||
    (target &&
      target !== destination &&
      isReachable(target) &&
      current?.element !==
        sections.findLast(({ element }) => startsBefore(element, target))?.element)
  );
}

export function writeWanted(): void {
  const id = wanted;
  wanted = undefined;
  // A write would abort a navigation that a router has intercepted, or be taken for a route.
  const isRouters = window.navigation?.transition || document.querySelector('a[href^="#/"]');
  if (id !== undefined && !isRouters && write(id))
    emit(root, 'midday:route', { id: id || null, url: location.href });
}

/** `destination` is the target of the landing, if that counts as current. */
export function followWithUrl(destination?: Element): void {
  if (window.scrollY !== quietAt) quietAt = undefined;
  const id = ((window.scrollY >= 1 || destination) && routed.current?.id) || '';
  // After a reload, the echo comes back once the page's scripts have started.
  const isBusy =
    (destination && landing?.phase === 'sent') ||
    (landing?.returnTo !== undefined && (!landing.held || document.readyState !== 'complete'));
  const isDue =
    !isBusy &&
    quietAt === undefined &&
    routed.sections[0] &&
    hashAddress.urlOf(id) !== location.href &&
    mayReplace(hashAddress.read(), destination);
  const next = isDue ? id : undefined;
  if (next === wanted) return;
  wanted = next;
  pace(isDue ? writeWanted : undefined);
}
