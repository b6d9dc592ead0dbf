import { GENERATED, TOC } from '../../attributes.ts';
import { findAll } from '../../core/findAll.ts';
import { listen, onReaderInput, stopAll } from '../../core/listen.ts';
import type { Rest } from '../../core/loop.ts';
import { withoutHash } from '../../navigation/address.ts';
import { beforeSubmit } from '../../navigation/beforeSubmit.ts';
import { renewScrollAnchor, setPadding } from '../../navigation/publishOffset.ts';
import { addOns } from '../../spy/addOns.ts';
import { outermostNavs } from '../../spy/links.ts';
import { hideUnreachable } from '../../spy/toc/hideUnreachable.ts';
import { closest } from '../../spy/view.ts';
// oxlint-disable-next-line no-restricted-imports -- The add-ons bring nothing of the loop.
import { startCompiledAddOns } from '../../start/spyAddOns.generated.ts';
import { features, handOver, note, scrolling, type Changes } from '../frames.ts';
import { manifestTag, on, root } from '../page.ts';
import { afterPage, beforePage } from './clicks.ts';
import { entry, keepPlace, onEntry, onLoad, onPopState } from './entries.ts';
import { advance, aim, land, landing, letGo } from './landing.ts';
import { compiledSpy } from './leave.ts';
import { markNav } from './marks.ts';
import { bars, findTracks, follower, routed, sections, tracks } from './track.ts';
import { keepQuiet, takeEchoOff, writeUrl } from './urls.ts';
import { view } from './view.ts';

const pageUrl = /* @__PURE__ */ withoutHash(location);
/** Between these positions there is nothing to do. */
let restsFrom = 0;
let restsTo = 0;
let pageHeight = 0;
/** The bars and the sections, and all that is around one. */
const landmarks = /* @__PURE__ */ new WeakSet<Node>([root]);
/** False while only the full runtime can tell where the sections are. */
let isKnown = false;
/** Where the page was when we could last tell. A scroll lock has it at the top. */
let knownY = 0;

function measure({ nodes, hasNewMarkup }: Changes) {
  checkUrl(location.href);
  const isResized = pageHeight !== root.scrollHeight;
  const navs = hasNewMarkup ? outermostNavs() : tracks.map(({ nav }) => nav);
  const concernsUs = (node: Node) => landmarks.has(node) || navs.some((nav) => nav.contains(node));
  if (!isResized && navs.length === tracks.length && !nodes.some(concernsUs)) return;
  pageHeight = root.scrollHeight;
  restsTo = 0;
  // Many pages restyle their header in each scrolled frame. All is found again once the scroll has ended.
  if (scrolling && !isResized && !hasNewMarkup && !nodes.includes(root)) return;
  isKnown = findTracks();
  if (!isKnown) return handOver();
  for (const each of [...bars, ...sections.map(({ element }) => element)])
    closest(each, (node) => !landmarks.add(node));
  setPadding({ ...routed, sections }, view, bars);
  aim();
}

const rest: Rest = (up, down) => {
  restsFrom = Math.max(restsFrom, knownY - up);
  restsTo = Math.min(restsTo, knownY + down);
};

const restsAt = (y: number) => restsFrom < y && y < restsTo && !landing;

/** A write that had to wait needs no new look at a page that is still in the same section. */
function afterPause() {
  if (isKnown && manifestTag.isConnected && restsAt(window.scrollY)) writeUrl(afterPause);
  // Not the root, which would have the whole page measured in mid-scroll.
  else note(routed.sections[0]?.element);
}

function draw(y: number) {
  if (!isKnown) return;
  knownY = y;
  if (restsAt(y)) return;
  const destination = landing && advance(landing);
  knownY = window.scrollY;
  restsFrom = 0;
  restsTo = Infinity;
  const follow = follower(destination, rest);
  for (const track of tracks) {
    follow(track);
    markNav(track);
    if (HAS.markVisible) addOns.markVisible?.(track.nav, track, view, rest)?.();
  }
  if (!HAS.routing) return;
  follow(routed);
  writeUrl(afterPause, destination);
}

/** A form with no action is sent to the page's URL. The echo comes back once the page moves. */
function onSubmit() {
  if (takeEchoOff()) land();
  keepQuiet();
}

/** Another path or query is a router's. */
function checkUrl(href: string) {
  if (withoutHash({ href }) !== pageUrl) handOver();
}

export function startSpy(): void {
  startCompiledAddOns();
  if (HAS.hiddenHeadings)
    for (const list of findAll(`[${TOC}] > [${GENERATED}]`)) hideUnreachable(list, note);
  features.push({ measure, draw });
  onLoad();
  // We hear of most routers while the page's relative URLs still hold.
  const onNavigate = ({ destination }: NavigateEvent) =>
    destination.sameDocument && checkUrl(destination.url);
  if (entry) on('navigate', onNavigate, window.navigation);
  on('pagehide', renewScrollAnchor);
  if (HAS.routing) {
    if (entry) on('currententrychange', onEntry, window.navigation);
    else on('popstate', onPopState);
    on('pagehide', () => keepPlace(knownY, !isKnown));
  }
  const stop = stopAll(
    listen(window, 'click', beforePage),
    listen(window, 'click', afterPage, {}),
    onReaderInput(letGo),
    HAS.routing ? beforeSubmit(onSubmit) : undefined,
    land,
  );
  compiledSpy.leave = () => {
    // What we know is of no use once a router has swapped the page.
    if (HAS.routing && isKnown && !landing && manifestTag.isConnected) writeUrl();
    const last = landing;
    stop();
    const isUrlBehind = !isKnown && !last && window.scrollY !== knownY;
    return [isUrlBehind, last?.phase, last?.id, last?.y, last?.returnTo];
  };
}
