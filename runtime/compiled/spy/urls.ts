// Keeps the current section in the URL. A hash that scrolling wrote is an echo: it is there to be
// copied, and nothing else may read it.
import { emit } from '../../events.ts';
import { hashAddress } from '../../navigation/address.ts';
import { echoNameOf, readEchoes, writeEchoes } from '../../navigation/session.ts';
import { writeQuietly } from '../../navigation/writeQuietly.ts';
import { elementNamed } from '../../spy/links.ts';
import { startsBefore, type Section } from '../../spy/track.ts';
import { root } from '../page.ts';
import { landing } from './landing.ts';
import { routed } from './track.ts';
import { isReachable } from './view.ts';

/** Safari throws past 100 history writes in 30 s. */
const PAUSE = 310;

const echoes = /* @__PURE__ */ new Set(/* @__PURE__ */ readEchoes());
const path = location.pathname;
/** The sections as they were under that path. */
let ownSections: Section[] = [];
let isPausing = false;
/** A URL that another has set is left alone for as long as the page is here. */
let quietAt = 0;

const isEcho = () => echoes.has(echoNameOf(location.hash));

/** On a router's next page, the current section may still be one of the last. */
const isLeftOver = () =>
  location.pathname !== path &&
  ownSections.some(({ element }) => element === routed.current?.element);

export function keepQuiet(): void {
  quietAt = window.scrollY;
}

function write(id: string): boolean {
  const before = echoNameOf(location.hash);
  if (!writeQuietly('replaceState', hashAddress.urlOf(id))) return false;
  quietAt = NaN;
  echoes.delete(before);
  if (id) echoes.add(echoNameOf(location.hash));
  // For the next document in this entry, and for the full runtime if that takes over.
  writeEchoes([...echoes]);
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
    (target !== destination &&
      isReachable(target) &&
      current?.element !==
        sections.findLast(({ element }) => startsBefore(element, target))?.element)
  );
}

/**
 * `afterPause` is called once the next write may be made. With none this is the last, and waits for
 * no pause. `destination` is the landing's target, if that counts as current.
 */
export function writeUrl(afterPause?: () => void, destination?: Element): void {
  if (location.pathname === path) ownSections = routed.sections;
  if (window.scrollY === quietAt && landing?.phase !== 'holding') return;
  quietAt = NaN;
  const isReturn = landing?.returnTo !== undefined;
  const isUnderWay =
    landing?.phase === 'due' || (landing?.phase === 'sent' && (destination || isReturn));
  // The echo comes back once the page's scripts have started, and have heard of the change of hash.
  const isTooSoon = isReturn && (document.readyState !== 'complete' || !landing?.isOverdue);
  if (isUnderWay || isTooSoon) return;
  const id = ((window.scrollY >= 1 || destination) && routed.current?.id) || '';
  // The URL that a reader came by keeps its spelling.
  if (landing && !landing.click && id === hashAddress.read()) return;
  const url = hashAddress.urlOf(id);
  const isDue =
    !(isPausing && afterPause) &&
    routed.sections[0] &&
    !isLeftOver() &&
    url !== location.href &&
    mayReplace(hashAddress.read(), destination) &&
    // A write would abort a navigation that a router has intercepted, or be taken for a route.
    !window.navigation?.transition &&
    !document.querySelector('a[href^="#/"]');
  if (!isDue || !write(id)) return;
  emit(root, 'midday:route', { id: id || null, url });
  isPausing = true;
  setTimeout(() => {
    isPausing = false;
    afterPause?.();
  }, PAUSE);
}
