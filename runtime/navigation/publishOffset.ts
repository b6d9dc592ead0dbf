// Browsers and routers land by `scroll-padding-top` and `scroll-margin-top`, so that is how we tell them.
import { isChromium } from '../core/engine.ts';
import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { authoredOffsetOf, renewInset, setInset } from '../spy/scrollInsets.ts';
import type { Sections, Track } from '../spy/track.ts';
import { snaps, type Frame } from '../spy/view.ts';

/** Gives a scroller the current section's offset as its padding, unless that would do harm. */
export function setPadding(track: Sections, view: Frame, bars: Element[]): void {
  const { current = track.sections[0] } = track;
  renewInset(view.box, 'scrollPaddingTop');
  const isUnwanted =
    !current ||
    snaps(view) ||
    authoredOffsetOf(current.element, view) ||
    // Browsers take a sticky bar for hidden by the padding, and scroll when it gets the focus or a key.
    bars.some((bar) => getComputedStyle(bar).position === 'sticky');
  const padding = isUnwanted ? undefined : track.offsetOf(current, view) / view.zoom;
  setInset(view.box, 'scrollPaddingTop', padding);
}

/**
 * For a page that is being left. Chromium returns to a place by an element near the top, which it picks
 * below our padding. Once it has returned, before that padding is there, it keeps that element's name
 * with another's distance, and the next return is a section off. Any scroll has it pick anew.
 */
export function renewScrollAnchor(): void {
  const y = window.scrollY;
  if (isChromium()) for (const top of [y - 1, y]) window.scroll({ top, behavior: 'instant' });
}

/** Keeps a track's offset in its scroller's padding, for scrolls that we do not see coming. */
export function publishOffset(track: Track): Stop {
  let { box } = track.view();
  let version: number | undefined;
  const withdraw = () => setInset(box, 'scrollPaddingTop');

  track.followers.push((view) => {
    if (version === loop.version) return;
    version = loop.version;
    return () => {
      if (box !== view.box) withdraw();
      ({ box } = view);
      setPadding(track, view, track.bars);
    };
  });
  return stopAll(
    withdraw,
    listen(window, 'pagehide', () => renewScrollAnchor()),
  );
}
