import { listen, stopAll, type Stop } from '../core/listen.ts';
import { loop } from '../core/loop.ts';
import { placementOf } from '../core/placement.ts';
import { setPadding } from '../core/scrollPadding.ts';
import { authoredOffsetOf, marginOf } from '../spy/offset.ts';
import type { Track } from '../spy/track.ts';
import { visit } from './visit.ts';

/** Keeps a track's offset in its scroller's `scroll-padding-top`, where browsers and routers look for it. */
export function publishOffset(track: Track): Stop {
  let box: Element | undefined;
  let version: number | undefined;
  let isWithheld = false;

  function padding() {
    const { view, current, sections } = track;
    const { aim } = visit;
    const isAimed = aim?.element.isConnected && placementOf(aim.element).scroller === view.scroller;
    const target = isAimed ? aim : (current ?? sections[0]);
    // Padding would move every snap position.
    if (!target || isWithheld || getComputedStyle(view.box).scrollSnapType !== 'none') return;
    const offset = track.offsetOf(target) / view.zoom;
    const isAuthored = Math.abs(offset - authoredOffsetOf(target.element)) < 0.01;
    return isAuthored ? undefined : Math.max(0, offset - marginOf(target.element));
  }

  function withdraw() {
    if (box) setPadding(box);
  }

  function publish(pixels: number | undefined) {
    if (box !== track.view.box) withdraw();
    setPadding((box = track.view.box), pixels);
  }

  return stopAll(
    loop.watch({
      attributes: [],
      read() {
        if (version === loop.version) return;
        version = loop.version;
        const pixels = padding();
        return () => publish(pixels);
      },
    }),
    // Browsers take a sticky header for hidden by the padding, and scroll to show what has the focus in it.
    listen(window, 'focusin focusout keydown beforeinput click', ({ type }) => {
      const { activeElement } = document;
      isWithheld = type !== 'click' && !!activeElement && !!placementOf(activeElement).pinned;
      publish(padding());
    }),
    withdraw,
  );
}
