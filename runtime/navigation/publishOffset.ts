// Browsers and routers land by `scroll-padding-top` and `scroll-margin-top`, so that is how we tell them.
import type { Stop } from '../core/listen.ts';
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
  return withdraw;
}
