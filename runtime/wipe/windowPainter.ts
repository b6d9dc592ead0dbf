import { VARIANT } from '../attributes.ts';
import { listen, stopAll } from '../core/listen.ts';
import { loop, type Rest, type Write } from '../core/loop.ts';
import { addOns } from './addOns.ts';
import { displayFor, type Verdict } from './display.ts';
import { inspector } from './inspect.ts';
import { maskOf } from './mask.ts';
import { live, moving } from './parts.ts';
import { OVERHANG } from './pixels.ts';
import { reachOf } from './reach.ts';
import { readSlice, rules } from './rules.ts';
import { runsOf } from './strips.ts';
import { chooserOf, wearerOf } from './wearer.ts';
import { createWindows } from './windows.ts';
import { placementOf } from './windowStyles.ts';
import type { Frame, Painter } from './wipe.ts';

/** What may change the element's look with no mutation, wherever on the page it happens. */
const INPUT =
  'pointerover pointerout pointerdown pointerup keydown focusin focusout input toggle selectionchange hashchange';
/** No event tells of `animate()`, so after input in the element we look for this many frames. */
const FRAMES_AFTER_INPUT = 8;
/** The share of its reach that the page may scroll before we look again. */
const SLACK = 0.4;

/** Shows an element's strips with copies of it, or else leaves it whole. `display.ts` decides which. */
export function windowPainter(original: HTMLElement): Painter {
  const windows = createWindows(original, onChange);
  const choose = chooserOf(original);
  const wear = wearerOf(original);
  const reachFrom = reachOf(original);
  const inspect = inspector(original, onChange);
  let verdict: Verdict = 'failed';
  /** In how many of the coming frames the element and its copies are to be looked over. */
  let looksDue = 0;
  /** The page as it was at the last look, if a boundary is near. */
  let lookedAt: string | false;

  function onChange(frames = 1) {
    looksDue = Math.max(looksDue, frames);
    loop.schedule();
  }

  function read(frame: Frame, rest: Rest): Write {
    const { box, y, sections, strips } = frame;
    const worn = choose(frame);
    const reach = box.height ? reachFrom(box, y) : undefined;
    const near = reach && (addOns.layersUnder?.(reach, sections, box) ?? frame.stripsIn(reach));
    const runs = near
      ? (moving(false)?.runsOf(near, frame, original) ?? runsOf(near, reach))
      : strips;
    const isNear = runs.length > 1;
    const isAcross = strips.length > 1;
    const copies = windows.open();

    const under = near?.find(({ top, bottom }) => top <= box.top && bottom >= box.bottom);
    // Until an edge comes to the element, or much of the reach is used up. An outline may come anywhere.
    if (reach && under && !addOns.layersUnder) {
      rest(
        Math.min(box.top - under.top, SLACK * (box.top - reach.top)),
        Math.min(under.bottom - box.bottom, SLACK * (reach.bottom - box.bottom)),
      );
    }

    // While the page scrolls, only changes to the element itself count.
    const page =
      isNear &&
      [
        loop.isScrolling || [loop.version, original.getAttribute(VARIANT)],
        box.top,
        box.bottom,
        verdict === 'passed' || isAcross,
      ].join();
    if (looksDue || lookedAt !== page) {
      lookedAt = page;
      if (looksDue && --looksDue) loop.schedule();
      windows.catchUp();
      verdict = isNear && rules.isRead ? inspect(copies, verdict, isAcross) : 'failed';
    }

    const display = displayFor(isNear, isAcross, !!reach, verdict);
    const plan =
      display === 'windows'
        ? { runs, mask: maskOf('#0000,#0000', OVERHANG) }
        : display === 'live'
          ? live(true)?.plan(frame, worn, copies)
          : undefined;
    const write = windows.take(
      display === 'whole' ? [] : (plan?.runs ?? runs),
      placementOf(original, box) + (live(false)?.pinOf(original) ?? ''),
      !!plan,
      // A window that comes or goes makes the browser walk the whole page.
      display === 'windows' && loop.isScrolling,
    );
    return () => {
      const isNew = write();
      wear(worn, plan?.mask);
      // Copies are checked before they show. With a boundary there already, that cannot wait a frame.
      if (isNew) onChange();
      if (isNew && isAcross) read(frame, rest)();
    };
  }

  windows.catchUp();
  readSlice();
  return {
    measure() {
      windows.measure();
      onChange();
    },
    read,
    stop: stopAll(
      listen(window, INPUT, (event) => {
        if (lookedAt) onChange(event.composedPath().includes(original) ? FRAMES_AFTER_INPUT : 1);
      }),
      listen(original, 'scroll', () => onChange()),
      windows.stop,
      wear,
    ),
  };
}
