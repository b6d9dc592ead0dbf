import { VARIANT } from '../attributes.ts';
import { listen, stopAll } from '../core/listen.ts';
import { loop, type Rest, type Trial, type Write } from '../core/loop.ts';
import { addOns } from './addOns.ts';
import { displayFor, type Verdict } from './display.ts';
import { inspector } from './copies/inspect.ts';
import { lookOf } from './copies/likeness.ts';
import { sheetsOf } from './copies/sheets.ts';
import { isSame } from './isSame.ts';
import { maskOf } from './mask.ts';
import { live, moving } from './parts.ts';
import { OVERHANG } from './pixels.ts';
import { lookaheadOf } from './reach.ts';
import { readSlice } from './copies/rules.ts';
import { runsOf, type Strip } from './strips.ts';
import { wearerOf } from './wearer.ts';
import { chooserOf } from './chooser.ts';
import { createWindows } from './copies/windows.ts';
import { placementOf } from './copies/windowStyles.ts';
import type { Frame, Painter } from './wipe.ts';

/** What may change the element's look with no mutation, wherever on the page it happens. */
const INPUT =
  'pointerover pointerout pointerdown pointerup keydown focusin focusout input toggle selectionchange hashchange';
/** No event tells of `animate()`, so after input in the element we look for this many frames. */
const FRAMES_AFTER_INPUT = 8;
/** The share of its reach that the page may scroll before we look again. */
const SLACK = 0.4;

/** What is read in a frame, beyond what the frame holds. */
interface Scene extends Frame {
  worn: string | null;
  runs: Strip[];
  staysPut: boolean;
  isNear: boolean;
  isAcross: boolean;
}

/** What calls for another look at the copies when it changes. */
interface Setting {
  top: number;
  bottom: number;
  /** Whether they show, or are wanted at once. */
  areWanted: boolean;
  // While the page scrolls, only changes to the element itself count, so these are left out.
  restyles: number | false;
  variant: string | null | false;
  look: string | false;
}

/** Shows an element's strips with copies of it, or else leaves it whole. `display.ts` decides which. */
export function windowPainter(original: HTMLElement): Painter {
  const sheets = sheetsOf(original);
  const windows = createWindows(original, sheets.addTo, onChange);
  const choose = chooserOf(original);
  const wear = wearerOf(original);
  const reachFrom = lookaheadOf(original);
  const inspect = inspector(original, onChange);
  let verdict: Verdict = 'failed';
  let mayCopy = false;
  /** In how many of the coming frames the element and its copies are to be looked over. */
  let looksDue = 0;
  /** How many changes there have been around the element that may have restyled it. */
  let restyles = 0;
  /** As of the last look, if a boundary was near. */
  let lookedAt: Setting | undefined;
  let sheetsSeenAt: number;

  function onChange(frames = 1) {
    looksDue = Math.max(looksDue, frames);
    loop.schedule();
  }

  function read(frame: Frame, rest: Rest): Trial {
    const { box, y, sections, strips } = frame;
    const reach = box.height ? reachFrom(box, y) : undefined;
    const near = reach && (addOns.layersUnder?.(reach, sections, box) ?? frame.stripsIn(reach));
    const runs = near
      ? (moving(false)?.runsOf(near, frame, original) ?? runsOf(near, reach))
      : strips;

    const under = near?.find(({ top, bottom }) => top <= box.top && bottom >= box.bottom);
    // Until an edge comes to the element, or much of the reach is used up. An outline may come anywhere.
    if (reach && under && !addOns.layersUnder) {
      rest(
        Math.min(box.top - under.top, SLACK * (box.top - reach.top)),
        Math.min(under.bottom - box.bottom, SLACK * (reach.bottom - box.bottom)),
      );
    }

    const scene: Scene = {
      ...frame,
      worn: choose(strips),
      runs,
      staysPut: !!reach,
      isNear: mayCopy && runs.length > 1,
      isAcross: mayCopy && strips.length > 1,
    };
    return { run: () => tryOut(scene) };
  }

  function settingOf({ box, isAcross }: Scene): Setting {
    const isStill = !loop.isScrolling;
    return {
      top: box.top,
      bottom: box.bottom,
      areWanted: verdict === 'passed' || isAcross,
      restyles: isStill && restyles,
      variant: isStill && original.getAttribute(VARIANT),
      // With `:has()`, a change anywhere can restyle it.
      look: isStill && lookOf(original).join(),
    };
  }

  /** Brings the copies up to date and checks them, if anything calls for that. */
  function lookOver(scene: Scene) {
    const setting = scene.isNear ? settingOf(scene) : undefined;
    const isDue = looksDue || !isSame(lookedAt, setting);
    if (isDue || sheetsSeenAt !== loop.version) sheets.catchUp();
    sheetsSeenAt = loop.version;
    if (!isDue) return;
    lookedAt = setting;
    if (looksDue && --looksDue) loop.schedule();
    windows.catchUp();
    verdict = scene.isNear ? inspect(windows.open(), verdict, scene.isAcross) : 'failed';
  }

  function tryOut(scene: Scene): Write {
    const { box, worn, runs, isNear, isAcross, staysPut } = scene;
    lookOver(scene);
    const display = displayFor(isNear, isAcross, staysPut, verdict);
    const plan =
      display === 'windows'
        ? { runs, mask: maskOf('#0000,#0000', OVERHANG) }
        : display === 'live'
          ? live(true)?.plan(scene, worn, windows.open())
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
      if (isNew && isAcross) tryOut(scene)();
    };
  }

  sheets.catchUp();
  readSlice();
  return {
    measure() {
      mayCopy = sheets.prepare();
      windows.measure();
      onChange();
    },
    notice(node, change) {
      // A selector reaches the element from its ancestors, and from their siblings.
      const scope = (change === 'style' && node.parentNode) || node;
      const isInShadow = !document.contains(original);
      if (isInShadow || scope.contains(original) || original.contains(node)) restyles++;
    },
    read,
    stop: stopAll(
      listen(window, INPUT, (event) => {
        if (lookedAt) onChange(event.composedPath().includes(original) ? FRAMES_AFTER_INPUT : 1);
      }),
      listen(original, 'scroll', () => onChange()),
      windows.stop,
      sheets.stop,
      wear,
    ),
  };
}
