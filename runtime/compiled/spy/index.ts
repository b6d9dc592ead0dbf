import { GENERATED, ROUTING, TOC } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { listen, onReaderInput, stopAll } from '../../core/listen.ts';
import type { Rest } from '../../core/loop.ts';
import { hashAddress } from '../../navigation/address.ts';
import { beforeSubmit } from '../../navigation/beforeSubmit.ts';
import { setPadding } from '../../navigation/publishOffset.ts';
import { visit } from '../../navigation/visit.ts';
import { ANY_NAV } from '../../navs.ts';
import { addOns } from '../../spy/addOns.ts';
import { elementNamed, inherited } from '../../spy/links.ts';
import { hideUnreachable } from '../../spy/toc/hideUnreachable.ts';
// oxlint-disable-next-line no-restricted-imports -- The add-ons bring nothing of the loop.
import { startCompiledAddOns } from '../../start/spyAddOns.generated.ts';
import { features, handOver, note, scrolling, type Changes } from '../frames.ts';
import { on, root } from '../page.ts';
import { afterPage, beforePage } from './clicks.ts';
import { onEntry, onLeave, onLoad, onPopState } from './entries.ts';
import { advance, aim, land, landing, letGo } from './landing.ts';
import { compiledSpy } from './leave.ts';
import { markNav } from './marks.ts';
import { allSections, bars, findTracks, follow, tracks } from './track.ts';
import { followWithUrl, keepQuiet, routed, takeEchoOff, writeWanted } from './urls.ts';
import { isUnknown, view } from './view.ts';

/** Between these positions there is nothing to do. */
let restsFrom = 0;
let restsTo = 0;
let pageHeight = 0;
/** False while only the full runtime can tell where the sections are. */
let isKnown = false;
/** Where the page was when we could last tell. A scroll lock has it at the top. */
let knownY = 0;

/** Whether a change in a node may be one of a nav, a bar, or the boxes around the sections. */
const isRelevant = (node: Node) =>
  (node instanceof Element ? node : node.parentElement)?.closest(ANY_NAV) ||
  [root, ...bars, ...tracks.keys()].some((each) => node.contains(each)) ||
  node.contains(routed.sections[0]?.element ?? null);

function measure({ nodes, hasNewMarkup }: Changes) {
  const isResized = pageHeight !== root.scrollHeight;
  const hasNewNav =
    hasNewMarkup && nodes.some((node) => node instanceof Element && node.querySelector(ANY_NAV));
  if (!isResized && !hasNewNav && !nodes.some(isRelevant)) return;
  pageHeight = root.scrollHeight;
  restsTo = 0;
  // Many pages restyle their header in each scrolled frame. All is measured once the scroll has ended.
  if (scrolling && !isResized && !hasNewMarkup && !nodes.includes(root)) return;
  isKnown = findTracks();
  routed.sections = allSections().filter(({ link }) => inherited(link, ROUTING) !== 'off');
  setPadding([...tracks.values()].find(({ sections }) => sections[0]) ?? routed, view, bars);
  if (landing?.phase !== 'released') aim();
}

function draw(y: number) {
  if (restsFrom < y && y < restsTo && !landing) return void (knownY = y);
  if (!isKnown || (routed.current && isUnknown(routed.current.element))) return;
  const destination = advance();
  knownY = window.scrollY;
  restsFrom = 0;
  restsTo = Infinity;
  const rest: Rest = (up, down) => {
    restsFrom = Math.max(restsFrom, knownY - up);
    restsTo = Math.min(restsTo, knownY + down);
  };
  for (const [nav, track] of tracks) {
    const previous = track.current;
    follow(track, destination, rest);
    if (track.current !== previous) markNav(nav, track);
    if (HAS.markVisible) addOns.markVisible?.(nav, track, view, rest)?.();
  }
  if (!HAS.routing) return;
  follow(routed, destination, rest);
  followWithUrl(destination);
}

/** A form with no action is sent to the page's URL. The echo comes back once the page moves. */
function onSubmit() {
  if (takeEchoOff()) land();
  keepQuiet();
}

/** We hear of it while the page's relative URLs still hold. */
function onNavigate({ destination }: NavigateEvent) {
  const isOtherPage = destination.url.split('#')[0] !== hashAddress.urlOf('');
  if (destination.sameDocument && isOtherPage) handOver();
}

export function startSpy(): void {
  const { navigation } = window;
  // The page may have taken the name for a variable of its own.
  const hasApi = navigation?.currentEntry;
  startCompiledAddOns();
  if (HAS.hiddenHeadings)
    for (const list of findAll(`[${TOC}] > [${GENERATED}]`)) hideUnreachable(list, note);
  features.push({ measure, draw });
  onLoad();
  if (hasApi) on('navigate', onNavigate, navigation);
  if (HAS.routing) {
    if (hasApi) on('currententrychange', onEntry, navigation);
    else on('popstate', onPopState);
    on('pagehide', () => onLeave(knownY));
  }
  const stop = stopAll(
    listen(window, 'click', beforePage),
    listen(window, 'click', afterPage, {}),
    onReaderInput(letGo),
    HAS.routing ? beforeSubmit(onSubmit) : undefined,
  );
  compiledSpy.leave = () => {
    stop();
    if (HAS.routing) writeWanted();
    // A landing that is still going on, or a target that is yet to come, is the full runtime's.
    const isOver = !landing || landing.phase === 'released';
    visit.isLanded = isOver && !!elementNamed(hashAddress.read());
    if (HAS.routing) onLeave(landing?.returnTo ?? knownY);
    land();
  };
}
