// Browsers and routers land by `scroll-padding-top` and `scroll-margin-top`, so that is how we tell them.
import { stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { placementOf } from '../core/placement.ts';
import { insetOf, setInset } from '../core/scrollInsets.ts';
import { shownTopOf, topOf, viewOf, type View } from '../core/view.ts';
import { authoredOffsetOf, findBars, offsetOf } from '../spy/offset.ts';
import type { Track } from '../spy/track.ts';
import { visit } from './visit.ts';

/** Either would move the positions that it snaps to. */
const snaps = ({ box }: View) => getComputedStyle(box).scrollSnapType !== 'none';

/** Gives one element the margin that lands it at its offset, in place of the last one that had it. */
export function aimAt(element?: Element | null, offset?: number): void {
  if (visit.aim) setInset(visit.aim.element, 'scrollMarginTop');
  visit.aim = element ? { element, offset } : undefined;
  if (!element) return;
  const placement = placementOf(element);
  const view = viewOf(placement);
  // Browsers aim at where a pinned element shows, not at where it starts.
  const carried = placement.pinned ? shownTopOf(element, view) + view.y - topOf(element, view) : 0;
  const below = (offsetOf(element, view, findBars(view), offset) + carried) / view.zoom;
  const margin = below - insetOf(view.box, 'scrollPaddingTop');
  if (!snaps(view)) setInset(element, 'scrollMarginTop', margin);
}

/** Keeps a track's offset in its scroller's padding, for scrolls that we do not see coming. */
export function publishOffset(track: Track): Stop {
  let box: Element | undefined;
  let version: number | undefined;
  const withdraw = () => box && setInset(box, 'scrollPaddingTop');

  function read() {
    if (version === loop.version) return;
    version = loop.version;
    const { view, bars, current = track.sections[0] } = track;
    // Browsers take a sticky bar for hidden by the padding, and scroll when it gets the focus or a key.
    const isSafe = !snaps(view) && !bars.some((bar) => placementOf(bar).pinned);
    const padding =
      current && isSafe && !authoredOffsetOf(current.element)
        ? track.offsetOf(current) / view.zoom
        : 0;
    return () => {
      if (box !== view.box) withdraw();
      setInset((box = view.box), 'scrollPaddingTop', padding > 0 ? padding : undefined);
    };
  }

  return stopAll(track.watch(read), withdraw, aimAt);
}
