// Browsers and routers land by `scroll-padding-top` and `scroll-margin-top`, so that is how we tell them.
import type { Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { authoredOffsetOf, renewInset, setInset } from '../spy/scrollInsets.ts';
import type { Track } from '../spy/track.ts';
import { snaps } from '../spy/view.ts';

/** Keeps a track's offset in its scroller's padding, for scrolls that we do not see coming. */
export function publishOffset(track: Track): Stop {
  let { box } = track.view();
  let version: number | undefined;
  const withdraw = () => setInset(box, 'scrollPaddingTop');

  track.followers.push((view) => {
    const { bars, current = track.sections[0] } = track;
    if (version === loop.version) return;
    version = loop.version;
    return () => {
      if (box !== view.box) withdraw();
      ({ box } = view);
      renewInset(box, 'scrollPaddingTop');
      const isUnwanted =
        !current ||
        snaps(view) ||
        authoredOffsetOf(current.element, view) ||
        // Browsers take a sticky bar for hidden by the padding, and scroll when it gets the focus or a key.
        bars.some((bar) => getComputedStyle(bar).position === 'sticky');
      if (isUnwanted) withdraw();
      else setInset(box, 'scrollPaddingTop', track.offsetOf(current, view) / view.zoom);
    };
  });
  return withdraw;
}
