import { ROUTING } from '../attributes.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { part } from '../core/part.ts';
import type { Router } from './parts/routers/index.ts';
import { idIn, inherited, linkedSectionsOf } from '../spy/links.ts';
import { isSlide } from '../spy/slides.ts';
import { spied } from '../spy/spied.ts';
import type { Section, Track } from '../spy/track.ts';
import { isUnknown } from '../spy/view.ts';
import { withoutHash, type Address } from './address.ts';
import { createEcho } from './echo.ts';
import { followLinks, type LinkOptions } from './followLinks.ts';
import { hiddenId, hideLoadedEcho } from './hideLoadedEcho.ts';
import { scrollFirmly } from './scrollFirmly.ts';
import { readLeft, writeLeft } from './session.ts';
import { travel } from './travel.ts';
import type { Landing, Return } from './trip.ts';
import { isReturnLoad, visit } from './visit.ts';
import { writeUrls } from './writeUrls.ts';

const routers = /* @__PURE__ */ part('routers', () => import('./parts/routers/index.ts'));

// While an app's modules are imported, which is before its router reads the URL.
if (typeof document !== 'undefined') hideLoadedEcho();

/** The sections that the URL follows: those of every spied nav that has not opted out, but for slides. */
export function routedSections(): Section[] {
  return [...spied.navs]
    .flatMap(linkedSectionsOf)
    .filter(({ link, element }) => inherited(link, ROUTING) !== 'off' && !isSlide(element));
}

/** Keeps the URL and a track in step, and stops the track when it is stopped. */
export function route(
  track: Track,
  address: Address,
  elementOf: (id: string) => Element | null,
  options: LinkOptions & { timeout?: number },
): Stop {
  const { history, navigation } = window;
  /** Where each history entry was left, by its key. */
  const positions = new Map<string | undefined, number>();
  const echo = createEcho(address);
  /** The echo that this document was loaded with, until that entry is left. */
  let loadedEcho = '';
  /** Where the page was when the track could last tell. */
  let knownY = 0;
  let host: Router | undefined;

  /** Whether the page has said that it restores the window itself. */
  const isManual = () =>
    history.scrollRestoration === 'manual' && track.view().box === document.documentElement;

  function go(plan: Landing | Return, id = address.read()) {
    visit.trip?.stop();
    if (!id && plan.kind === 'landing') return;
    // Chromium does not stop a smooth scroll if it has nothing to restore.
    if (plan.phase === 'sent') scrollFirmly(track.view(), track.view().y);
    travel({
      find: () => elementOf(id),
      offsetOf: (element, view) =>
        track.offsetOf(track.sections.find((each) => each.id === id) ?? { element }, view),
      timeout: options.timeout,
      ...plan,
    });
  }

  function onLoad() {
    const { y, url, isLocked } = readLeft();
    if (visit.isLanded) return;
    let id = address.read() || hiddenId();
    if (!isReturnLoad()) {
      if (id) go({ kind: 'landing', phase: 'due', isQuiet: () => true });
      return;
    }
    // A router may have the hash off while it hydrates.
    const isLeftPage = url === location.href || withoutHash({ href: url }) === location.href;
    if (isLeftPage) id ||= idIn(new URL(url).hash);
    if (echo.isOurs(id)) loadedEcho = id;
    hideEcho();
    // The hash comes back once the page's scripts have started.
    const isQuiet = () => document.readyState !== 'complete';
    const back = { kind: 'return', view: track.view, isQuiet } as const;
    if (isLeftPage && y >= 0) go({ ...back, phase: 'due', y, mayJumpToTop: isLocked }, id);
    // The browser restores the earlier place itself, but not in content that is yet to come.
    else if (elementOf(id)) go({ ...back, phase: 'released' }, id);
    else if (id) go({ kind: 'landing', phase: 'due' }, id);
  }

  /** Whether the history entry is that of the click whose trip is under way. */
  const isClicks = () =>
    visit.trip?.plan.kind === 'click' && visit.trip.plan.find() === elementOf(address.read());

  function onEntry({ from, navigationType, target }: NavigationCurrentEntryChangeEvent) {
    const key = (target as Navigation).currentEntry?.key;
    if (key === from.key) return;
    loadedEcho = '';
    const isMoving = visit.trip?.course.phase === 'sent';
    const { y } = track.view();
    positions.set(from.key, host?.lastY() ?? y);
    if (navigationType !== 'traverse') {
      if (isClicks()) return;
      routers(true);
      return go({ kind: 'landing', phase: 'taken', from: y });
    }
    // Before the next paint, but after routers have noted the position that was left.
    let isDue = false;
    requestAnimationFrame(() => {
      isDue = true;
      loop.run();
    });
    go({
      kind: 'return',
      // A smooth scroll that is cut short moves on a little.
      phase: positions.has(key) ? (isMoving ? 'sent' : 'due') : 'released',
      y: positions.get(key),
      from: y,
      view: () => isDue && track.view(),
      ...host?.planReturn(positions.has(key)),
    });
  }

  function onPopState() {
    if (host?.hasApi || isClicks()) return;
    const { trip } = visit;
    // Back during a click's scroll returns to where that set off.
    if (trip?.plan.kind === 'click' && trip.course.phase === 'sent') {
      go({ kind: 'return', phase: 'sent', y: trip.plan.from, view: track.view });
    } else go({ kind: 'landing', phase: 'strayed' });
  }

  function onLeave() {
    // A router that handles reloads would go to our echo, and not to the reader's place.
    const wouldMislead = history.state && echo.isOurs(address.read());
    if (isManual() && !wouldMislead) return;
    const { y, isLocked } = track.view();
    // A scroll lock has the page at the top, until the part that knows better has come.
    const mayBeLocked = y < 1 && !!isUnknown(track.current?.element);
    writeLeft({
      y: mayBeLocked ? knownY : y,
      url: location.href,
      isLocked: isLocked || mayBeLocked,
    });
  }

  // The page may have taken the name `navigation` for a variable of its own.
  const hasApi = navigation?.currentEntry;
  // A router may have been to another page before we came, as on a page that was compiled.
  const isOtherPage = ({ sameDocument, url }: NavigationHistoryEntry) =>
    sameDocument && withoutHash({ href: url ?? '' }) !== withoutHash(location);
  const wasRouted = hasApi && navigation.entries().some(isOtherPage);
  const { hideEcho, stop: stopWriting } = writeUrls(track, address, echo, elementOf, () =>
    host?.isLeftOver(),
  );
  track.followers.push(({ y }) => {
    knownY = y;
    if (host) return host.readAdoption(loadedEcho, elementOf);
    const found = routers(history.state || wasRouted || (navigation && !hasApi));
    return found && (() => (host = found.followRouter(track, onEntry)));
  });
  const router = (visit.router = { go, hideEcho });

  // After the track has found its sections.
  queueMicrotask(() => visit.router === router && onLoad());
  return stopAll(
    followLinks(null, track, options),
    stopWriting,
    // Only the Navigation API tells a new hash from Back and Forward.
    hasApi
      ? listen(navigation, 'currententrychange', onEntry)
      : listen(window, 'popstate', onPopState),
    listen(window, 'pageshow', loop.schedule),
    listen(window, 'pagehide', onLeave),
    () => {
      host?.stop();
      visit.trip?.stop();
      if (visit.router === router) visit.router = undefined;
    },
    echo.stop,
    address.stop,
    track.stop,
  );
}
