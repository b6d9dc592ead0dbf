import { VARIANT } from '../attributes.ts';
import { stopAll } from '../core/listen.ts';
import { loop, type Write } from '../core/loop.ts';
import type { Frame } from './frame.ts';
import { isHeld, type Held } from './held.ts';
import { HIDING_ALL } from './mask.ts';
import { snapSpan, zoomOf } from './pixels.ts';
import { placer } from './placement.ts';
import { liveRunsOf, runsOf, withSpares, type Run } from './runs.ts';
import { gradientHiding } from './shapes.ts';
import type { Strip } from './strips.ts';
import { isAlike, showUncopied, survey, valueOf, type Survey } from './survey.ts';
import { trackOf } from './track.ts';
import { wearerOf } from './wearer.ts';
import { removeStaleWindows } from './window.ts';
import { stylesOf } from './windowStyles.ts';
import { createWindows } from './windows.ts';
import type { Painter } from './wipe.ts';

/** What the windows are to show. If `isLive`, the original shows in its own strips. */
interface Plan {
  runs: Run[];
  isLive?: boolean;
  /** The strips whose edges the browser will then move for us. */
  held?: Strip[];
}

/**
 * Near a boundary the original is masked, and each run of the page gets a window. Where copies
 * cannot stand in for it, the original shows in its own strips, and the edge is set in each frame.
 * Either way it wears the variant that covers most of it.
 */
export function windowPainter(original: HTMLElement): Painter {
  const windows = createWindows(original);
  const wearer = wearerOf(original);
  const narrow = trackOf(original);
  let place = placer(original);
  let found: Survey;
  let surveyedAt: number | undefined;
  let isFixed = false;
  let isShown = false;
  let isUnlike = false;
  let painted = '';
  let held: Held | undefined;

  function handBack() {
    windows.close();
    place = placer(original);
    painted = '';
    isShown = false;
    wearer.wear();
  }

  /** Gives nothing if the original can do alone. `model` is a copy in the original's variant. */
  function planFor(frame: Frame, worn?: string, model?: HTMLElement): Plan | undefined {
    const { box, strips, layers, reach, still } = frame;
    const track = strips.length ? narrow(box, reach) : undefined;
    const near = track
      ? layers.filter(({ top, bottom }) => bottom > track.top + 0.5 && top < track.bottom - 0.5)
      : strips;
    // A sticky element may come loose at any point.
    isFixed = track === reach;
    const runs = runsOf(near, snapSpan(box), still);
    if (runs.length < 2) {
      surveyedAt = undefined;
      isUnlike = false;
      return;
    }
    if (surveyedAt !== loop.version) found = survey(original, box);
    surveyedAt = loop.version;
    if (model && !isShown) isUnlike ||= !isAlike(model, original);
    if (!track || isUnlike || found.isLive) {
      const isSplit = strips.length > 1 && !found.isCovered;
      return isSplit ? { runs: liveRunsOf(strips, worn), isLive: true } : undefined;
    }
    if (!isFixed) return { runs };
    if (!frame.isScrolledOnly) return { runs, held: layers };
    const ahead = frame.stripsIn(frame.horizon);
    return {
      runs: withSpares(runsOf(ahead, snapSpan(box), still), windows.open),
      held: ahead,
    };
  }

  function gradientFor({ box, strips }: Frame, { isLive }: Plan, worn?: string): string {
    if (!isLive) return HIDING_ALL;
    const hidden = strips.filter(({ variant }) => variant !== worn);
    return gradientHiding(hidden, box.top, zoomOf(original));
  }

  function read(frame: Frame, look: () => Frame): Write | false {
    const wasWorn = original.getAttribute(VARIANT) ?? undefined;
    const worn = wearer.choose(frame);
    if (frame.isScrolledOnly && held && isHeld(frame, held)) {
      return wasWorn !== worn && (() => windows.overlook(() => wearer.wear(HIDING_ALL)));
    }
    held = undefined;

    const { open } = windows;
    // The page may have removed them.
    isShown &&= open.length > 0;
    const model = open.find(({ variant }) => variant === wasWorn)?.copy.element;
    const hasChanged = surveyedAt !== loop.version;
    const plan = planFor(frame, worn, model);
    if (!plan) return (!!painted || wasWorn !== worn) && handBack;

    const { runs } = plan;
    const { style: placement, isInPlace } = place(frame.box, model);
    const isRevealed = !isShown && isInPlace;
    isShown ||= isInPlace;
    const styles = stylesOf(runs, original, frame.box, placement, isShown && open[0]?.element);
    const gradient = isShown ? gradientFor(frame, plan, worn) : undefined;
    const state = `${runs.map(({ variant }) => variant)}${styles}${gradient}${found.fields.map(valueOf)}`;
    if (isShown && plan.held) held = { strips: plan.held, y: frame.y };
    const isBusy = !isShown || found.pictures.length;
    if (!hasChanged && !isBusy && state === painted && wasWorn === worn) return false;

    return () => {
      painted = state;
      windows.overlook(() => {
        if (hasChanged || isRevealed) windows.catchUp();
        windows.take(runs, styles);
        wearer.wear(gradient);
      });
      if (isShown) for (const { copy } of windows.open) showUncopied(found, copy);
      if (isBusy) loop.schedule();
      // Copies are checked before they show. With a boundary there already, that cannot wait a frame.
      if (!isShown && frame.strips.length > 1) (read(look(), look) || undefined)?.();
    };
  }

  return {
    mayRest: () => isFixed,
    holdsEdges: () => !!held,
    measure: () => removeStaleWindows(original.parentNode),
    read,
    stop: stopAll(windows.stop, wearer.stop),
  };
}
