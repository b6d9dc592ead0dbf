import { VARIANT } from '../attributes.ts';
import { stopAll } from '../core/listen.ts';
import { loop, type Write } from '../core/loop.ts';
import { setAttribute } from '../core/write.ts';
import { changeAtOnce } from './animations.ts';
import type { Frame } from './frame.ts';
import { HIDING_ALL, maskWriter } from './mask.ts';
import { snapSpan, zoomOf } from './pixels.ts';
import { placer } from './placement.ts';
import { runsOf, type Run } from './runs.ts';
import { gradientHiding, rectShowing } from './shapes.ts';
import { isAlike, showUncopied, survey, valueOf, type Survey } from './survey.ts';
import { trackOf } from './track.ts';
import { removeStaleWindows } from './window.ts';
import { windowClip } from './windowClip.ts';
import { createWindows } from './windows.ts';
import type { Painter } from './wipe.ts';

const NOTHING = { top: 0, bottom: 0 };

/**
 * Near a boundary the original is masked, and each run of the page gets a window. Where copies
 * cannot stand in for it, the original shows in its own strips, and the edge is set in each frame.
 * Either way it wears the variant that covers most of it.
 */
export function windowPainter(original: HTMLElement): Painter {
  const windows = createWindows(original);
  const mask = maskWriter(original);
  const narrow = trackOf(original);
  let place = placer(original);
  let found: Survey;
  let version: number | undefined;
  let isFixed = false;
  let isShown = false;
  let isUnlike = false;
  let worn: string | undefined;
  let chosenAt = '';
  let painted = '';
  /** The edges on the page that the browser is moving for us. */
  let held: number[] = [];
  let masked: string | undefined;
  let dressed = '';

  function chooseVariant({ strips: [first, second], variants }: Frame) {
    // A variant may change the element's height, and with it the majority. Changing back would never end.
    const edge = `${first?.variant}${first?.bottom}${second?.variant}`;
    const keeps = edge === chosenAt && variants.some(({ name }) => name === worn);
    chosenAt = edge;
    if (keeps || !variants.length) return worn;
    return variants.reduce((most, each) => (each.progress > most.progress ? each : most)).name;
  }

  function wear(gradient?: string) {
    masked = gradient;
    // Tools that morph the DOM into new HTML undo both the variant and the mask.
    const state = () =>
      `${worn}${gradient}${original.getAttribute(VARIANT)}${original.style.cssText}`;
    if (state() === dressed) return;
    changeAtOnce(original, () => {
      if (worn) setAttribute(original, VARIANT, worn);
      mask(gradient);
    });
    dressed = state();
  }

  function handBack() {
    windows.close();
    place = placer(original);
    painted = '';
    isShown = false;
    wear();
  }

  function read(frame: Frame, look: () => Frame): Write | false {
    const { box, strips } = frame;
    const wasWorn = original.getAttribute(VARIANT) ?? undefined;
    worn = chooseVariant(frame);
    const edges = frame.layers.slice(1).map(({ top }) => Math.round(top + frame.y));
    if (frame.isScrolledOnly && edges.length && edges.every((edge) => held.includes(edge))) {
      return wasWorn !== worn && (() => windows.overlook(() => wear(masked)));
    }
    held = [];

    const track = strips.length ? narrow(box, frame.reach) : undefined;
    const near = track
      ? frame.layers.filter(
          ({ top, bottom }) => bottom > track.top + 0.5 && top < track.bottom - 0.5,
        )
      : strips;
    // A sticky element may come loose at any point.
    isFixed = track === frame.reach;
    let runs = runsOf(near, snapSpan(box), frame.still);
    const hasChanged = version !== loop.version;
    if (runs.length < 2) {
      version = undefined;
      isUnlike = false;
    } else if (hasChanged) {
      version = loop.version;
      found = survey(original, box);
    }

    const { open } = windows;
    // The page may have removed them.
    isShown &&= open.length > 0;
    const model = open.find(({ variant }) => variant === wasWorn);
    if (model && !isShown) isUnlike ||= !isAlike(model.copy.element, original);
    const isLive = runs.length < 2 || !track || isUnlike || found.isLive;
    if (isLive && (strips.length < 2 || found.isCovered))
      return (!!painted || wasWorn !== worn) && handBack;
    if (isLive) {
      runs = strips.map((strip): Run => ({
        variant: strip.variant,
        still: strip.variant === worn ? NOTHING : strip,
      }));
    }

    const { style: placement, isInPlace } = place(box, model?.copy.element);
    const isRevealed = !isShown && isInPlace;
    isShown ||= isInPlace;
    const zoom = zoomOf(original);
    const clip = windowClip(original, box, open[0]?.element);
    const styles = runs.map(({ moving, still, cuts = [] }) => [
      !isShown ? 'clip-path:inset(0);' : moving ? clip(moving, cuts.length > 0) : '',
      placement + (still ? `clip:${rectShowing(still, box.top, zoom)};` : ''),
      ...cuts.map((cut) => cut.styleAt(moving?.top ?? 0)),
    ]);
    const hidden = strips.filter(({ variant }) => variant !== worn);
    const gradient = !isShown
      ? undefined
      : isLive
        ? gradientHiding(hidden, box.top, zoom)
        : HIDING_ALL;
    const state = `${runs.map(({ variant }) => variant)}${styles}${gradient}${found.fields.map(valueOf)}`;
    if (isShown && isFixed && !isLive) held = edges;
    const isBusy = !isShown || found.pictures.length;
    if (!hasChanged && !isBusy && state === painted && wasWorn === worn) return false;

    return () => {
      painted = state;
      windows.overlook(() => {
        if (hasChanged || isRevealed) windows.catchUp();
        windows.take(runs, styles);
        wear(gradient);
      });
      if (isShown) for (const { copy } of windows.open) showUncopied(found, copy);
      if (isBusy) loop.schedule();
      // Copies are checked before they show. With a boundary there already, that cannot wait a frame.
      if (!isShown && strips.length > 1) (read(look(), look) || undefined)?.();
    };
  }

  return {
    mayRest: () => isFixed,
    measure: () => removeStaleWindows(original.parentNode),
    read,
    stop: stopAll(windows.stop, mask, () => original.removeAttribute(VARIANT)),
  };
}
